import type { CellLimits } from '../config/limits.js';
import type { CellConfig } from '../config/options.js';
import { IDLE_WHEN_COVERED_REVISION } from '../config/revision.js';
import type { SlotReport } from '../messages.js';
import type { Rule } from '../rules/rule.js';
import { Backlogs } from './backlogs.js';
import { Conditions } from './conditions.js';
import { Deliveries } from './deliveries.js';
import { Expiry } from './expiry.js';
import { ReportChecker } from './report-checker.js';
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

  /** Checks a report whole and then applies it. The result begins with its users' seats. */
  take(report: SlotReport, now: number): Int32Array {
    const { seats, roster, checker } = this;
    checker.check(report);
    const { departures, arrivals, users } = report;
    if (departures) for (const user of departures) this.depart(user, now);
    if (arrivals) for (const arrival of arrivals) roster.admit(arrival, now);
    const { listed, newcomers } = checker;
    for (let at = 0; newcomers > 0 && at < users.length; at++) {
      if (listed[at] === NO_SEAT) listed[at] = seats.find(users[at]);
      if (listed[at] === NO_SEAT) listed[at] = roster.admit({ user: users[at] }, now);
    }
    if (report.costs) roster.takeCosts(listed, report.costs);
    this.deliveries.take(listed, report, now);
    this.backlogs.take(listed, report, now);
    this.conditions.take(listed, report, now);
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
