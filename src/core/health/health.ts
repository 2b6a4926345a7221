import type { Allocator } from '../allocation/allocator.js';
import { sum } from '../arithmetic.js';
import type { CellConfig } from '../config/options.js';
import type { Estimator } from '../learning/estimator.js';
import type { Users } from '../users/users.js';
import { copyOf } from './histogram.js';
import { OfferedLoad } from './offered-load.js';
import { QueueTotals } from './queue-totals.js';
import type { CellSnapshot } from './snapshot.js';
import { StabilityMonitor } from './stability.js';

/** Watches a cell, and has no say in its decisions. */
export class Health {
  private readonly totals: QueueTotals;
  private readonly load: OfferedLoad;
  private readonly stability: StabilityMonitor;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly estimator: Estimator,
    private readonly allocator: Allocator,
  ) {
    this.totals = new QueueTotals(config, users);
    this.load = new OfferedLoad(config, users, estimator);
    this.stability = new StabilityMonitor(config.slotSeconds);
  }

  countSlot(): void {
    this.totals.countSlot();
    this.stability.observe(this.users.backlogs.waitingUsers);
  }

  snapshot(slots: number, warnings: readonly string[]): CellSnapshot {
    const { config, totals, stability, allocator } = this;
    const qs = this.estimator.classDistributions();
    const classes = this.users.roster.classes.map(({ name, index, knownQ }) => ({
      name,
      ...totals.ofClass(index),
      q: qs[index],
      known: knownQ !== undefined,
    }));
    return {
      config,
      warnings,
      slots,
      idleSlots: allocator.idleSlots,
      bestConditionSlots: allocator.bestConditionSlots,
      grantedBits: allocator.grantedBits,
      expiredUsers: totals.expiredUsers,
      flowSeconds: copyOf(totals.flowSeconds),
      queueLength: this.users.backlogs.waitingUsers,
      meanQueue: sum(classes.map((each) => each.userSlots)) / Math.max(1, slots),
      longestWaitSeconds: this.longestWaitSlots(slots - 1) * config.slotSeconds,
      offeredLoad: this.load.estimate(slots),
      stability: stability.verdict,
      driftPerSecond: stability.driftPerSecond,
      history: {
        sampleSeconds: stability.slotsPerSample * config.slotSeconds,
        queue: [...stability.samples],
      },
      classes,
    };
  }

  private longestWaitSlots(now: number): number {
    const { seats, backlogs } = this.users;
    let since = now;
    for (const seat of seats.inUse()) {
      if (!backlogs.idle[seat]) since = Math.min(since, this.allocator.waits.since[seat]);
    }
    return now - since;
  }
}
