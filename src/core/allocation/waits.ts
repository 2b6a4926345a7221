import { type SeatListener, grown } from '../users/seat-events.js';
import type { Seats } from '../users/seats.js';

/** The slot in which each user was last served, or else began to wait. */
export class Waits implements SeatListener {
  since = new Float64Array(0);

  constructor(seats: Seats) {
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.since = grown(this.since, capacity);
  }

  onAdd(seat: number, now: number): void {
    this.since[seat] = now;
  }

  onWaitChange(seat: number, now: number): void {
    this.since[seat] = now;
  }

  onGrant(seat: number, now: number): void {
    this.since[seat] = now;
  }
}
