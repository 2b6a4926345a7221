import { POSITIVE, UINT32 } from '../ranges.js';
import { type CellConfig, DEFAULT_CLASS } from '../config/options.js';
import { type CellLimits, checkLimit, checkNameLength } from '../config/limits.js';
import { withShares } from '../config/promise-terms.js';
import type { Arrival, Report } from '../messages.js';
import { MANY_USERS, type Work, endsPiece } from '../work.js';
import {
  NONE,
  checkBandConditions,
  checkLengths,
  checkValues,
  refuse,
  refuseValue,
} from './report-shape.js';
import type { Roster } from './roster.js';
import { NO_SEAT } from './seat-index.js';
import type { Seats } from './seats.js';

/** Clearing allocates, even when the set is empty. */
function empty(set: Set<unknown>): void {
  if (set.size > 0) set.clear();
}

/** Finds whatever is wrong with a report before any of it is applied. */
export class ReportChecker {
  /** After `check`: the seat of each listed user, or `NO_SEAT` for one about to arrive. */
  listed = new Int32Array(0);
  /** After `check`: how many entries of `listed` are `NO_SEAT`. */
  newcomers = 0;
  /** After `check`: how many users the cell will hold. */
  usersAfter = 0;
  /** Per seat, the number of the last check that saw it listed, or minus that if departing. */
  private marks = new Float64Array(0);
  private checks = 0;
  /** How many of `listed` are known to be distinct and taken, and as of which removal. */
  private readonly settled = { count: 0, removals: 0 };
  private readonly departing = new Set<number>();
  private readonly announced = new Set<number>();
  private readonly listedNewcomers = new Set<number>();
  private readonly newClasses = new Set<string>();

  constructor(
    private readonly config: CellConfig,
    private readonly limits: CellLimits,
    private readonly seats: Seats,
    private readonly roster: Roster,
  ) {}

  /** Most reports list the same users as the one before, and no more. Then no look-up is needed. */
  isSoundRepeat(report: Report): boolean {
    const { arrivals, departures, bandConditions, users } = report;
    if (arrivals?.length || departures?.length || bandConditions?.length) return false;
    if (report.slices?.length || !this.repeats(users)) return false;
    checkLengths(report, this.config, this.limits);
    checkValues(report, this.config);
    this.newcomers = 0;
    return true;
  }

  *check(report: Report): Work {
    const { seats } = this;
    const { departures = NONE, arrivals = NONE, users } = report;
    checkLengths(report, this.config, this.limits);
    if (report.slices?.length) withShares(this.roster.slices, report.slices);
    this.begin(users.length);
    let leaving = 0;
    for (let at = 0; at < departures.length; at++) {
      leaving += this.checkDeparture(departures[at], at);
      if (endsPiece(at)) yield;
    }
    for (let at = 0; at < arrivals.length; at++) {
      this.checkArrival(arrivals[at], at);
      if (endsPiece(at)) yield;
    }
    let unannounced = 0;
    if (leaving > 0 || !this.repeats(users)) {
      this.settled.count = 0;
      for (let from = 0; from < users.length; from += MANY_USERS) {
        if (from > 0) yield;
        unannounced += this.checkUsers(users, from, Math.min(from + MANY_USERS, users.length));
      }
      if (unannounced > 0) this.noteClass(DEFAULT_CLASS, 'class');
      if (this.listedNewcomers.size === 0) this.settled.count = users.length;
      this.settled.removals = seats.removals;
    }
    checkValues(report, this.config);
    if (report.bandConditions?.length) yield* checkBandConditions(report, this.config);

    this.newcomers = this.listedNewcomers.size;
    this.usersAfter = seats.count - leaving + this.announced.size + unannounced;
    checkLimit('users in the cell', this.usersAfter, 'max_users', this.limits.users);
    if (this.newClasses.size > 0) this.roster.checkRoomForClasses(this.newClasses.size);
  }

  private begin(users: number): void {
    const { capacity } = this.seats;
    this.checks++;
    if (this.marks.length < capacity) this.marks = new Float64Array(capacity);
    if (this.listed.length < users) {
      this.listed = new Int32Array(2 * users);
      this.settled.count = 0;
    }
    empty(this.departing);
    empty(this.announced);
    empty(this.listedNewcomers);
    empty(this.newClasses);
  }

  /** Returns how many seated users that takes away. */
  private checkDeparture(user: number, at: number): 0 | 1 {
    if (!UINT32.holds(user)) refuseValue(`departures[${at}]`, user, UINT32);
    if (this.departing.has(user)) refuse(`departures[${at}]: user ${user} is listed twice`);
    this.departing.add(user);
    const seat = this.seats.find(user);
    if (seat === NO_SEAT) return 0;
    this.marks[seat] = -this.checks;
    return 1;
  }

  private checkArrival({ user, className, cost, sizeBits }: Arrival, at: number): void {
    if (!UINT32.holds(user)) refuseValue(`arrivals[${at}].user`, user, UINT32);
    if (this.announced.has(user)) refuse(`arrivals[${at}]: user ${user} is listed twice`);
    if (this.seats.find(user) !== NO_SEAT && !this.departing.has(user)) {
      refuse(`arrivals[${at}]: user ${user} is already in the cell; list it in departures first`);
    }
    this.announced.add(user);
    if (cost != null && !POSITIVE.holds(cost)) refuseValue(`arrivals[${at}].cost`, cost, POSITIVE);
    if (sizeBits != null && !POSITIVE.holds(sizeBits)) {
      refuseValue(`arrivals[${at}].size_bits`, sizeBits, POSITIVE);
    }
    const name = className || DEFAULT_CLASS;
    const isNew = !this.roster.hasClass(name) && !this.newClasses.has(name);
    if (isNew) this.noteClass(name, `arrivals[${at}].class_name`);
  }

  private repeats(users: readonly number[]): boolean {
    const { listed, settled } = this;
    const { removals, userOf } = this.seats;
    if (users.length !== settled.count || removals !== settled.removals) return false;
    for (let at = 0; at < users.length; at++) if (userOf[listed[at]] !== users[at]) return false;
    return true;
  }

  /** Returns how many of these users arrive without an announcement. */
  private checkUsers(users: readonly number[], from: number, to: number): number {
    const { seats, listed, marks, checks } = this;
    let unannounced = 0;
    for (let at = from; at < to; at++) {
      const user = users[at];
      if (user >>> 0 !== user) refuseValue(`users[${at}]`, user, UINT32);
      const seat = seats.find(user);
      if (seat !== NO_SEAT && marks[seat] !== -checks) {
        if (marks[seat] === checks) refuse(`users[${at}]: user ${user} is listed twice`);
        marks[seat] = checks;
        listed[at] = seat;
        continue;
      }
      if (this.listedNewcomers.has(user)) refuse(`users[${at}]: user ${user} is listed twice`);
      this.listedNewcomers.add(user);
      listed[at] = NO_SEAT;
      if (!this.announced.has(user)) unannounced++;
    }
    return unannounced;
  }

  private noteClass(name: string, field: string): void {
    if (this.roster.hasClass(name)) return;
    if (name !== DEFAULT_CLASS) checkNameLength(field, name, this.limits);
    this.newClasses.add(name);
  }
}
