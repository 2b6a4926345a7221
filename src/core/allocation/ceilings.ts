import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { Seated } from './ready-users.js';

/** Single precision keeps a user's row in one cache line. These keep it from rounding down. */
const ROUNDING = 1 + 1e-6;
const LEAST = 1e-37;

/**
 * For a rule with no history: each user's index in each condition, as of when it was last asked.
 * Most users are far below the best, and the rule need not be asked about them again.
 */
export class Ceilings implements SeatListener {
  /** A row of conditions for each seat. */
  private rows = new Float32Array(0);

  constructor(
    private readonly width: number,
    private readonly users: Users,
  ) {
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.rows = grown(this.rows, capacity * this.width);
  }

  /** No user is ready before its q has first been worked out. */
  onLearn(seat: number): void {
    this.forget(seat);
  }

  onCostChange(seat: number): void {
    this.forget(seat);
  }

  nextContender({ seats, count }: Seated, at: number, band: number, index: number): number {
    const { rows, width } = this;
    const { conditions } = this.users;
    if (conditions.unevenUsers === 0) {
      const { first } = conditions;
      while (at < count && rows[seats[at] * width + first[seats[at]]] < index) at++;
    } else {
      while (at < count && rows[seats[at] * width + conditions.on(seats[at], band)] < index) at++;
    }
    return at;
  }

  note(seat: number, condition: number, index: number): void {
    this.rows[seat * this.width + condition] = index * ROUNDING + LEAST;
  }

  private forget(seat: number): void {
    const { rows, width } = this;
    for (let at = seat * width; at < (seat + 1) * width; at++) rows[at] = Infinity;
  }
}
