import { Allocator } from './allocation/allocator.js';
import { type CellConfig, type CellOptions, toSlots } from './config/options.js';
import { createHistogram, observe } from './health/histogram.js';
import { Intake } from './users/conditions.js';
import { Estimator, isFirstRefresh } from './learning/estimator.js';
import { type CellLimits, DEFAULT_LIMITS } from './config/limits.js';
import type { Decision, SlotReport } from './messages.js';
import { OfferedLoad } from './health/offered-load.js';
import { RateLadder } from './config/rate-ladder.js';
import { ReportChecker } from './users/report-checker.js';
import { resolveConfig } from './config/resolve-config.js';
import { Roster } from './users/roster.js';
import { createRule } from './rules/registry.js';
import type { ClassModel, Rule } from './rules/rule.js';
import { NO_SEAT } from './users/seat-index.js';
import { StabilityMonitor } from './health/stability.js';
import type { UserClass } from './users/user-class.js';

const FLOW_BUCKETS_SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 60, 300];

/** How often a rule that looks at whole classes hears what was learned. */
const PREPARE_EVERY_SLOTS = 256;

/** One cell's scheduler. It has no clock and no I/O: the same reports give the same decisions. */
export class Cell {
  /** @internal */ readonly config: CellConfig;
  /** @internal */ readonly rule: Rule;
  /** @internal */ readonly roster: Roster;
  /** @internal */ readonly ladder: RateLadder;
  /** @internal */ readonly allocator: Allocator;
  /** @internal */ readonly offeredLoad: OfferedLoad;
  /** @internal */ readonly stability: StabilityMonitor;
  /** @internal */ readonly flowSeconds = createHistogram(FLOW_BUCKETS_SECONDS);
  /** @internal Reports applied so far: the cell's own clock. */ slots = 0;
  /** @internal */ expiredUsers = 0;

  private readonly checker: ReportChecker;
  private readonly intake: Intake;
  private readonly estimator: Estimator;
  private readonly expirySlots: number;
  /** No user can expire before this slot. */
  private nextExpiry = 0;
  private preparedClasses = 0;

  /** Throws a `Refusal` that names the first invalid option. */
  constructor(options?: CellOptions);
  /** @internal */
  constructor(options: CellOptions, limits: CellLimits);
  constructor(options: CellOptions = {}, limits = DEFAULT_LIMITS) {
    const config = resolveConfig(options, limits);
    this.config = config;
    this.rule = createRule(config);
    this.roster = new Roster(config, limits, this.rule);
    this.ladder = new RateLadder(config.ratesBps, config.bands);
    this.checker = new ReportChecker(config, limits, this.roster);
    this.intake = new Intake(config);
    this.estimator = new Estimator(config, this.ladder);
    this.allocator = new Allocator(config, this.rule, this.roster, this.ladder);
    this.offeredLoad = new OfferedLoad(config, this.ladder, this.roster.classes);
    this.stability = new StabilityMonitor(config.slotSeconds);
    this.expirySlots = toSlots(config.expirySeconds, config.slotSeconds);
    this.prepareRule();
  }

  /** Applies one slot and decides it. An invalid report throws a `Refusal` and changes nothing. */
  step(report: SlotReport): Decision {
    this.checker.check(report);
    const { departures, arrivals } = report;
    if (departures) for (const user of departures) this.depart(user);
    if (arrivals) for (const arrival of arrivals) this.roster.admit(arrival, this.slots);
    this.takeConditions(report);
    this.refreshDistributions();
    if (this.slots >= this.nextExpiry) this.expireSilentUsers();
    this.prepareRule();
    const grants = this.allocator.allocate(this.slots);
    this.countSlot();
    return { slot: report.slot, grants };
  }

  /** @internal The class's q, as given or as learned so far. All zeros before any report. */
  distributionOf(userClass: UserClass): readonly number[] {
    return this.estimator.classDistribution(userClass, this.roster.table);
  }

  private depart(user: number): void {
    const { table } = this.roster;
    const seat = table.find(user);
    if (seat === NO_SEAT) return;
    this.roster.classOf(seat).departures++;
    const flowSlots = this.slots - table.columns.arrivedAt[seat];
    observe(this.flowSeconds, flowSlots * this.config.slotSeconds);
    this.offeredLoad.finish(table.columns, seat, this.slots);
    this.unseat(seat);
  }

  private unseat(seat: number): void {
    const { roster } = this;
    this.estimator.absorb(roster.table.columns, seat, roster.classOf(seat), this.slots);
    roster.remove(seat);
  }

  private takeConditions(report: SlotReport): void {
    const { users, backlogBits } = report;
    const { roster, slots: now } = this;
    const { seats, newcomers } = this.checker;
    for (let at = 0; newcomers > 0 && at < users.length; at++) {
      if (seats[at] === NO_SEAT) seats[at] = roster.table.find(users[at]);
      if (seats[at] === NO_SEAT) seats[at] = roster.admit({ user: users[at] }, now);
    }
    const { columns } = roster.table;
    this.intake.take(columns, seats, report, now);
    if (backlogBits?.length) {
      for (let at = 0; at < users.length; at++) roster.setBacklog(seats[at], backlogBits[at], now);
    } else if (roster.idleUsers > 0) {
      for (let at = 0; at < users.length; at++) {
        if (columns.idle[seats[at]]) roster.setBacklog(seats[at], NaN, now);
      }
    }
  }

  private refreshDistributions(): void {
    const { roster, estimator, slots: now } = this;
    const { columns } = roster.table;
    const { due, dueCount } = this.intake;
    // All are pooled first, so that the order of users in a report favours none of them.
    for (let at = 0; at < dueCount; at++) {
      estimator.absorb(columns, due[at], roster.classOf(due[at]), now);
    }
    for (let at = 0; at < dueCount; at++) {
      const seat = due[at];
      if (isFirstRefresh(columns, seat)) this.allocator.welcome(seat);
      estimator.refresh(columns, seat, roster.classOf(seat), now);
      this.offeredLoad.recount(columns, seat, now);
    }
  }

  private expireSilentUsers(): void {
    const { table } = this.roster;
    let oldest = this.slots;
    for (let at = table.count - 1; at >= 0; at--) {
      const seat = table.seats[at];
      const heardAt = Math.max(table.columns.reportedAt[seat], table.columns.arrivedAt[seat]);
      if (this.slots - heardAt > this.expirySlots) {
        this.unseat(seat);
        this.expiredUsers++;
      } else {
        oldest = Math.min(oldest, heardAt);
      }
    }
    this.nextExpiry = oldest + this.expirySlots + 1;
  }

  private prepareRule(): void {
    const { classes } = this.roster;
    if (!this.rule.prepare) return;
    if (classes.length === this.preparedClasses && this.slots % PREPARE_EVERY_SLOTS !== 0) return;
    this.preparedClasses = classes.length;
    this.rule.prepare(classes.map((userClass) => this.modelOf(userClass)));
  }

  private modelOf(userClass: UserClass): ClassModel {
    return {
      cost: userClass.cost,
      mu: Array.from(this.ladder.ratesBps, (rate) => rate * userClass.muPerBps),
      q: this.distributionOf(userClass),
    };
  }

  private countSlot(): void {
    for (const userClass of this.roster.classes) userClass.userSlots += userClass.queueLength;
    this.stability.observe(this.roster.table.count - this.roster.idleUsers);
    this.slots++;
  }
}
