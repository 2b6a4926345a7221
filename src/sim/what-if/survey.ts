import { sum } from '../../core/arithmetic.js';
import type { CellConfig } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import type { SlotReport } from '../../core/messages.js';
import { memorySecondsOf } from '../channels/memory.js';
import { HabitFinder, type RadioHabits } from './radio-habits.js';
import type { RecordedSlot } from '../../core/recorded-slot.js';
import { type Demand, demandsOf } from './demand.js';
import { Recovery, isUnseen, withEarlierDeliveries } from './recovery.js';
import { Stay } from './stays.js';

/** What has to be known of a whole recording before it can be run again. */
export interface Survey extends RadioHabits {
  slots: number;
  /** Those that the client did not see, as when a radio's frames are lost. */
  unseenSlots: number;
  /** How long the users' channels keep their condition. */
  channelSeconds: number;
  classNames: string[];
  /** By the number of their stay. */
  users: { id: number; demand: Demand }[];
}

/** Their ids, once for each stay. */
export function usersWith({ users }: Survey, kind: Demand['kind']): number[] {
  return users.filter(({ demand }) => demand.kind === kind).map(({ id }) => id);
}

/** A few may be attached users that had one burst and left. */
const MOST_SHARE_OF_FLOWS = 0.1;

function refuseFlows(stays: readonly Stay[]): void {
  const bitsOf = (some: readonly Stay[]): number => sum(some.map((stay) => stay.deliveredBits));
  const flows = stays.filter((stay) => stay.isFlow);
  if (bitsOf(flows) <= MOST_SHARE_OF_FLOWS * bitsOf(stays)) return;
  throw new InputError(
    `${flows.length} of its ${stays.length} users are flows, which left when they were done. ` +
      "Their arrivals, sizes and channels up to then can be recovered (replay --csv), but not a flow's " +
      'channel after it left, which any rule that serves it later would need. ' +
      'Record users that stay attached, or replay channel traces.',
  );
}

/** Gives each of the surveyed slots' reports once `recovery` has taken it, with deliveries in their own slots. */
export async function* recovering(
  recorded: AsyncIterable<RecordedSlot>,
  recovery: Recovery,
  { slots, acknowledgementSlots }: Pick<Survey, 'slots' | 'acknowledgementSlots'>,
): AsyncGenerator<SlotReport> {
  for await (const slot of withEarlierDeliveries(recorded, acknowledgementSlots)) {
    // The recording may still be growing.
    if (recovery.now + 1 === slots) return;
    recovery.take(slot);
    yield slot.report;
  }
}

async function habitsOf(
  recorded: AsyncIterable<RecordedSlot>,
  config: CellConfig,
): Promise<RadioHabits & Pick<Survey, 'slots'>> {
  const recovery = new Recovery(config);
  const habits = new HabitFinder(config);
  for await (const slot of recorded) {
    recovery.take(slot);
    const freeShare = 1 - new Set(slot.report.busyBands).size / config.bands;
    habits.hear(recovery.users.values(), recovery.listed, freeShare);
  }
  return { ...habits.found(), slots: recovery.now + 1 };
}

/** It reads twice, since arrivals can be told only once it is known how late deliveries are reported. */
export async function surveyRecording(
  read: () => AsyncIterable<RecordedSlot>,
  config: CellConfig,
): Promise<Survey> {
  const habits = await habitsOf(read(), config);
  const recovery = new Recovery(config);
  const stays: Stay[] = [];
  let unseenSlots = 0;
  for await (const report of recovering(read(), recovery, habits)) {
    for (const user of recovery.joined) stays.push(new Stay(user));
    for (const user of recovery.left) stays[user.stay].hasLeft = true;
    for (const user of recovery.listed) stays[user.stay].hear();
    for (const { stay, conditions } of recovery.users.values())
      stays[stay].channel.hear(config.ratesBps[conditions[0]]);
    if (isUnseen(report)) unseenSlots++;
  }
  if (!stays.some((stay) => stay.deliveredBits > 0))
    throw new InputError('nothing was delivered in it, so there is no traffic to recover');
  refuseFlows(stays);
  return {
    ...habits,
    unseenSlots,
    channelSeconds: memorySecondsOf(
      stays.map(({ channel }) => channel),
      config.slotSeconds,
    ),
    classNames: [...new Set(stays.map(({ user }) => user.className))],
    users: demandsOf(stays, config.slotSeconds).map((demand, at) => ({
      id: stays[at].user.id,
      demand,
    })),
  };
}
