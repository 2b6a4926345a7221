import { sum } from '../../core/arithmetic.js';
import type { CellConfig } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import { HabitFinder, type RadioHabits } from './radio-habits.js';
import type { RecordedSlot } from '../../core/recorded-slot.js';
import { Recovery } from './recovery.js';
import { Stay } from './stays.js';

/** What has to be known of a whole recording before it can be run again. */
export interface Survey extends RadioHabits {
  slots: number;
  classNames: string[];
  /** The ids of the users that download without end, by the number of their stay. */
  bulkUsers: Map<number, number>;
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

export async function surveyRecording(
  slots: AsyncIterable<RecordedSlot>,
  config: CellConfig,
): Promise<Survey> {
  const recovery = new Recovery(config);
  const habits = new HabitFinder(config);
  const stays: Stay[] = [];
  for await (const slot of slots) {
    recovery.take(slot);
    for (const user of recovery.joined) stays.push(new Stay(user));
    for (const user of recovery.left) stays[user.stay].hasLeft = true;
    for (const user of recovery.listed) stays[user.stay].hear();
    const freeShare = 1 - new Set(slot.report.busyBands).size / config.bands;
    habits.hear(recovery.users.values(), recovery.listed, freeShare);
  }
  if (!stays.some((stay) => stay.deliveredBits > 0))
    throw new InputError('nothing was delivered in it, so there is no traffic to recover');
  refuseFlows(stays);
  const bulk = stays.filter((stay) => stay.isBulk(config.slotSeconds));
  return {
    ...habits.found(),
    slots: recovery.now + 1,
    classNames: [...new Set(stays.map(({ user }) => user.className))],
    bulkUsers: new Map(bulk.map(({ user }) => [user.stay, user.id])),
  };
}
