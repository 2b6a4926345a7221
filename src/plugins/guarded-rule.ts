import { inspect } from 'node:util';
import { RuleFailure, quote } from '../core/input-error.js';
import type { Candidate, Rule, RuleOrigin } from '../core/rules/rule.js';
import { type PluginFile, faultText } from './plugin-file.js';
import { PublicView } from './public-view.js';

/** A `Rule` that no compiler has checked. */
interface GivenRule {
  index(user: PublicView): unknown;
  tieBreak?(user: PublicView): unknown;
}

const SHAPE = 'it must be like { index: (user) => user.rateBps }, or a function that returns one';

function isRule(value: unknown): value is GivenRule {
  const { index, tieBreak } = Object(value) as Record<string, unknown>;
  return typeof index === 'function' && (tieBreak === undefined || typeof tieBreak === 'function');
}

function asNumber(value: unknown, method: string): number {
  if (typeof value === 'number') return value;
  if (!(value instanceof Promise))
    throw new Error(`${method} returned ${inspect(value, { depth: 0 })}, not a number`);
  // Left unhandled, its rejection would end the process.
  value.catch(() => undefined);
  throw new Error(`${method} returned a promise, but a slot cannot wait for one`);
}

/** A plugin's rule, for one cell. Whatever goes wrong in it is a `RuleFailure` that names it. */
export class GuardedRule implements Rule {
  readonly origin: RuleOrigin;
  private readonly given: GivenRule;
  private view: PublicView | undefined = undefined;

  constructor(
    name: string,
    private readonly plugin: PluginFile,
  ) {
    this.origin = { name, file: plugin.name, sha256: plugin.sha256 };
    const entry = plugin.rules[name];
    try {
      const given: unknown = typeof entry === 'function' ? (entry as () => unknown)() : entry;
      if (!isRule(given)) throw new Error('it returned something else');
      this.given = given;
    } catch (error) {
      const cause = typeof entry === 'function' ? ` (${faultText(error, plugin.url)})` : '';
      throw this.failure(`is no rule${cause}: ${SHAPE}`, error);
    }
  }

  index(user: Candidate): number {
    try {
      return asNumber(this.given.index(this.viewOf(user)), 'index');
    } catch (error) {
      throw this.failureOn(user, error);
    }
  }

  tieBreak(user: Candidate): number {
    try {
      return this.given.tieBreak ? asNumber(this.given.tieBreak(this.viewOf(user)), 'tieBreak') : 0;
    } catch (error) {
      throw this.failureOn(user, error);
    }
  }

  /** A cell shows all of its users through one object. */
  private viewOf(user: Candidate): PublicView {
    return (this.view ??= new PublicView(user));
  }

  private failureOn({ user }: Candidate, error: unknown): RuleFailure {
    return this.failure(`failed on user ${user}: ${faultText(error, this.plugin.url)}`, error);
  }

  private failure(what: string, cause: unknown): RuleFailure {
    const { name, file } = this.origin;
    return new RuleFailure(`rule ${quote(name)} of ${file} ${what}`, { cause });
  }
}
