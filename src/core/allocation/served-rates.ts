import type { CellConfig } from '../config/options.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

/** Keeps proportional fair's index finite. */
const LEAST_AVERAGE_BPS = 1;
const LEAST_SCALE = 1e-100;

/**
 * Each user's served rate, averaged exponentially. All averages fade alike, so one shared scale
 * fades in their place, and a slot need not touch the users that it does not serve.
 */
export class ServedRates implements SeatListener {
  /** NaN until the user's first report. */
  private scaledBps = new Float64Array(0);
  private scale = 1;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.scaledBps = grown(this.scaledBps, capacity);
  }

  onAdd(seat: number): void {
    this.scaledBps[seat] = NaN;
  }

  /**
   * At its first report, a user's average starts at an equal share of its rate. From 0, proportional
   * fair would serve every newcomer whatever its channel, and its queues would be far longer.
   */
  onLearn(seat: number): void {
    if (!Number.isNaN(this.scaledBps[seat])) return;
    const { conditions, backlogs } = this.users;
    const rateBps = this.config.ratesBps[conditions.latest[seat * this.config.bands]];
    this.scaledBps[seat] = rateBps / Math.max(1, backlogs.waitingUsers) / this.scale;
  }

  onGrant(seat: number, _now: number, rateBps: number): void {
    this.scaledBps[seat] += rateBps / this.config.pfWindowSlots / this.scale;
  }

  onCorrection(seat: number, now: number, bits: number): void {
    this.onGrant(seat, now, bits / this.config.slotSeconds);
    this.scaledBps[seat] = Math.max(0, this.scaledBps[seat]);
  }

  nextSlot(): void {
    this.scale *= 1 - 1 / this.config.pfWindowSlots;
    if (this.scale > LEAST_SCALE) return;
    for (let seat = 0; seat < this.scaledBps.length; seat++) this.scaledBps[seat] *= this.scale;
    this.scale = 1;
  }

  averageBps(seat: number): number {
    return Math.max(LEAST_AVERAGE_BPS, this.scaledBps[seat] * this.scale);
  }
}
