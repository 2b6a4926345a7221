import type { Command } from 'commander';
import type { CellOptions } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import type { Policy } from '../../sim/run-setup.js';
import { type PolicyFlags, policyOf } from './policy.js';

const OVERRIDES = new Map<string, keyof Policy>([
  ['rule', 'rule'],
  ['seed', 'seed'],
  ['kappa', 'kappa'],
  ['beta', 'beta'],
  ['pfWindow', 'pfWindowSlots'],
  ['maxWait', 'maxWaitSeconds'],
  ['memory', 'memorySeconds'],
]);

/** The recorded options that the command line replaces. Any flag but those and `others` is refused. */
export function overridesOf(
  command: Command,
  others: readonly string[],
  use = "a daemon's recording",
): CellOptions {
  const policy = policyOf(command.opts<PolicyFlags>());
  const entries = command.options.flatMap((option) => {
    const name = option.attributeName();
    if (command.getOptionValueSource(name) !== 'cli' || others.includes(name)) return [];
    const key = OVERRIDES.get(name);
    if (key) return [[key, policy[key]] as const];
    throw new InputError(`${option.long} does not apply to ${use}`);
  });
  return Object.fromEntries(entries);
}
