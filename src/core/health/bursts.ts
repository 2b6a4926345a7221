import type { CellConfig } from '../config/options.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import { DOWNLOAD_BUCKETS_SECONDS, createHistogram, observe } from './histogram.js';

/** Times each stretch in which a user has a backlog. A flow is one burst, which its departure ends. */
export class Bursts implements SeatListener {
  readonly seconds = createHistogram(DOWNLOAD_BUCKETS_SECONDS);
  /** NaN between bursts. */
  private startedAt = new Float64Array(0);
  /** Bursts that may yet go on: since when each seat's backlog has been 0, oldest first. */
  private readonly pausedAt = new Map<number, number>();
  private readonly gapSlots: number;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    this.gapSlots = Math.round(config.burstGapSeconds / config.slotSeconds);
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.startedAt = grown(this.startedAt, capacity);
  }

  onAdd(seat: number, now: number): void {
    this.startedAt[seat] = now;
  }

  onWaitChange(seat: number, now: number, waiting: boolean): void {
    if (waiting) {
      if (!this.pausedAt.delete(seat)) this.startedAt[seat] = now;
    } else if (this.users.conditions.wasReported(seat)) {
      this.pausedAt.set(seat, now);
    } else {
      // Its first report says that it attached with nothing to receive.
      this.startedAt[seat] = NaN;
    }
  }

  onFree(seat: number, now: number, departed: boolean): void {
    const endedAt =
      this.pausedAt.get(seat) ?? (departed && this.users.conditions.wasReported(seat) ? now : NaN);
    this.end(seat, endedAt);
  }

  /** At the end of slot `now`. */
  endPaused(now: number): void {
    if (this.pausedAt.size === 0) return;
    for (const [seat, pausedAt] of this.pausedAt) {
      if (now + 1 - pausedAt < this.gapSlots) return;
      this.end(seat, pausedAt);
    }
  }

  private end(seat: number, endedAt: number): void {
    const slots = endedAt - this.startedAt[seat];
    if (slots > 0) observe(this.seconds, slots * this.config.slotSeconds);
    this.startedAt[seat] = NaN;
    this.pausedAt.delete(seat);
  }
}
