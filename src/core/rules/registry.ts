import type { CellConfig } from '../config/options.js';
import { Refusal, quote } from '../input-error.js';
import { cmu, pb, pf, rb, rr, sb } from './baselines.js';
import { na } from './na.js';
import { PiFair } from './pi-fair.js';
import { piSize } from './pi-size.js';
import { pi } from './pi.js';
import type { Drift, Rule } from './rule.js';
import { whittle } from './whittle.js';

const RULES = new Map<string, Rule | ((config: CellConfig) => Rule)>(
  Object.entries({
    pi,
    'pi-fair': (config: CellConfig) => new PiFair(config),
    'pi-size': piSize,
    whittle,
    cmu,
    rb,
    pb,
    sb,
    na,
    pf,
    rr,
  }),
);

export const RULE_NAMES = [...RULES.keys()];

/**
 * Our rules give the same index when asked again, and no higher one for a lower rate. The allocator
 * relies on that to ask less often. A rule of the user's own has promised neither.
 */
export function isBuiltIn(rule: string | Rule): boolean {
  return typeof rule === 'string';
}

const NO_DRIFT: Drift = { perWaitSlot: 0, mostRise: 1 };

/** Undefined if the rule's index may move in any way from slot to slot. */
export function driftOf(rule: Rule, config: CellConfig): Drift | undefined {
  const isSteady = isBuiltIn(config.rule) && !rule.keepsHistory && !rule.prepare;
  return isSteady ? NO_DRIFT : rule.drift;
}

export function ruleName(rule: string | Rule): string {
  return typeof rule === 'string' ? rule : 'custom';
}

export function createRule(config: CellConfig): Rule {
  if (typeof config.rule !== 'string') return config.rule;
  const entry = RULES.get(config.rule);
  if (!entry) {
    const message = `rule is ${quote(config.rule)}, but must be one of ${RULE_NAMES.join(', ')}`;
    throw new Refusal('invalid_configure', message);
  }
  return typeof entry === 'function' ? entry(config) : entry;
}
