import { InputError, quote } from '../../core/input-error.js';
import type { TraceUser } from '../../traces/trace.js';
import type { ChannelSpec } from '../channels/create.js';

/** By its name as `inspect` shows it, or else by its place in that list. */
export function namedUser(
  users: readonly TraceUser[],
  name: string,
  place: string,
  orElse = '',
): TraceUser {
  const user = users.find(({ id }) => id === name) ?? users[Number(name) - 1];
  if (user) return user;
  throw new InputError(
    `${place} ${quote(name)} is no user of the traces: give a name such as ${quote(users[0].id)}, ` +
      `${orElse ? '' : 'or '}a number from 1 to ${users.length}${orElse}`,
  );
}

export function bandsOf(users: readonly TraceUser[]): number {
  return users.reduce((most, user) => Math.max(most, user.bands), 1);
}

/** Deals recorded users to the classes of a scenario file, in place of their channel models. */
export class RecordedChannels {
  private readonly specs: Map<TraceUser, ChannelSpec>;
  private dealt = 0;

  /** `inRange` are those of `users` that are not always at CQI 0. */
  constructor(
    private readonly users: readonly TraceUser[],
    inRange: readonly TraceUser[],
    readonly ratesBps: readonly number[],
  ) {
    this.specs = new Map(inRange.map((user) => [user, { model: 'recorded', user }]));
  }

  get bands(): number {
    return bandsOf([...this.specs.keys()]);
  }

  named(names: readonly string[], place: string): ChannelSpec {
    const channels = names.map((name, at) => {
      const spec = this.specs.get(namedUser(this.users, name, `${place}[${at}]:`));
      if (spec) return spec;
      throw new InputError(`${place}[${at}]: ${quote(name)} is always at CQI 0`);
    });
    return { model: 'in-turn', channels };
  }

  /** The next so many, from the first again once all are dealt. Flows never stop coming, and take all. */
  next(count: number): ChannelSpec {
    const all = [...this.specs.values()];
    const length = Math.min(Math.max(1, count), all.length);
    const channels = Array.from({ length }, (_, at) => all[(this.dealt + at) % all.length]);
    if (count < Infinity) this.dealt += count;
    return { model: 'in-turn', channels };
  }
}
