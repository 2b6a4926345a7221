import { type CellConfig, toSlots } from '../config/options.js';
import { type Work, endsPiece } from '../work.js';
import type { Conditions } from './conditions.js';
import type { Roster } from './roster.js';
import type { Seats } from './seats.js';

/** Drops users that have stopped reporting. */
export class Expiry {
  private readonly expirySlots: number;
  /** No user can expire before this slot. */
  private nextAt = 0;

  constructor(
    config: CellConfig,
    private readonly seats: Seats,
    private readonly roster: Roster,
    private readonly conditions: Conditions,
  ) {
    this.expirySlots = toSlots(config.expirySeconds, config.slotSeconds);
  }

  isDue(now: number): boolean {
    return now >= this.nextAt;
  }

  *dropSilentUsers(now: number): Work {
    const { seats, roster } = this;
    let oldest = now;
    for (let at = seats.count - 1; at >= 0; at--) {
      const seat = seats.order[at];
      const heardAt = Math.max(this.conditions.reportedAt[seat], roster.arrivedAt[seat]);
      if (now - heardAt > this.expirySlots) {
        roster.remove(seat, now, false);
        if (endsPiece(seats.removals)) yield;
      } else oldest = Math.min(oldest, heardAt);
    }
    this.nextAt = oldest + this.expirySlots + 1;
  }
}
