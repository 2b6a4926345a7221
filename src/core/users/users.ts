import type { CellLimits } from '../config/limits.js';
import type { CellConfig } from '../config/options.js';
import { withShares } from '../config/promise-terms.js';
import { IDLE_WHEN_COVERED_REVISION } from '../config/revision.js';
import type { Report } from '../messages.js';
import type { Rule } from '../rules/rule.js';
import { type Work, endsPiece } from '../work.js';
import { Backlogs } from './backlogs.js';
import { Conditions } from './conditions.js';
import { Deliveries } from './deliveries.js';
import { Expiry } from './expiry.js';
import { ReportChecker } from './report-checker.js';
import { NONE } from './report-shape.js';
import { Roster } from './roster.js';
import { NO_SEAT } from './seat-index.js';
import { Seats } from './seats.js';

/** What the client has told a cell of its users. The other parts of the core only read it. */
export class Users {
  readonly seats = new Seats();
  readonly roster: Roster;
  readonly conditions: Conditions;
  readonly backlogs: Backlogs;
  readonly deliveries: Deliveries;
  readonly expiry: Expiry;
  private readonly checker: ReportChecker;

  constructor(config: CellConfig, limits: CellLimits, rule: Rule, revision: number) {
    const { seats } = this;
    this.roster = new Roster(config, limits, rule, seats);
    this.conditions = new Conditions(config, seats);
    this.backlogs = new Backlogs(seats, revision >= IDLE_WHEN_COVERED_REVISION);
    this.deliveries = new Deliveries(config, seats, this.backlogs, this.conditions);
    this.expiry = new Expiry(config, seats, this.roster, this.conditions);
    this.checker = new ReportChecker(config, limits, seats, this.roster);
  }

  /** The usual report needs only this check. Throws a `Refusal`, as `check` does. */
  isSoundRepeat(report: Report): boolean {
    return this.checker.isSoundRepeat(report);
  }

  /** Checks a report whole, and changes nothing. */
  check(report: Report): Work {
    return this.checker.check(report);
  }

  /** Whether anyone comes or goes in the report that was just checked. */
  hasMoves({ departures, arrivals }: Report): boolean {
    return this.checker.newcomers > 0 || !!departures?.length || !!arrivals?.length;
  }

  *move({ departures = NONE, arrivals = NONE, users }: Report, now: number): Work {
    const { seats, roster } = this;
    const { listed, newcomers, usersAfter } = this.checker;
    for (let at = 0; at < departures.length; at++) {
      this.depart(departures[at], now);
      if (endsPiece(at)) yield;
    }
    if (usersAfter > seats.capacity) yield* seats.makeRoom(usersAfter);
    for (let at = 0; at < arrivals.length; at++) {
      roster.admit(arrivals[at], now);
      if (endsPiece(at)) yield;
    }
    for (let at = 0, seated = 0; seated < newcomers; at++) {
      if (listed[at] !== NO_SEAT) continue;
      listed[at] = seats.find(users[at]);
      if (listed[at] === NO_SEAT) listed[at] = roster.admit({ user: users[at] }, now);
      if (endsPiece(seated++)) yield;
    }
  }

  /** Applies the report after its moves, but for its bands. The result begins with its users' seats. */
  take(report: Report, now: number): Int32Array {
    const { listed } = this.checker;
    if (report.costs) this.roster.takeCosts(listed, report.costs);
    if (report.slices?.length) this.roster.slices = withShares(this.roster.slices, report.slices);
    this.deliveries.take(listed, report, now);
    this.backlogs.take(listed, report, now);
    if (!this.conditions.hasBands(report)) this.conditions.take(listed, report, now);
    return listed;
  }

  /** What was queued for the user as slot `now` was decided. NaN if unknown. */
  backlogBits(seat: number, now: number): number {
    const { backlogs, deliveries, conditions } = this;
    if (backlogs.idle[seat]) return 0;
    const justGranted =
      conditions.reportedAt[seat] === now ? deliveries.assumedSinceReport(seat) : 0;
    return backlogs.queuedBits[seat] + justGranted;
  }

  private depart(user: number, now: number): void {
    const seat = this.seats.find(user);
    if (seat !== NO_SEAT) this.roster.remove(seat, now, true);
  }
}
