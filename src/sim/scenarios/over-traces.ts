import { sum } from '../../core/arithmetic.js';
import { endSlotOf } from '../../traces/timeline/slotted-channel.js';
import type { TraceUser } from '../../traces/trace.js';
import { checkScenario } from './check-scenario.js';
import {
  SCENARIO_DEFAULTS,
  type Scenario,
  type ScenarioClass,
  type SizeModel,
  classDistribution,
  mapClasses,
} from './scenario.js';

export interface TraceCell {
  slotSeconds: number;
  ratesBps: readonly number[];
  /** Default: as many as the recordings have. */
  bands?: number;
  reportEverySlots?: number;
}

export interface FlowTraffic {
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

/** Each recorded user is a class. Nothing arrives until `atArrivalRate` says how much. */
export function flowsOverTrace(
  users: readonly TraceUser[],
  cell: TraceCell,
  { meanSizeBits, sizes }: FlowTraffic,
): Scenario {
  return overUsers(users, cell, (user) => ({
    arrivalProbability: 0,
    jobs: 0,
    meanSizeBits,
    sizes,
    channel: { model: 'recorded', user },
  }));
}

/** The classes share the arrivals equally. */
export function atArrivalRate(scenario: Scenario, perSecond: number): Scenario {
  const arrivalProbability = (perSecond * scenario.slotSeconds) / scenario.classes.length;
  return checkScenario(mapClasses(scenario, () => ({ arrivalProbability })));
}

/** Slots from the first row of any user to the last row of any. */
export function lapSlotsOf(users: readonly TraceUser[], slotSeconds: number): number {
  return users.reduce((longest, user) => Math.max(longest, endSlotOf(user, slotSeconds)), 1);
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
export function roundRobinCapacity(scenario: Scenario): number {
  const { slotSeconds, ratesBps, classes } = scenario;
  const flowSeconds = classes.map((userClass) => {
    const q = classDistribution(scenario, userClass);
    const meanBps = sum(q.map((share, condition) => share * ratesBps[condition]));
    // A flow takes whole slots, however small it is.
    return slotSeconds + userClass.meanSizeBits / meanBps;
  });
  return classes.length / sum(flowSeconds);
}
