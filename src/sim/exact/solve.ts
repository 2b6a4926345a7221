import { InputError } from '../../core/input-error.js';
import { type ConditionRank, rankConditions } from '../../core/readout.js';
import { ruleName } from '../../core/rules/registry.js';
import { type Policy, createOfflineCell } from '../run.js';
import { type Scenario, hasArrivals } from '../scenario.js';
import { Chain } from './chain.js';
import { Grid, type Pair } from './grid.js';
import { departuresUnder, isStable, toLevels } from './levels.js';
import { optimalChain } from './optimal.js';

export const OPTIMAL = 'optimal';

export interface Solution {
  stable: boolean;
  /** Null if unstable, and for a fixed set of jobs. */
  meanUsers: Pair<number> | null;
  /** For a fixed set of jobs: the expected total, in cost times slots. */
  holdingCost: number | null;
  cuts: Pair<number> | null;
  /** The share of slots spent at a cut. */
  shareAtCut: number;
  /** The state space could not be made large enough, so the means are too low. */
  cutMatters: boolean;
  warnings: readonly string[];
}

const FIRST_CUT = 24;
const CUT_GROWTH = 1.5;
/** A cut grows until its share of the slots, times its square, is below this: roughly the error in users. */
const TOLERANCE = 1e-3;
const ERROR_THAT_MATTERS = 0.002;
/** Bounds on one factorisation: a few seconds, and a few hundred MB. */
const MOST_OPERATIONS = 3e9;
const MOST_STATES = 1e5;

function fits({ size, reach }: Grid): boolean {
  return size * reach ** 2 <= MOST_OPERATIONS && size <= MOST_STATES;
}

function checkSolvable({ name, classes, bands, reportEverySlots }: Scenario): void {
  const needs = (what: string): never => {
    throw new InputError(`solve needs ${what}, unlike ${name}; simulate takes any scenario`);
  };
  if (classes.length !== 2) needs('exactly two classes');
  if (classes.some(({ channel }) => channel.model !== 'independent')) needs('independent slots');
  if (classes.some(({ sizes }) => sizes !== 'coin')) needs('coin sizes (try --sizes coin)');
  if (bands > 1 || reportEverySlots > 1) needs('one band and a report in every slot');
}

function measure(
  grid: Grid,
  chain: Chain,
  arrivals: Pair<number>,
): Record<'means' | 'atCut' | 'errors', Pair<number>> {
  const shares = chain.stationary();
  const means: Pair<number> = [0, 0];
  const atCut: Pair<number> = [0, 0];
  grid.forEach((state, counts) => {
    for (const k of [0, 1]) {
      means[k] += shares[state] * counts[k];
      if (arrivals[k] > 0 && counts[k] === grid.cuts[k]) atCut[k] += shares[state];
    }
  });
  return { means, atCut, errors: [atCut[0] * grid.cuts[0] ** 2, atCut[1] * grid.cuts[1] ** 2] };
}

/** The exact result of a rule that keeps no history, or of the optimal policy, with q known. */
export function solve(scenario: Scenario, policy: Policy): Solution {
  checkSolvable(scenario);
  const optimal = policy.rule === OPTIMAL;
  if (optimal && policy.kappa) throw new InputError('the optimum is for kappa 0 only');
  const cell = createOfflineCell(scenario, {
    ...policy,
    rule: optimal ? 'pi' : policy.rule,
    knowledge: 'known',
  });
  if (cell.rule.keepsHistory) {
    const name = ruleName(cell.config.rule);
    throw new InputError(`rule ${name} keeps a history, so it has no exact chain; use simulate`);
  }
  const both = <Value>(read: (k: number) => Value): Pair<Value> => [read(0), read(1)];
  const ranks = both((k): ConditionRank[] =>
    rankConditions(cell, cell.roster.classes[k], cell.rule),
  );
  const arrivals = both((k) => scenario.classes[k].arrivalProbability);
  const costs = both((k) => scenario.classes[k].cost);
  const jobs = both((k) => scenario.classes[k].jobs);
  const levels = toLevels(ranks, cell.config.kappa);
  const blank = {
    meanUsers: null,
    holdingCost: null,
    shareAtCut: 0,
    cutMatters: false,
    warnings: cell.rule.warnings ?? [],
  };
  const neverServed = (k: number): boolean => jobs[k] > 0 && !levels.some(({ at }) => at[k] > 0);
  if (!isStable(levels, arrivals) || neverServed(0) || neverServed(1)) {
    return { ...blank, stable: false, cuts: null };
  }

  const fixed = !hasArrivals(scenario);
  let grid = new Grid(fixed ? jobs : both((k) => (arrivals[k] > 0 ? FIRST_CUT : 0)));
  if (!fits(grid)) throw new InputError(`${jobs.join(' and ')} jobs are too many to solve exactly`);
  for (;;) {
    const departures = departuresUnder(levels, grid);
    let chain = new Chain(grid, arrivals, departures);
    const { cuts } = grid;
    const { errors } = measure(grid, chain, arrivals);
    const larger = new Grid(
      both((k) => Math.ceil(cuts[k] * (errors[k] > TOLERANCE ? CUT_GROWTH : 1))),
    );
    if (larger.size > grid.size && fits(larger)) {
      grid = larger;
      continue;
    }
    if (optimal) chain = optimalChain(grid, { arrivals, costs, ranks }, { chain, departures });
    if (fixed) {
      return {
        ...blank,
        stable: true,
        cuts,
        holdingCost: chain.relativeCosts(costs)[grid.state(...jobs)],
      };
    }
    const { means, atCut, errors: left } = measure(grid, chain, arrivals);
    const cutMatters =
      left[0] + left[1] > Math.max(2 * TOLERANCE, ERROR_THAT_MATTERS * (means[0] + means[1]));
    return {
      ...blank,
      stable: true,
      cuts,
      meanUsers: means,
      shareAtCut: atCut[0] + atCut[1],
      cutMatters,
    };
  }
}
