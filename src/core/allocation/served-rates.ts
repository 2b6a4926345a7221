import type { CellConfig } from '../config/options.js';
import { FadingSums } from '../users/fading-sums.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

/** Keeps proportional fair's index finite. */
const LEAST_AVERAGE_BPS = 1;

/**
 * Each user's granted rate, averaged exponentially. With `countsDeliveries`, as in older recordings,
 * a user whose grants fail looks starved, and takes the cell.
 */
export class ServedRates implements SeatListener {
  /** NaN until the user's first report. */
  private readonly averagesBps: FadingSums;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly countsDeliveries: boolean,
  ) {
    this.averagesBps = new FadingSums(1 - 1 / config.pfWindowSlots);
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.averagesBps.grow(capacity);
  }

  onAdd(seat: number): void {
    this.averagesBps.set(seat, NaN);
  }

  /**
   * At its first report, a user's average starts at an equal share of its rate. From 0, proportional
   * fair would serve every newcomer whatever its channel, and its queues would be far longer.
   */
  onLearn(seat: number): void {
    if (!Number.isNaN(this.averagesBps.get(seat))) return;
    const { conditions, backlogs } = this.users;
    const rateBps = this.config.ratesBps[conditions.first[seat]];
    this.averagesBps.set(seat, rateBps / Math.max(1, backlogs.waitingUsers));
  }

  onGrant(seat: number, _now: number, rateBps: number): void {
    this.averagesBps.add(seat, rateBps / this.config.pfWindowSlots);
  }

  onCorrection(seat: number, now: number, bits: number): void {
    if (this.countsDeliveries) this.onGrant(seat, now, bits / this.config.slotSeconds);
  }

  nextSlot(): void {
    this.averagesBps.nextSlot();
  }

  averageBps(seat: number): number {
    return Math.max(LEAST_AVERAGE_BPS, this.averagesBps.get(seat));
  }
}
