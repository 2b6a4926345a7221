import { type CellConfig, toSlots } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { UserClass } from '../users/user-class.js';
import type { UserColumns, UserTable } from '../users/seats.js';
import { Batch } from './fading-counts.js';
import { Lookalikes } from './lookalikes.js';
import { Pool } from './pool.js';

// The constants are ours; docs/learning.md says what they were tuned on.

/** The prior weighs as much as this many independent samples of the user's own. */
const PRIOR_SAMPLES = 50;
/** Within the prior: the pool counts as this many samples of the lookalikes, and keeps this share. */
const POOL_SAMPLES = 3;
const LEAST_POOL_SHARE = 0.03;
/** A class borrows the whole cell's pool until it has this many reports. */
const REPORTS_TO_STAND_ALONE = 32;
/** Top conditions rarer than this are out of reach: false reports, or what is left of a past. */
const LEAST_REACHABLE = 5e-4;
/** A user's q is worked out each time its age doubles, and then this often. */
const REFRESH_SLOTS = 512;

/** A user's first report is absorbed at once, so until then no refresh has been planned. */
export function isFirstRefresh(columns: UserColumns, seat: number): boolean {
  return columns.refreshDueAt[seat] === 0;
}

/**
 * Learns each user's q from its own histogram and a prior: what lookalikes in its class went on to
 * report. Reports are only counted as they come, and folded in here once in many slots.
 */
export class Estimator {
  private readonly batch: Batch;
  private readonly q: Float64Array;
  private readonly cellPool: Pool;
  private readonly classPools = new Map<UserClass, Pool>();
  private readonly lookalikes: Lookalikes;

  constructor(
    private readonly config: CellConfig,
    private readonly ladder: RateLadder,
  ) {
    const conditions = config.ratesBps.length;
    this.batch = new Batch(conditions, toSlots(config.memorySeconds, config.slotSeconds));
    this.q = new Float64Array(conditions);
    this.cellPool = new Pool(conditions);
    this.lookalikes = new Lookalikes(conditions);
  }

  /** Moves the seat's fresh counts into its own histogram and into the shared ones. */
  absorb(columns: UserColumns, seat: number, userClass: UserClass, now: number): void {
    const { batch } = this;
    const { freshCounts, counts } = columns;
    const row = seat * batch.counts.length;
    // The bands of one report share its weight.
    const weight = 1 / this.config.bands;
    let reports = 0;
    for (let at = 0; at < batch.counts.length; at++) {
      reports += batch.counts[at] = freshCounts[row + at] * weight;
      freshCounts[row + at] = 0;
    }
    if (reports === 0) return;
    batch.reports = reports;
    // A first report is no step from anything.
    batch.squaredSteps = isFirstRefresh(columns, seat) ? 0 : columns.freshSquaredSteps[seat];
    batch.now = now;
    columns.freshSquaredSteps[seat] = 0;

    batch.correlationReports = this.cellPool.correlationReports;
    this.cellPool.add(batch);
    if (userClass.knownQ) return;
    const pool = this.poolOf(userClass);
    batch.correlationReports = pool.correlationReports;
    pool.add(batch);
    this.lookalikes.learn(columns, seat, batch);
    const kept = batch.keptSince(columns.refreshedAt[seat]);
    for (let at = 0; at < batch.counts.length; at++) {
      counts[row + at] = counts[row + at] * kept + batch.counts[at];
    }
  }

  /** After `absorb`: gives the seat the q that rules will see until its next refresh. */
  refresh(columns: UserColumns, seat: number, userClass: UserClass, now: number): void {
    this.ladder.setDistribution(
      columns,
      seat,
      userClass.knownQ ?? this.estimate(columns, seat, userClass),
    );
    const age = now - columns.arrivedAt[seat];
    // Each seat has its own phase, so users that arrived together do not burden the same slot.
    const wait = age < REFRESH_SLOTS ? age + 1 : REFRESH_SLOTS - ((now + seat) % REFRESH_SLOTS);
    columns.refreshedAt[seat] = now;
    columns.refreshDueAt[seat] = now + wait;
  }

  /** With the reports that are not yet folded in, so that what is shown is never behind. */
  classDistribution(userClass: UserClass, { seats, count, columns }: UserTable): readonly number[] {
    if (userClass.knownQ) return [...userClass.knownQ];
    const q = this.poolOf(userClass).seen.counts.slice();
    for (const seat of seats.subarray(0, count)) {
      if (columns.classIndex[seat] !== userClass.index) continue;
      for (let at = 0; at < q.length; at++) {
        q[at] += columns.freshCounts[seat * q.length + at] / this.config.bands;
      }
    }
    this.keepReachable(q);
    return [...q];
  }

  private estimate(columns: UserColumns, seat: number, userClass: UserClass): Float64Array {
    const { q } = this;
    const row = seat * q.length;
    const { seen: pool, correlationReports } = this.priorPoolOf(userClass);
    let ownReports = 0;
    for (let at = 0; at < q.length; at++) ownReports += columns.counts[row + at];
    const alike = this.lookalikes.recognize(columns, seat, ownReports / correlationReports) ?? pool;

    const priorReports = PRIOR_SAMPLES * correlationReports;
    const alikeShare =
      ((1 - LEAST_POOL_SHARE) * alike.total) / (alike.total + POOL_SAMPLES * correlationReports);
    const perAlike = (priorReports * alikeShare) / alike.total;
    const perPool = (priorReports * (1 - alikeShare)) / pool.total;
    for (let at = 0; at < q.length; at++) {
      q[at] = columns.counts[row + at] + perAlike * alike.counts[at] + perPool * pool.counts[at];
    }
    this.keepReachable(q);
    return q;
  }

  /** Turns weights into probabilities, without the top conditions that are out of reach. */
  private keepReachable(weights: Float64Array): void {
    const { bestFirst } = this.ladder;
    let total = 0;
    for (let at = 0; at < weights.length; at++) total += weights[at];
    if (total === 0) return;
    let dropped = 0;
    for (let rung = 0; dropped + weights[bestFirst[rung]] < LEAST_REACHABLE * total; rung++) {
      dropped += weights[bestFirst[rung]];
      weights[bestFirst[rung]] = 0;
    }
    const scale = 1 / (total - dropped);
    for (let at = 0; at < weights.length; at++) weights[at] *= scale;
  }

  private priorPoolOf(userClass: UserClass): Pool {
    const pool = this.poolOf(userClass);
    const standsAlone = !userClass.unlabelled && pool.seen.total >= REPORTS_TO_STAND_ALONE;
    return standsAlone ? pool : this.cellPool;
  }

  private poolOf(userClass: UserClass): Pool {
    let pool = this.classPools.get(userClass);
    if (!pool) this.classPools.set(userClass, (pool = new Pool(this.q.length)));
    return pool;
  }
}
