import { sum } from '../../core/arithmetic.js';
import { InputError } from '../../core/input-error.js';
import type { Policy } from '../run-setup.js';
import { type Scenario, hasArrivals } from '../scenarios/scenario.js';
import { Chain } from './chain.js';
import { type Departures, Grid, type Pair, both } from './grid.js';
import { departuresUnder } from './levels.js';
import { type ExactModel, exactModel } from './model.js';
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

/** The chain on a grid that is grown until its cuts no longer matter, or it no longer fits. */
function chainFrom(
  grid: Grid,
  model: ExactModel,
): { grid: Grid; chain: Chain; departures: Departures } {
  const departures = departuresUnder(model.levels, grid);
  const chain = new Chain(grid, model.arrivals, departures);
  const { errors } = measure(grid, chain, model.arrivals);
  const larger = new Grid(
    both((k) => Math.ceil(grid.cuts[k] * (errors[k] > TOLERANCE ? CUT_GROWTH : 1))),
  );
  return larger.size > grid.size && fits(larger)
    ? chainFrom(larger, model)
    : { grid, chain, departures };
}

/** The exact result of a rule that keeps no history, or of the optimal policy, with q known. */
export function solve(scenario: Scenario, policy: Policy): Solution {
  const optimal = policy.rule === OPTIMAL;
  if (optimal && policy.kappa) throw new InputError('the optimum is for kappa 0 only');
  const model = exactModel(scenario, optimal ? { ...policy, rule: 'pi' } : policy);
  const { arrivals, jobs, stable, warnings } = model;
  const blank = {
    stable,
    warnings,
    meanUsers: null,
    holdingCost: null,
    cuts: null,
    shareAtCut: 0,
    cutMatters: false,
  };
  if (!stable) return blank;

  const fixed = !hasArrivals(scenario);
  const smallest = new Grid(fixed ? jobs : both((k) => (arrivals[k] > 0 ? FIRST_CUT : 0)));
  if (!fits(smallest))
    throw new InputError(`${jobs.join(' and ')} jobs are too many to solve exactly`);
  const { grid, ...underRule } = chainFrom(smallest, model);
  const chain = optimal ? optimalChain(grid, model, underRule) : underRule.chain;
  const { cuts } = grid;
  if (fixed)
    return { ...blank, cuts, holdingCost: chain.relativeCosts(model.costs)[grid.state(...jobs)] };
  const { means, atCut, errors } = measure(grid, chain, arrivals);
  const cutMatters = sum(errors) > Math.max(2 * TOLERANCE, ERROR_THAT_MATTERS * sum(means));
  return { ...blank, cuts, meanUsers: means, shareAtCut: sum(atCut), cutMatters };
}
