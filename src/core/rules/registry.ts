import type { CellConfig } from '../config/options.js';
import { Refusal, quote } from '../input-error.js';
import { cmu, pb, pf, rb, rr, sb } from './baselines.js';
import { na } from './na.js';
import { PiFair } from './pi-fair.js';
import { piSize } from './pi-size.js';
import { pi } from './pi.js';
import type { Rule } from './rule.js';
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
