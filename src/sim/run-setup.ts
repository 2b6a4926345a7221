import { sum } from '../core/arithmetic.js';
import { Cell } from '../core/cell.js';
import { type CellOptions, type ClassOptions, DEFAULT_CLASS } from '../core/config/options.js';
import { HIGHEST_LIMITS } from '../core/config/limits.js';
import { type LoopOptions, runClosedLoop } from './closed-loop.js';
import { type RunResult, withPromises } from './results/run-result.js';
import { type Scenario, classDistribution, hasDownloads } from './scenarios/scenario.js';
import { World } from './world/world.js';

/** What the scheduler is told: each class's q, only each flow's class, or neither. */
export const KNOWLEDGE_LEVELS = ['known', 'classes', 'none'] as const;
export type Knowledge = (typeof KNOWLEDGE_LEVELS)[number];

/** How a scenario is scheduled. The seed draws the world as well as the cell's ties. */
export interface Policy extends Pick<
  CellOptions,
  'rule' | 'seed' | 'kappa' | 'beta' | 'pfWindowSlots' | 'maxWaitSeconds' | 'memorySeconds'
> {
  /** Default `classes`. */
  knowledge?: Knowledge;
  /** For `whittle`, in every class that does not set its own. */
  gamma?: ClassOptions['gamma'];
}

function classOptions(scenario: Scenario, { knowledge, gamma }: Policy): ClassOptions[] {
  const finite = (bits: number): number | undefined => (bits < Infinity ? bits : undefined);
  const labelled = scenario.classes
    .filter((each) => knowledge !== 'none' || each.terms)
    .map((each) => ({
      name: each.name,
      cost: each.cost,
      meanSizeBits: finite(each.meanSizeBits),
      gamma: each.gamma ?? gamma,
      probabilities: knowledge === 'known' ? classDistribution(scenario, each) : undefined,
      ...each.terms,
    }));
  if (knowledge !== 'none' || labelled.some(({ name }) => name === DEFAULT_CLASS)) return labelled;
  const sized = scenario.classes.filter(hasDownloads);
  const weights = sized.map((each) => each.arrivalProbability || each.jobs);
  const bits = sum(sized.map((each, at) => each.meanSizeBits * weights[at]));
  return [{ name: DEFAULT_CLASS, meanSizeBits: finite(bits / sum(weights)), gamma }, ...labelled];
}

/** The cell that serves this scenario, the same in process and in a daemon. */
export function cellOptionsFor(scenario: Scenario, policy: Policy): CellOptions {
  const { rule, seed, kappa, beta, pfWindowSlots, maxWaitSeconds, memorySeconds } = policy;
  const { slotSeconds, ratesBps, bands, sharedMcs, reportEverySlots } = scenario;
  // A user must not go stale between two of its regular reports.
  const staleSeconds = Math.max(1, reportEverySlots * slotSeconds);
  return {
    ...{ rule, seed, kappa, beta, pfWindowSlots, maxWaitSeconds, memorySeconds },
    ...{ slotSeconds, ratesBps, bands, sharedMcs, staleSeconds, expirySeconds: 10 * staleSeconds },
    // The emulator's bursts come whole, with no gaps to bridge.
    burstGapSeconds: 0,
    classes: classOptions(scenario, policy),
    slices: scenario.slices,
  };
}

export function createWorld(scenario: Scenario, policy: Policy): World {
  return new World(scenario, policy.seed ?? 0, policy.knowledge !== 'none');
}

export function createOfflineCell(scenario: Scenario, policy: Policy): Cell {
  return new Cell(cellOptionsFor(scenario, policy), HIGHEST_LIMITS);
}

export async function runInProcess(
  scenario: Scenario,
  policy: Policy,
  loop: LoopOptions,
): Promise<RunResult> {
  const cell = createOfflineCell(scenario, policy);
  return withPromises(await runClosedLoop(createWorld(scenario, policy), cell, loop), cell);
}
