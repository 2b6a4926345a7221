import type { CellConfig } from '../config/options.js';
import type { Report } from '../messages.js';
import type { Backlogs } from './backlogs.js';
import type { Conditions } from './conditions.js';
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
  private assumedBits = new Float64Array(0);
  /** The report that those two count from. Catching up only when asked spares a pass over all users. */
  private countedFrom = new Float64Array(0);
  private confirmingUsers = 0;

  constructor(
    private readonly config: CellConfig,
    private readonly seats: Seats,
    private readonly backlogs: Backlogs,
    private readonly conditions: Conditions,
  ) {
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.userBits = grown(this.userBits, capacity);
    this.confirms = grown(this.confirms, capacity);
    this.grantedBits = grown(this.grantedBits, capacity);
    this.assumedBits = grown(this.assumedBits, capacity);
    this.countedFrom = grown(this.countedFrom, capacity);
  }

  onAdd(seat: number): void {
    this.userBits[seat] = 0;
    this.countedFrom[seat] = NaN;
  }

  onGrant(seat: number, now: number, rateBps: number): void {
    const bits = rateBps * this.config.slotSeconds;
    this.catchUp(seat);
    this.grantedBits[seat] += bits;
    if (!this.confirms[seat]) this.assume(seat, now, bits);
  }

  onFree(seat: number, now: number): void {
    this.endUnconfirmed(seat, now);
  }

  /** Before the report's conditions are taken. `listed` has the seat of each of its users. */
  take(listed: Int32Array, { users, deliveredBits }: Report, now: number): void {
    if (deliveredBits?.length) {
      for (let at = 0; at < users.length; at++) this.confirm(listed[at], now, deliveredBits[at]);
    } else if (this.confirmingUsers > 0) {
      for (let at = 0; at < users.length; at++) this.endUnconfirmed(listed[at], now);
    }
  }

  /** What has counted as delivered since the user's last report. */
  assumedSinceReport(seat: number): number {
    this.catchUp(seat);
    return this.assumedBits[seat];
  }

  /** What it was granted since its last report, if the next is to say what came of that. */
  unconfirmedBits(seat: number): number {
    this.catchUp(seat);
    return this.confirms[seat] ? this.grantedBits[seat] : 0;
  }

  private confirm(seat: number, now: number, bits: number): void {
    this.catchUp(seat);
    const grantedBits = this.grantedBits[seat];
    if (bits > 0 || grantedBits > 0) {
      // What was assumed cannot be taken back, since counters only rise.
      this.deliver(seat, now, Math.max(0, bits - this.assumedBits[seat]));
      for (const part of this.seats.audience.onCorrection) {
        part.onCorrection(seat, now, bits - grantedBits);
      }
    }
    this.confirmingUsers += 1 - this.confirms[seat];
    this.confirms[seat] = 1;
  }

  private endUnconfirmed(seat: number, now: number): void {
    if (!this.confirms[seat]) return;
    this.catchUp(seat);
    this.assume(seat, now, this.grantedBits[seat]);
    this.confirms[seat] = 0;
    this.confirmingUsers--;
  }

  private catchUp(seat: number): void {
    const reportedAt = this.conditions.reportedAt[seat];
    if (this.countedFrom[seat] === reportedAt) return;
    this.countedFrom[seat] = reportedAt;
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
