import { sum } from '../../core/arithmetic.js';
import { endSlotOf } from '../../traces/timeline/slotted-channel.js';
import type { TraceUser } from '../../traces/trace.js';
import { checkScenario } from './check-scenario.js';
import { bandsOf } from './recorded-channels.js';
import {
  CLASS_DEFAULTS,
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
  delaySlots?: number;
}

export interface FlowTraffic {
  meanSizeBits: number;
  sizes: SizeModel;
  /** Each recorded user stays, and gets bursts in place of flows. */
  attached?: boolean;
  /** These download without end: beside their channel's flows, or in place of their bursts. */
  bulk?: readonly TraceUser[];
}

function overUsers(
  users: readonly TraceUser[],
  cell: TraceCell,
  describe: (
    user: TraceUser,
  ) => Pick<ScenarioClass, 'meanSizeBits' | 'sizes' | 'channel'> & Partial<ScenarioClass>,
): Scenario {
  return {
    ...SCENARIO_DEFAULTS,
    name: 'the recorded channels',
    slotSeconds: cell.slotSeconds,
    ratesBps: cell.ratesBps,
    bands: cell.bands ?? bandsOf(users),
    reportEverySlots: cell.reportEverySlots ?? 1,
    delaySlots: cell.delaySlots ?? 0,
    classes: users.map((user) => ({ ...CLASS_DEFAULTS, name: user.id, ...describe(user) })),
  };
}

/** Each recorded user is a class. Nothing arrives until `atArrivalRate` says how much. */
export function flowsOverTrace(
  users: readonly TraceUser[],
  cell: TraceCell,
  { meanSizeBits, sizes, attached = false, bulk = [] }: FlowTraffic,
): Scenario {
  return overUsers(users, cell, (user) => ({
    attached: +(attached && !bulk.includes(user)),
    bulk: +bulk.includes(user),
    meanSizeBits: attached && bulk.includes(user) ? Infinity : meanSizeBits,
    sizes,
    channel: { model: 'recorded', user },
  }));
}

/** Adds a user that stays in one condition, downloads without end, and gets nothing else. */
export function withSteadyBulkUser(scenario: Scenario, name: string, condition: number): Scenario {
  const probabilities = scenario.ratesBps.map((_, at) => +(at === condition));
  const steady: ScenarioClass = {
    ...CLASS_DEFAULTS,
    name,
    bulk: 1,
    meanSizeBits: Infinity,
    sizes: 'fixed',
    channel: { model: 'independent', probabilities },
  };
  return { ...scenario, classes: [...scenario.classes, steady] };
}

const takesArrivals = ({ meanSizeBits }: ScenarioClass): boolean => meanSizeBits < Infinity;

/** The classes share the arrivals equally. */
export function atArrivalRate(scenario: Scenario, perSecond: number): Scenario {
  const chance = (perSecond * scenario.slotSeconds) / scenario.classes.filter(takesArrivals).length;
  return checkScenario(
    mapClasses(scenario, (each) => ({ arrivalProbability: takesArrivals(each) ? chance : 0 })),
  );
}

/** Slots from the first row of any user to the last row of any. */
export function lapSlotsOf(users: readonly TraceUser[], slotSeconds: number): number {
  return users.reduce((longest, user) => Math.max(longest, endSlotOf(user, slotSeconds)), 1);
}

/** The recorded users as they were, each with data always waiting. */
export function backloggedTrace(users: readonly TraceUser[], cell: TraceCell): Scenario {
  const lapSlots = lapSlotsOf(users, cell.slotSeconds);
  return overUsers(users, cell, (user) => ({
    jobs: 1,
    meanSizeBits: Infinity,
    sizes: 'fixed',
    channel: { model: 'recorded', user, lapSlots },
  }));
}

/** The flows per second that a scheduler blind to the channels could just carry. */
export function roundRobinCapacity(scenario: Scenario): number {
  const { slotSeconds, ratesBps } = scenario;
  const classes = scenario.classes.filter(takesArrivals);
  const flowSeconds = classes.map((userClass) => {
    const q = classDistribution(scenario, userClass);
    const meanBps = sum(q.map((share, condition) => share * ratesBps[condition]));
    // A flow takes whole slots, however small it is.
    return slotSeconds + userClass.meanSizeBits / meanBps;
  });
  return classes.length / sum(flowSeconds);
}
