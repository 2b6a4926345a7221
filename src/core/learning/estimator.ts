import { type CellConfig, toSlots } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { UserClass } from '../users/user-class.js';
import type { Users } from '../users/users.js';
import { type Work, endsPiece } from '../work.js';
import { Distributions } from './distributions.js';
import { Batch, type FadingCounts } from './fading-counts.js';
import { FreshReports } from './fresh-reports.js';
import { Lookalikes } from './lookalikes.js';
import { Pool } from './pool.js';
import { dropLoneTop, keepReachable } from './reach.js';

// The constants are ours. They were tuned on the workloads that docs/results.md marks so, and on
// Rayleigh fading, three more EdgeRIC files and the Amazon Prime logs of the Cork 5G set.

/** A newcomer's prior weighs as much as this many independent samples of its own. */
const PRIOR_SAMPLES = 200;
/** By this age the prior is gone. Any trace of it would keep others' best conditions in reach. */
const PRIOR_SECONDS = 12;
/** For models whose slot is a second or so. */
const LEAST_PRIOR_SLOTS = 1000;
/** Within the prior: the pool counts as this many samples of the lookalikes, and at first keeps this share. */
const POOL_SAMPLES = 1;
const LEAST_POOL_SHARE = 0.03;
/** A class borrows the whole cell's pool until it has this many reports. */
const REPORTS_TO_STAND_ALONE = 32;
/** With no label, a user's q keeps a trace of everyone's rates. Below this share they are not its own. */
const LEAST_OWN_SHARE = 0.01;

/**
 * Learns each user's q from its own histogram and, while it is new, a prior: what lookalikes in its
 * class went on to report. Reports are only counted as they come, and folded in here once in many slots.
 */
export class Estimator implements SeatListener {
  readonly distributions: Distributions;
  /** A row of conditions for each seat: its earlier reports, fading with age. */
  private counts = new Float64Array(0);
  private refreshedAt = new Float64Array(0);
  private readonly fresh: FreshReports;
  private readonly batch: Batch;
  private readonly q: Float64Array;
  private readonly borrowed: Float64Array;
  private readonly priorSlots: number;
  private readonly cellPool: Pool;
  private readonly classPools = new Map<UserClass, Pool>();
  private readonly lookalikes: Lookalikes;

  constructor(
    config: CellConfig,
    private readonly ladder: RateLadder,
    private readonly users: Users,
  ) {
    const { seats } = users;
    const conditions = config.ratesBps.length;
    this.distributions = new Distributions(ladder, seats);
    this.fresh = new FreshReports(config, users.conditions, seats);
    this.batch = new Batch(conditions, toSlots(config.memorySeconds, config.slotSeconds));
    this.q = new Float64Array(conditions);
    this.borrowed = new Float64Array(conditions);
    this.priorSlots = Math.max(PRIOR_SECONDS / config.slotSeconds, LEAST_PRIOR_SLOTS);
    this.cellPool = new Pool(conditions);
    this.lookalikes = new Lookalikes(conditions, seats);
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.counts = grown(this.counts, capacity * this.q.length);
    this.refreshedAt = grown(this.refreshedAt, capacity);
  }

  onAdd(seat: number, now: number): void {
    this.counts.fill(0, seat * this.q.length, (seat + 1) * this.q.length);
    this.refreshedAt[seat] = now;
  }

  onFree(seat: number, now: number): void {
    this.absorb(seat, now);
  }

  get isDue(): boolean {
    return this.fresh.dueCount > 0;
  }

  /** Counts the latest conditions of the first `users` seats of `listed`. */
  count(listed: Int32Array, users: number, now: number): void {
    this.fresh.count(listed, users, now);
  }

  /** After `count`, where users' bands differ. */
  *countBands(listed: Int32Array, users: number): Work {
    for (let at = 0; at < users; at++) {
      this.fresh.spreadOverBands(listed[at]);
      if (endsPiece(at)) yield;
    }
  }

  /** Works out each q that is due. */
  *learn(now: number): Work {
    const { due, dueCount } = this.fresh;
    // All are pooled first, so that the order of users in a report favours none of them.
    for (let at = 0; at < dueCount; at++) {
      this.absorb(due[at], now);
      if (endsPiece(at)) yield;
    }
    for (let at = 0; at < dueCount; at++) {
      this.refresh(due[at], now);
      if (endsPiece(at)) yield;
    }
  }

