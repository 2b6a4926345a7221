import { sum } from '../../core/arithmetic.js';
import { measureTrend } from '../../core/health/trend.js';
import { loadOf } from '../scenarios/scenario.js';
import { batchHalfWidth95, halfWidth95, mean, quantile } from './statistics.js';
import type { Tally } from './tally.js';
import type { World } from '../world/world.js';

export interface ClassResult {
  name: string;
  meanUsers: number;
  ci95: number | null;
  completed: number;
  throughputBps: number;
}

export interface RunResult {
  slots: number;
  /** Counted at the start of each slot, after arrivals. */
  meanUsers: number;
  /** Half the width of the 95% interval for `meanUsers`. Null for a run too short to tell. */
  ci95: number | null;
  stable: boolean;
  /** The queue diverged, so the run was cut short. */
  endedEarly: boolean;
  completed: number;
  unfinished: number;
  /** Of completed flows; null if there were none. */
  flowSeconds: { mean: number; p50: number; p95: number; p99: number } | null;
  throughputBps: number;
  /** Jain's index over the flows' throughputs: 1 if all are equal. */
  fairness: number | null;
  /** For a fixed set of jobs: the total holding cost of a round, in cost times slots. */
  holdingCost: { mean: number; ci95: number | null; rounds: number } | null;
  classes: ClassResult[];
  /** @internal */ path: { binSeconds: number; users: number[] };
  /** @internal The share of slots with 0, 1, 2, ... users. */ distribution: number[];
}

/** Stopping needs far stronger evidence than the verdict at the end, being asked many times. */
const TO_STOP = { growth: 200, strength: 4 };
const TO_JUDGE = { growth: 20, strength: 2 };
/** So many arrivals left waiting end a run whatever their trend. */
const MOST_WAITING = 10_000;

function grows(tally: Tally, least: typeof TO_STOP): boolean {
  const { growth, strength } = measureTrend(tally.path());
  return growth >= least.growth && strength >= least.strength;
}

export function mustStop({ tally, scenario }: World, keepGoing: boolean): boolean {
  const arrived = tally.users - sum(scenario.classes.map(({ jobs }) => jobs));
  if (arrived >= MOST_WAITING) return true;
  return !keepGoing && arrived >= TO_STOP.growth && grows(tally, TO_STOP);
}

function flowSeconds({ tally, scenario }: World, completed: number): RunResult['flowSeconds'] {
  if (completed === 0) return null;
  const at = (share: number): number => quantile(tally.flowsBySlots, share) * scenario.slotSeconds;
  const slots = sum([...tally.flowsBySlots].map(([length, flows]) => length * flows));
  return {
    mean: (slots / completed) * scenario.slotSeconds,
    p50: at(0.5),
    p95: at(0.95),
    p99: at(0.99),
  };
}

function fairness({ tally, unfinished }: World, completed: number): number | null {
  const rates = unfinished
    .filter((flow) => flow.slotsInCell > 0)
    .map((flow) => flow.deliveredBits / flow.slotsInCell);
  const squares = tally.flowRates.squares + sum(rates.map((rate) => rate * rate));
  if (squares === 0) return null;
  return (tally.flowRates.sum + sum(rates)) ** 2 / ((completed + rates.length) * squares);
}

export function summarize(world: World, endedEarly: boolean): RunResult {
  const { tally, scenario } = world;
  const slots = Math.max(1, tally.slots);
  const classes = tally.classes.map((each, at) => ({
    name: scenario.classes[at].name,
    meanUsers: each.userSlots / slots,
    ci95: batchHalfWidth95(tally.path([each])),
    completed: each.completed,
    throughputBps: each.deliveredBits / (slots * scenario.slotSeconds),
  }));
  const completed = sum(classes.map((each) => each.completed));
  const load = loadOf(scenario);
  const { roundCosts } = tally;
  return {
    slots: tally.slots,
    meanUsers: sum(tally.classes.map((each) => each.userSlots)) / slots,
    ci95: batchHalfWidth95(tally.path()),
    // Rounding may leave a load of exactly 1 a hair below it.
    stable: load === 0 || !(endedEarly || load > 1 - 1e-9 || grows(tally, TO_JUDGE)),
    endedEarly,
    completed,
    unfinished: world.unfinished.length,
    flowSeconds: flowSeconds(world, completed),
    throughputBps: sum(classes.map((each) => each.throughputBps)),
    fairness: fairness(world, completed),
    holdingCost: roundCosts.length
      ? { mean: mean(roundCosts), ci95: halfWidth95(roundCosts), rounds: roundCosts.length }
      : null,
    classes,
    path: { binSeconds: tally.binSlots * scenario.slotSeconds, users: tally.path() },
    distribution: tally.slotsWithUsers.map((count) => count / slots),
  };
}
