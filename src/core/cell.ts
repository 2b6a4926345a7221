import { Allocator } from './allocation/allocator.js';
import { type CellLimits, DEFAULT_LIMITS } from './config/limits.js';
import type { CellOptions } from './config/options.js';
import { RateLadder } from './config/rate-ladder.js';
import { resolveConfig } from './config/resolve-config.js';
import { CORE_REVISION } from './config/revision.js';
import { Health } from './health/health.js';
import type { CellSnapshot } from './health/snapshot.js';
import { Estimator } from './learning/estimator.js';
import type { Decision, Report, SlotReport } from './messages.js';
import { createRule } from './rules/registry.js';
import type { Rule } from './rules/rule.js';
import { Users } from './users/users.js';
import { MANY_USERS, type Work, finish } from './work.js';

/** How often a rule that looks at whole classes hears what was learned. */
const PREPARE_EVERY_SLOTS = 256;

/** One cell's scheduler. It has no clock and no I/O: the same reports give the same decisions. */
export class Cell {
  private readonly rule: Rule;
  private readonly ladder: RateLadder;
  private readonly users: Users;
  private readonly estimator: Estimator;
  private readonly allocator: Allocator;
  private readonly health: Health;
  private slots = 0;
  private preparedClasses = 0;

  /** Throws a `Refusal` that names the first invalid option. */
  constructor(options?: CellOptions);
  /** @internal */
  constructor(options: CellOptions, limits: CellLimits, revision?: number);
  constructor(options: CellOptions = {}, limits = DEFAULT_LIMITS, revision = CORE_REVISION) {
    const config = resolveConfig(options, limits);
    const rule = (this.rule = createRule(config));
    const ladder = (this.ladder = new RateLadder(config.ratesBps, config.bands));
    const users = (this.users = new Users(config, limits, rule, revision));
    this.estimator = new Estimator(config, ladder, users);
    const { distributions } = this.estimator;
    this.allocator = new Allocator(config, rule, ladder, users, distributions, revision);
    this.health = new Health(config, users, this.estimator, this.allocator);
    for (const state of rule.seatStates ?? []) users.seats.listen(state);
    this.prepareRule(0);
  }

  /** Applies one slot and decides it. An invalid report throws a `Refusal` and changes nothing. */
  step(report: SlotReport): Decision {
    return finish(this.decide(report));
  }

  /** @internal `step`, with pauses in a large slot. Only `snapshot` may be called during one. */
  *decide(report: Report): Work<Decision> {
    const { users, estimator, allocator } = this;
    const isLarge = users.seats.count + report.users.length > MANY_USERS;
    if (!users.isSoundRepeat(report)) yield* users.check(report);
    const now = this.slots++;
    if (users.hasMoves(report)) yield* users.move(report, now);
    if (isLarge) yield;
    const listed = users.take(report, now);
    if (isLarge) yield;
    if (users.conditions.hasBands(report)) yield* users.conditions.takeBands(listed, report, now);
    estimator.count(listed, report.users.length, now);
    if (users.conditions.unevenUsers > 0) yield* estimator.countBands(listed, report.users.length);
    if (estimator.isDue) yield* estimator.learn(now);
    if (users.expiry.isDue(now)) yield* users.expiry.dropSilentUsers(now);
    this.prepareRule(now);
    if (allocator.promises) yield* allocator.promises.settle(now);
    if (isLarge) yield;
    if (allocator.open(report, now)) yield* allocator.grantInPieces();
    else allocator.grantAll();
    const grants = allocator.close();
    this.health.countSlot(now);
    return { slot: report.slot, grants };
  }

  /** @internal It lists this many of the users, the busiest. */
  snapshot(mostUsers = 0): CellSnapshot {
    return this.health.snapshot(this.slots, this.rule.warnings ?? [], mostUsers);
  }

  private prepareRule(now: number): void {
    if (!this.rule.prepare) return;
    const { classes } = this.users.roster;
    if (classes.length === this.preparedClasses && now % PREPARE_EVERY_SLOTS !== 0) return;
    this.preparedClasses = classes.length;
    const qs = this.estimator.classDistributions();
    this.rule.prepare(
      classes.map(({ cost, muPerBps, index }) => ({
        cost,
        mu: Array.from(this.ladder.ratesBps, (rate) => rate * muPerBps),
        q: qs[index],
      })),
    );
  }
}
