import { InputError } from '../../core/input-error.js';
import { type ConditionRank, rankConditions } from '../../core/rank-conditions.js';
import { createRule, ruleName } from '../../core/rules/registry.js';
import { type Policy, createOfflineCell } from '../run-setup.js';
import { type Scenario, hasLoss, stayersOf } from '../scenarios/scenario.js';
import { type Pair, both } from './grid.js';
import { type Level, isStable, toLevels } from './levels.js';

/** A two-class scenario under one rule, in the terms of its Markov chain. */
export interface ExactModel {
  arrivals: Pair<number>;
  costs: Pair<number>;
  jobs: Pair<number>;
  ranks: Pair<ConditionRank[]>;
  levels: Level[];
  stable: boolean;
  warnings: readonly string[];
}

function checkSolvable(scenario: Scenario): void {
  const { name, classes, bands, reportEverySlots, delaySlots } = scenario;
  const needs = (what: string): never => {
    throw new InputError(`solve needs ${what}, unlike ${name}; simulate takes any scenario`);
  };
  if (stayersOf(scenario) > 0) needs('flows alone, with no attached or bulk users and no calls');
  if (hasLoss(scenario)) needs('grants that never fail, with no loss');
  if (delaySlots > 0) needs('grants with no delay');
  if (classes.length !== 2) needs('exactly two classes');
  if (classes.some(({ channel }) => channel.model !== 'independent')) needs('independent slots');
  if (classes.some(({ sizes }) => sizes !== 'coin')) needs('coin sizes (try --sizes coin)');
  if (bands > 1 || reportEverySlots > 1) needs('one band and a report in every slot');
}

/** The ranks come from the core's own rule, with q known. */
export function exactModel(scenario: Scenario, policy: Policy): ExactModel {
  checkSolvable(scenario);
  const cell = createOfflineCell(scenario, { ...policy, knowledge: 'known' }).snapshot();
  const rule = createRule(cell.config);
  if (rule.keepsHistory) {
    const name = ruleName(cell.config.rule);
    throw new InputError(`rule ${name} keeps a history, so it has no exact chain; use simulate`);
  }
  const [first, second] = rankConditions(cell, rule);
  const ranks: Pair<ConditionRank[]> = [first, second];
  const arrivals = both((k) => scenario.classes[k].arrivalProbability);
  const jobs = both((k) => scenario.classes[k].jobs);
  const levels = toLevels(ranks, cell.config.kappa);
  const jobsEnd = jobs.every((count, k) => count === 0 || levels.some(({ at }) => at[k] > 0));
  return {
    arrivals,
    costs: both((k) => scenario.classes[k].cost),
    jobs,
    ranks,
    levels,
    stable: jobsEnd && isStable(levels, arrivals),
    warnings: cell.warnings,
  };
}
