import type { Allocator } from '../allocation/allocator.js';
import { sum } from '../arithmetic.js';
import { type CellConfig, toSlots } from '../config/options.js';
import type { Estimator } from '../learning/estimator.js';
import type { Users } from '../users/users.js';
import { Bursts } from './bursts.js';
import { Fullness } from './fullness.js';
import { copyOf } from './histogram.js';
import { OfferedLoad } from './offered-load.js';
import { QueueTotals } from './queue-totals.js';
import type { CellSnapshot } from './snapshot.js';
import { LONG_WINDOW, StabilityMonitor } from './stability.js';
import { UserList } from './user-list.js';

/** Watches a cell, and has no say in its decisions. */
export class Health {
  private readonly totals: QueueTotals;
  private readonly load: OfferedLoad;
  private readonly stability: StabilityMonitor;
  private readonly fullness: Fullness;
  private readonly bursts: Bursts;
  private readonly userList: UserList;
  /** Whatever takes a pass over the users is done once in a sample, which is a second of cell time. */
  private readonly sampleSlots: number;
  private readonly sampleSeconds: number;
  private sampleUserSlots = 0;
  private readonly backlogHistory: number[] = [];

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly estimator: Estimator,
    private readonly allocator: Allocator,
  ) {
    this.sampleSlots = toSlots(1, config.slotSeconds);
    this.sampleSeconds = this.sampleSlots * config.slotSeconds;
    this.totals = new QueueTotals(config, users);
    this.load = new OfferedLoad(config, users, estimator);
    this.stability = new StabilityMonitor(this.sampleSeconds);
    this.fullness = new Fullness(config, users);
    this.bursts = new Bursts(config, users);
    this.userList = new UserList(config, users, estimator.distributions, allocator.waits);
  }

  countSlot(now: number): void {
    const { freeShare, hadRoom } = this.allocator;
    this.totals.countSlot();
    this.load.countSlot(freeShare);
    this.fullness.countSlot(freeShare, hadRoom);
    this.bursts.endPaused(now);
    this.sampleUserSlots += this.users.backlogs.waitingUsers;
    if ((now + 1) % this.sampleSlots === 0) this.sample(now);
  }

  snapshot(slots: number, warnings: readonly string[], mostUsers: number): CellSnapshot {
    const now = slots - 1;
    const backlogs = this.classBacklogBits(now);
    const { config, totals, stability, allocator } = this;
    const qs = this.estimator.classDistributions();
    const classes = this.users.roster.classes.map(({ name, index, knownQ }) => ({
      name,
      ...totals.ofClass(index),
      q: qs[index],
      known: knownQ !== undefined,
      backlogBits: backlogs[index],
    }));
    return {
      config,
      warnings,
      slots,
      idleSlots: allocator.idleSlots,
      bestConditionSlots: allocator.bestConditionSlots,
      grantedBits: allocator.grantedBits,
      deliveredBits: this.users.deliveries.totalBits,
      expiredUsers: totals.expiredUsers,
      flowSeconds: copyOf(totals.flowSeconds),
      burstSeconds: copyOf(this.bursts.seconds),
      attachedUsers: this.users.seats.count,
      backlogBits: sum(backlogs),
      queueLength: this.users.backlogs.waitingUsers,
      meanQueue: sum(classes.map((each) => each.userSlots)) / Math.max(1, slots),
      longestWaitSeconds: this.longestWaitSeconds(now),
      offeredLoad: this.load.estimate(),
      stability: stability.verdict,
      full: this.fullness.full && stability.verdict === 'stable',
      driftPerSecond: stability.driftPerSecond,
      history: {
        sampleSeconds: this.sampleSeconds,
        queue: [...stability.queue.samples],
        backlogBits: [...this.backlogHistory],
      },
      classes,
      promises: allocator.promises?.report() ?? [],
      users: this.userList.busiest(mostUsers, now),
    };
  }

  private sample(now: number): void {
    this.stability.sample(
      this.sampleUserSlots / this.sampleSlots,
      this.load.refilledBacklogSeconds(now),
    );
    this.sampleUserSlots = 0;
    this.backlogHistory.push(sum(this.classBacklogBits(now)));
    if (this.backlogHistory.length > LONG_WINDOW) this.backlogHistory.shift();
    this.fullness.sample();
    this.load.fade(this.sampleSeconds);
    this.userList.fade(this.sampleSeconds, now);
  }

  private classBacklogBits(now: number): number[] {
    const { seats, roster } = this.users;
    const bits = roster.classes.map(() => 0);
    for (const seat of seats.inUse()) {
      bits[roster.classIndex[seat]] += this.users.backlogBits(seat, now) || 0;
    }
    return bits;
  }

  private longestWaitSeconds(now: number): number {
    let longest = 0;
    for (const seat of this.users.seats.inUse()) {
      longest = Math.max(longest, this.userList.waitSeconds(seat, now));
    }
    return longest;
  }
}
