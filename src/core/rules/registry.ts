import type { CellConfig } from '../config/options.js';
import { Refusal, quote } from '../input-error.js';
import { cmu, pb, pf, rb, rr, sb } from './baselines.js';
import { na } from './na.js';
import { PiFair } from './pi-fair/pi-fair.js';
import { piSize } from './pi-size.js';
import { pi } from './pi.js';
import type { Rule, RuleOrigin } from './rule.js';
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

/** Its index in a condition stays the same for as long as the user's q and cost do. */
export function isSteady(rule: Rule, config: CellConfig): boolean {
  return isBuiltIn(config.rule) && !rule.keepsHistory && !rule.prepare;
}

export function originOf(rule: string | Rule | undefined): RuleOrigin | undefined {
  return typeof rule === 'object' ? rule.origin : undefined;
}

export function ruleName(rule: string | Rule): string {
  return typeof rule === 'string' ? rule : (rule.origin?.name ?? 'custom');
}

export function unknownRule(name: string, others: readonly string[] = []): Refusal {
  const names = [...RULE_NAMES, ...others].join(', ');
  const hint = others.length > 0 ? '' : '. Your own needs --plugin where the cell runs.';
  return new Refusal(
    'invalid_configure',
    `rule is ${quote(name)}, but must be one of ${names}${hint}`,
  );
}

export function createRule(config: CellConfig): Rule {
  if (typeof config.rule !== 'string') return config.rule;
  const entry = RULES.get(config.rule);
  if (!entry) throw unknownRule(config.rule);
  return typeof entry === 'function' ? entry(config) : entry;
}