  /**
   * Each class's q, and all zeros before any report. It takes in the reports that are not yet
   * folded in, so that what is shown is never behind.
   */
  classDistributions(): number[][] {
    const { roster, seats } = this.users;
    const weights = roster.classes.map((userClass) => this.poolOf(userClass).seen.counts.slice());
    for (const seat of seats.inUse()) this.fresh.addTo(weights[roster.classIndex[seat]], seat);
    for (const each of weights) keepReachable(each, this.ladder.bestFirst);
    return roster.classes.map(({ knownQ, index }) => [...(knownQ ?? weights[index])]);
  }

  /** The best rate that is the user's own, and not borrowed from others who may be unlike it. */
  ownBestBps(seat: number): number {
    const { q, bestRateBps } = this.distributions;
    if (!this.users.roster.classOf(seat).unlabelled) return bestRateBps[seat];
    const { ratesBps, bestFirst } = this.ladder;
    const row = seat * ratesBps.length;
    let share = 0;
    for (const condition of bestFirst) {
      share += q[row + condition];
      if (share >= LEAST_OWN_SHARE || (share > 0 && this.counts[row + condition] > 0))
        return ratesBps[condition];
    }
    return 0;
  }

  /** Moves the seat's fresh counts into its own histogram and into the shared ones. */
  private absorb(seat: number, now: number): void {
    const { batch, counts } = this;
    this.fresh.moveTo(batch, seat);
    if (batch.reports === 0) return;
    batch.now = now;
    batch.correlationReports = this.cellPool.correlationReports;
    this.cellPool.add(batch);
    const userClass = this.users.roster.classOf(seat);
    if (userClass.knownQ) return;
    const pool = this.poolOf(userClass);
    batch.correlationReports = pool.correlationReports;
    pool.add(batch);
    this.lookalikes.learn(seat, batch);
    const kept = batch.keptSince(this.refreshedAt[seat]);
    const row = seat * batch.counts.length;
    for (let at = 0; at < batch.counts.length; at++) {
      counts[row + at] = counts[row + at] * kept + batch.counts[at];
    }
  }

  /** After `absorb`: gives the seat the q that rules will see until its next refresh. */
  private refresh(seat: number, now: number): void {
    const { roster, seats } = this.users;
    const userClass = roster.classOf(seat);
    const ageSlots = now - roster.arrivedAt[seat];
    this.distributions.set(seat, userClass.knownQ ?? this.estimate(seat, userClass, ageSlots));
    this.refreshedAt[seat] = now;
    this.fresh.planRefresh(seat, ageSlots, now);
    for (const part of seats.audience.onLearn) part.onLearn(seat, now);
  }

  private estimate(seat: number, userClass: UserClass, ageSlots: number): Float64Array {
    const { q } = this;
    const { bestFirst } = this.ladder;
    for (let at = 0; at < q.length; at++) q[at] = this.counts[seat * q.length + at];
    const ownReports = dropLoneTop(q, bestFirst);
    const alike = this.lookalikes.recognize(seat, userClass.index, q, ownReports, ageSlots);
    const youth = 1 - ageSlots / this.priorSlots;
    if (youth > 0) {
      const { seen: pool, correlationReports } = this.priorPoolOf(userClass);
      const priorSamples = PRIOR_SAMPLES * youth ** 2;
      const alikeSamples = (alike?.total ?? 0) / correlationReports;
      const alikeShare =
        ((1 - youth * LEAST_POOL_SHARE) * alikeSamples) / (alikeSamples + POOL_SAMPLES);
      if (alike) this.borrow(alike, alikeShare * priorSamples * correlationReports);
      this.borrow(pool, (1 - alikeShare) * priorSamples * correlationReports);
    }
    keepReachable(q, bestFirst);
    return q;
  }

  /** Adds others' histogram to `q`, with the weight of so many reports. */
  private borrow(others: FadingCounts, reports: number): void {
    const { q, borrowed } = this;
    borrowed.set(others.counts);
    const scale = reports / dropLoneTop(borrowed, this.ladder.bestFirst);
    for (let at = 0; at < q.length; at++) q[at] += scale * borrowed[at];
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
