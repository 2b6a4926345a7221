import type { Arrival, Grant, SlotReport } from '../core/messages.js';

/** The announced users that have not departed, so that a restarted daemon can be told of them. */
export class LiveUsers {
  private readonly arrivals = new Map<number, Arrival>();
  /** Those that the present connection has not heard of. */
  private readonly untold = new Set<number>();

  /** Notes a report that counts as done, whether or not a daemon heard it. */
  note(report: SlotReport, heard: boolean): void {
    for (const user of report.departures ?? []) {
      this.arrivals.delete(user);
      this.untold.delete(user);
    }
    for (const arrival of report.arrivals ?? []) {
      this.arrivals.set(arrival.user, { ...arrival });
      if (heard) this.untold.delete(arrival.user);
      else this.untold.add(arrival.user);
    }
  }

  noteGrants(grants: readonly Grant[], slotSeconds: number): void {
    for (const grant of grants) {
      const arrival = this.arrivals.get(grant.user);
      if (!arrival?.sizeBits) continue;
      const bitsLeft = arrival.sizeBits - grant.rateBps * slotSeconds;
      arrival.sizeBits = bitsLeft > 0 ? bitsLeft : undefined;
    }
  }

  /** A new connection starts with an empty cell. */
  forgetTold(): void {
    for (const user of this.arrivals.keys()) this.untold.add(user);
  }

  /**
   * Adds an arrival for each untold user that the report lists. Waiting until a user is listed
   * keeps those that fell silent long ago from coming back to life.
   */
  reannounce(report: SlotReport): SlotReport {
    if (this.untold.size === 0) return report;
    const own = report.arrivals ?? [];
    const changing = new Set([...(report.departures ?? []), ...own.map(({ user }) => user)]);
    const again = report.users
      .filter((user) => this.untold.has(user) && !changing.has(user))
      .flatMap((user) => this.arrivals.get(user) ?? []);
    return { ...report, arrivals: [...again, ...own] };
  }
}
