import { InputError, quote } from '../core/input-error.js';
import { RULE_NAMES, unknownRule } from '../core/rules/registry.js';
import type { Rule } from '../core/rules/rule.js';
import { GuardedRule } from './guarded-rule.js';
import { type PluginFile, loadPluginFile } from './plugin-file.js';

/** A name has to stand in `--rules pi,pf:1000,mine`. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,63}$/u;

/** Names that mean something else in results. Never add one: some plugin may have it already. */
// prettier-ignore
const TAKEN = ['pi', 'pi-fair', 'pi-size', 'whittle', 'cmu', 'rb', 'pb', 'sb', 'na', 'pf', 'rr', 'optimal', 'recorded'];

function nameFault(name: string, namesake: PluginFile | undefined): string | undefined {
  if (!NAME.test(name)) return 'must be at most 64 letters, digits, points, dashes and underscores';
  if (TAKEN.includes(name)) return "is one of pisched's own";
  return namesake && `is used by ${namesake.name} too`;
}

/** The rules of users' modules, by name. */
export class Plugins {
  static readonly NONE = new Plugins([]);

  private readonly files = new Map<string, PluginFile>();

  /** `paths` must come from the command line or the configuration: the modules are run. */
  static async load(paths: readonly string[] = []): Promise<Plugins> {
    const plugins = new Plugins(paths);
    for (const path of paths) {
      const file = await loadPluginFile(path);
      for (const name of Object.keys(file.rules)) {
        const namesake = plugins.files.get(name);
        if (namesake?.url === file.url) continue;
        const fault = nameFault(name, namesake);
        if (fault) throw new InputError(`${path}: the rule's name ${quote(name)} ${fault}`);
        plugins.files.set(name, file);
        // One that is no rule fails now, and not when a cell first asks for it.
        new GuardedRule(name, file);
      }
    }
    return plugins;
  }

  private constructor(readonly paths: readonly string[]) {}

  get names(): string[] {
    return [...this.files.keys()];
  }

  /** These options for one new cell: a plugin's rule stands in place of its name. */
  resolve<Options extends { rule?: string | Rule }>(
    options: Options,
  ): Omit<Options, 'rule'> & { rule?: string | Rule } {
    const { rule } = options;
    if (typeof rule !== 'string') return options;
    const file = this.files.get(rule);
    if (file) return { ...options, rule: new GuardedRule(rule, file) };
    if (RULE_NAMES.includes(rule)) return options;
    throw unknownRule(rule, this.names);
  }
}
