import type { Drift, Rule } from '../rules/rule.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { ReadyUsers } from './ready-users.js';
import type { Waits } from './waits.js';

/** Single precision keeps a user's row in one cache line. These keep it from rounding down. */
const ROUNDING = 1 + 1e-6;
const LEAST = 1e-37;

const patienceLeft = (waitSlots: number, perWaitSlot: number): number =>
  1 - 1e-12 - waitSlots * perWaitSlot;

/**
 * The most that each user's index can be in each condition, going by when the rule was last asked.
 * Most users are far below the best, and the rule need not be asked about them again.
 */
export class Ceilings implements SeatListener {
  /** A row of conditions for each seat, as if the user had not waited. */
  private rows = new Float32Array(0);
  private epoch: number | undefined;
  private now = 0;
  private perWaitSlot = 0;

  constructor(
    private readonly rule: Rule,
    private readonly drift: Drift,
    private readonly width: number,
    private readonly waits: Waits,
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

  onWaitChange(seat: number): void {
    this.forget(seat);
  }

  openSlot(now: number): void {
    this.now = now;
    this.perWaitSlot = this.drift.perWaitSlot;
  }

  nextContender({ seats, count }: ReadyUsers, at: number, band: number, index: number): number {
    const { rows, width, now, perWaitSlot } = this;
    if (this.epoch !== this.rule.epoch) this.forgetAll();
    const { conditions } = this.users;
    const { since } = this.waits;
    if (conditions.unevenUsers === 0 && perWaitSlot === 0) {
      const { first } = conditions;
      while (at < count && rows[seats[at] * width + first[seats[at]]] < index) at++;
      return at;
    }
    for (; at < count; at++) {
      const seat = seats[at];
      const least = index * patienceLeft(now - since[seat], perWaitSlot);
      if (!(rows[seat * width + conditions.on(seat, band)] < least)) break;
    }
    return at;
  }

  note(seat: number, condition: number, index: number): void {
    const left = patienceLeft(this.now - this.waits.since[seat], this.perWaitSlot);
    // Near the end of patience, rounding is all that is left of it.
    if (left < 0.01) return;
    const ceiling = index * left * this.drift.mostRise * ROUNDING + LEAST;
    this.rows[seat * this.width + condition] = ceiling;
  }

  private forgetAll(): void {
    this.epoch = this.rule.epoch;
    for (const seat of this.users.seats.inUse()) this.forget(seat);
  }

  private forget(seat: number): void {
    const { rows, width } = this;
    for (let at = seat * width; at < (seat + 1) * width; at++) rows[at] = Infinity;
  }
}
