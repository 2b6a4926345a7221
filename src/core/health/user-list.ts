import type { Waits } from '../allocation/waits.js';
import { median } from '../arithmetic.js';
import type { CellConfig } from '../config/options.js';
import type { Distributions } from '../learning/distributions.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { UserSnapshot } from './snapshot.js';

/** Throughput fades by a factor e in this time. */
const WINDOW_SECONDS = 2;

/** Describes the busiest users one by one. */
export class UserList implements SeatListener {
  private recentBits = new Float64Array(0);
  /** The user's arrival, moved up as `recentBits` fades, so that their ratio stays a rate. */
  private countedFrom = new Float64Array(0);

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly distributions: Distributions,
    private readonly waits: Waits,
  ) {
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.recentBits = grown(this.recentBits, capacity);
    this.countedFrom = grown(this.countedFrom, capacity);
  }

  onAdd(seat: number, now: number): void {
    this.recentBits[seat] = 0;
    this.countedFrom[seat] = now;
  }

  onDelivery(seat: number, _now: number, bits: number): void {
    this.recentBits[seat] += bits;
  }

  /** At the end of slot `now`. */
  fade(seconds: number, now: number): void {
    // However long a slot is, the latest still counts.
    const kept = Math.exp(-Math.min(1, seconds / WINDOW_SECONDS));
    for (const seat of this.users.seats.inUse()) {
      this.recentBits[seat] *= kept;
      this.countedFrom[seat] = now + 1 - (now + 1 - this.countedFrom[seat]) * kept;
    }
  }

  waitSeconds(seat: number, now: number): number {
    if (this.users.backlogs.idle[seat]) return 0;
    return (now - this.waits.since[seat]) * this.config.slotSeconds;
  }

  /** Those with the most bits queued or lately delivered, by id. */
  busiest(most: number, now: number): UserSnapshot[] {
    if (most === 0) return [];
    const { users, config } = this;
    const seats = Array.from(users.seats.inUse());
    const topBps = Math.max(...config.ratesBps);
    const bits = seats.map((seat) => {
      const backlogBits = users.backlogBits(seat, now);
      // With no backlog told, its wait stands in, so that a starved user is not overlooked.
      const queuedBits = Number.isNaN(backlogBits)
        ? this.waitSeconds(seat, now) * topBps
        : backlogBits;
      return queuedBits + this.recentBits[seat];
    });
    // Sorting plain numbers for the cut is far quicker than sorting every seat.
    const least = Float64Array.from(bits).sort().at(-most) ?? -Infinity;
    return [
      ...seats.filter((_, at) => bits[at] > least),
      ...seats.filter((_, at) => bits[at] === least),
    ]
      .slice(0, most)
      .map((seat) => this.describe(seat, now))
      .sort((a, b) => a.user - b.user);
  }

  private describe(seat: number, now: number): UserSnapshot {
    const { seats, roster, conditions, backlogs } = this.users;
    const { bands, ratesBps, slotSeconds } = this.config;
    const backlogBits = this.users.backlogBits(seat, now);
    const onBands = Array.from({ length: bands }, (_, band) => conditions.on(seat, band));
    return {
      user: seats.userOf[seat],
      className: roster.classOf(seat).name,
      waiting: !backlogs.idle[seat],
      condition: conditions.wasReported(seat) ? median(onBands) : null,
      backlogBits: Number.isNaN(backlogBits) ? null : backlogBits,
      throughputBps: this.recentBits[seat] / ((now + 1 - this.countedFrom[seat]) * slotSeconds),
      waitSeconds: this.waitSeconds(seat, now),
      q: [...this.distributions.q.subarray(seat * ratesBps.length, (seat + 1) * ratesBps.length)],
    };
  }
}
