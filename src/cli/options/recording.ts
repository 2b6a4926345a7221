import type { Command } from 'commander';
import type { CellOptions } from '../../core/config/options.js';
import { InputError, quote } from '../../core/input-error.js';
import { ruleName } from '../../core/rules/registry.js';
import type { Plugins } from '../../plugins/plugins.js';
import type { Recording } from '../../recording/reader.js';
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

/** The options of a new cell for this recording. Its plugin is only named, never loaded from here. */
export function optionsToReplay(
  file: string,
  { options, plugin }: Recording,
  overrides: CellOptions,
  plugins: Plugins,
): CellOptions {
  const recorded = ruleName(options.rule ?? 'pi');
  if (plugin && (overrides.rule ?? recorded) === recorded && !plugins.names.includes(recorded)) {
    throw new InputError(
      `${file} was recorded with the rule ${quote(recorded)} of the plugin ${quote(plugin.file)}: ` +
        'give that file with --plugin, or another rule with --rule',
    );
  }
  return plugins.resolve({ ...options, ...overrides });
}
