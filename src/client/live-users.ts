import type { Arrival, Grant, SlotReport } from '../core/messages.js';

interface LiveUser {
  /** Brought up to date: the size left, and the latest cost. */
  arrival: Arrival;
  /** From a report's `costs`. */
  reportedCost?: number;
  /** Its last report gave `deliveredBits`, which count in place of its grants. */
  confirms?: boolean;
}

function drain({ arrival }: LiveUser, bits: number): void {
  const bitsLeft = (arrival.sizeBits ?? 0) - bits;
  arrival.sizeBits = bitsLeft > 0 ? bitsLeft : undefined;
}

/** What was said only once of each user that has not departed, to tell a restarted daemon. */
export class LiveUsers {
  private readonly users = new Map<number, LiveUser>();
  /** Those that the present connection has not heard of. */
  private readonly untold = new Set<number>();
  private anyConfirmed = false;

  /** Notes a report that counts as done, whether or not a daemon heard it. */
  note(report: SlotReport, heard: boolean): void {
    for (const user of report.departures ?? []) {
      this.users.delete(user);
      this.untold.delete(user);
    }
    for (const arrival of report.arrivals ?? []) this.add(arrival, heard);
    report.costs?.forEach((cost, at) => {
      const user = report.users[at];
      const live = this.users.get(user) ?? this.add({ user }, heard);
      live.reportedCost = live.arrival.cost = cost;
    });
    this.noteDeliveries(report);
  }

  noteGrants(grants: readonly Grant[], slotSeconds: number): void {
    for (const { user, rateBps } of grants) {
      const live = this.users.get(user);
      if (live && !live.confirms) drain(live, rateBps * slotSeconds);
    }
  }

  /** A new connection starts with an empty cell. */
  forgetTold(): void {
    for (const user of this.users.keys()) this.untold.add(user);
  }

  /**
   * Adds an arrival for each untold user that the report lists. Waiting until a user is listed
   * keeps those that fell silent long ago from coming back to life.
   */
  reannounce(report: SlotReport): SlotReport {
    if (this.untold.size === 0) return report;
    const own = report.arrivals ?? [];
    const changing = new Set([...(report.departures ?? []), ...own.map(({ user }) => user)]);
    const staying = report.users.flatMap((user) =>
      changing.has(user) ? [] : (this.users.get(user) ?? []),
    );
    const again = staying.map(({ arrival }) => arrival).filter(({ user }) => this.untold.has(user));
    // `pf` and `rr` heed `costs` alone, which takes a cost for every user listed.
    const costs = staying.flatMap(({ reportedCost }) => reportedCost ?? []);
    const repeatsCosts = !report.costs?.length && costs.length === report.users.length;
    return { ...report, arrivals: [...again, ...own], ...(repeatsCosts && { costs }) };
  }

  private add(arrival: Arrival, heard: boolean): LiveUser {
    const live = { ...this.users.get(arrival.user), arrival: { ...arrival } };
    this.users.set(arrival.user, live);
    if (heard) this.untold.delete(arrival.user);
    else this.untold.add(arrival.user);
    return live;
  }

  private noteDeliveries({ users, deliveredBits = [] }: SlotReport): void {
    this.anyConfirmed ||= deliveredBits.length > 0;
    if (!this.anyConfirmed) return;
    users.forEach((user, at) => {
      const live = this.users.get(user);
      if (!live) return;
      live.confirms = deliveredBits.length > 0;
      if (live.confirms) drain(live, deliveredBits[at]);
    });
  }
}
