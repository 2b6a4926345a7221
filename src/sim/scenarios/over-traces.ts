import { sum } from '../../core/ranges.js';
import { SlottedChannel } from '../../traces/timeline/slotted-channel.js';
import type { TraceUser } from '../../traces/trace.js';
import { checkScenario } from './check-scenario.js';
import {
  SCENARIO_DEFAULTS,
  type Scenario,
  type ScenarioClass,
  type SizeModel,
} from './scenario.js';

export interface TraceCell {
  slotSeconds: number;
  ratesBps: readonly number[];
  /** Default: as many as the recordings have. */
  bands?: number;
  reportEverySlots?: number;
}

export interface FlowTraffic {
  /** Over all the recorded users together. */
  arrivalsPerSecond: number;
  meanSizeBits: number;
  sizes: SizeModel;
}

function overUsers(
  users: readonly TraceUser[],
  cell: TraceCell,
  describe: (user: TraceUser) => Omit<ScenarioClass, 'name' | 'cost'>,
): Scenario {
  return {
    ...SCENARIO_DEFAULTS,
    name: 'the recorded channels',
    slotSeconds: cell.slotSeconds,
    ratesBps: cell.ratesBps,
    bands: cell.bands ?? users.reduce((most, user) => Math.max(most, user.bands), 1),
    reportEverySlots: cell.reportEverySlots ?? 1,
    classes: users.map((user) => ({ name: user.id, cost: 1, ...describe(user) })),
  };
}

/** Each recorded user is a class, with an equal share of the arriving flows. */
export function flowsOverTrace(
  users: readonly TraceUser[],
  cell: TraceCell,
  { arrivalsPerSecond, meanSizeBits, sizes }: FlowTraffic,
): Scenario {
  const arrivalProbability = (arrivalsPerSecond * cell.slotSeconds) / users.length;
  return checkScenario(
    overUsers(users, cell, (user) => ({
      arrivalProbability,
      jobs: 0,
      meanSizeBits,
      sizes,
      channel: { model: 'recorded', user },
    })),
  );
}

/** Slots from the first row of any user to the last row of any. */
export function lapSlotsOf(users: readonly TraceUser[], slotSeconds: number): number {
  return users.reduce((longest, user) => {
    const { startSlot, slots } = new SlottedChannel(user, slotSeconds, 'keep');
    return Math.max(longest, startSlot + slots);
  }, 1);
}

/** The recorded users as they were, each with data always waiting. */
export function backloggedTrace(users: readonly TraceUser[], cell: TraceCell): Scenario {
  const lapSlots = lapSlotsOf(users, cell.slotSeconds);
  return overUsers(users, cell, (user) => ({
    arrivalProbability: 0,
    jobs: 1,
    meanSizeBits: Infinity,
    sizes: 'fixed',
    channel: { model: 'recorded', user, lapSlots },
  }));
}

/** The flows per second that a scheduler blind to the channels could just carry. */
export function roundRobinCapacity(
  users: readonly TraceUser[],
  { slotSeconds, ratesBps }: TraceCell,
  meanSizeBits: number,
): number {
  const flowSeconds = users.map((user) => {
    const q = new SlottedChannel(user, slotSeconds, 'skip').probabilities();
    // A flow takes whole slots, however small it is.
    return (
      slotSeconds + meanSizeBits / sum(q.map((share, condition) => share * ratesBps[condition]))
    );
  });
  return users.length / sum(flowSeconds);
}
