import type { CellConfig } from '../config/options.js';
import type { SlotReport } from '../messages.js';
import type { Backlogs } from './backlogs.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/**
 * Says what has left each user's queue. That is its grants, as far as its backlog goes, unless
 * its last report gave `delivered_bits`: then the next report is waited for.
 */
export class Deliveries implements SeatListener {
  totalBits = 0;
  /** Since the user arrived. */
  userBits = new Float64Array(0);
  /** 1 if the user's last report gave `delivered_bits`. */
  confirms = new Uint8Array(0);
  /** Since the user's last report: its grants, and how much of them has counted as delivered. */
  private grantedBits = new Float64Array(0);
  assumedBits = new Float64Array(0);

  constructor(
    private readonly config: CellConfig,
    private readonly seats: Seats,
    private readonly backlogs: Backlogs,
  ) {
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.userBits = grown(this.userBits, capacity);
    this.confirms = grown(this.confirms, capacity);
    this.grantedBits = grown(this.grantedBits, capacity);
    this.assumedBits = grown(this.assumedBits, capacity);
  }

  onAdd(seat: number): void {
    this.userBits[seat] = 0;
    this.open(seat, 0);
  }

  onGrant(seat: number, now: number, rateBps: number): void {
    const bits = rateBps * this.config.slotSeconds;
    this.grantedBits[seat] += bits;
    if (!this.confirms[seat]) this.assume(seat, now, bits);
  }

  onFree(seat: number, now: number): void {
    this.endUnconfirmed(seat, now);
  }

  /** `listed` has the seat of each of the report's users. */
  take(listed: Int32Array, { users, deliveredBits }: SlotReport, now: number): void {
    const { grantedBits, confirms } = this;
    if (deliveredBits?.length) {
      for (let at = 0; at < users.length; at++) this.confirm(listed[at], now, deliveredBits[at]);
      return;
    }
    for (let at = 0; at < users.length; at++) {
      const seat = listed[at];
      if (grantedBits[seat] > 0 || confirms[seat]) this.endUnconfirmed(seat, now);
    }
  }

  private confirm(seat: number, now: number, bits: number): void {
    const grantedBits = this.grantedBits[seat];
    if (bits > 0 || grantedBits > 0) {
      // What was assumed cannot be taken back, since counters only rise.
      this.deliver(seat, now, Math.max(0, bits - this.assumedBits[seat]));
      for (const part of this.seats.audience.onCorrection) {
        part.onCorrection(seat, now, bits - grantedBits);
      }
    }
    this.open(seat, 1);
  }

  private endUnconfirmed(seat: number, now: number): void {
    if (this.confirms[seat]) this.assume(seat, now, this.grantedBits[seat]);
    this.open(seat, 0);
  }

  private open(seat: number, confirms: 0 | 1): void {
    this.confirms[seat] = confirms;
    this.grantedBits[seat] = this.assumedBits[seat] = 0;
  }

  private assume(seat: number, now: number, grantedBits: number): void {
    const queuedBits = this.backlogs.queuedBits[seat];
    const bits = queuedBits < grantedBits ? queuedBits : grantedBits;
    this.assumedBits[seat] += bits;
    this.deliver(seat, now, bits);
  }

  private deliver(seat: number, now: number, bits: number): void {
    this.totalBits += bits;
    this.userBits[seat] += bits;
    for (const part of this.seats.audience.onDelivery) part.onDelivery(seat, now, bits);
  }
}
