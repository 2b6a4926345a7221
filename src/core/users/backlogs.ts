import type { Arrival, Report } from '../messages.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/** How many flows the typical size is averaged over. */
const SIZE_WINDOW = 1000;

/** What each user has left to receive, and so whether it waits. */
export class Backlogs implements SeatListener {
  /** The last reported backlog, or else the announced size, less deliveries since. NaN if unknown. */
  queuedBits = new Float64Array(0);
  /** The same, less also the grants that the client has yet to confirm. */
  bitsLeft = new Float64Array(0);
  /** 1 once a report has given the user's backlog. */
  told = new Uint8Array(0);
  /** 1 while the backlog is 0. */
  idle = new Uint8Array(0);
  typicalSizeBits = NaN;
  private idleUsers = 0;
  private sizesSeen = 0;
  /** The seats whose backlog the last slot's grants covered. */
  private readonly covered: number[] = [];

  constructor(
    private readonly seats: Seats,
    private readonly idlesWhenCovered: boolean,
  ) {
    seats.listen(this);
  }

  get waitingUsers(): number {
    return this.seats.count - this.idleUsers;
  }

  onGrow(capacity: number): void {
    this.queuedBits = grown(this.queuedBits, capacity);
    this.bitsLeft = grown(this.bitsLeft, capacity);
    this.told = grown(this.told, capacity);
    this.idle = grown(this.idle, capacity);
  }

  onAdd(seat: number, _now: number, { sizeBits }: Arrival): void {
    this.queuedBits[seat] = this.bitsLeft[seat] = sizeBits ?? NaN;
    this.told[seat] = this.idle[seat] = 0;
    if (sizeBits) this.noteSize(sizeBits);
  }

  onFree(seat: number): void {
    this.idleUsers -= this.idle[seat];
    this.bitsLeft[seat] = NaN;
  }

  onDelivery(seat: number, _now: number, bits: number): void {
    this.queuedBits[seat] = Math.max(0, this.queuedBits[seat] - bits);
  }

  onCorrection(seat: number): void {
    if (this.queuedBits[seat] > 0) this.bitsLeft[seat] = this.queuedBits[seat];
    else if (!this.told[seat]) this.forget(seat);
  }

  /** Takes a grant off the backlog, and says whether that is now covered. */
  drain(seat: number, bits: number): boolean {
    if (!((this.bitsLeft[seat] -= bits) <= 0)) return false;
    this.bitsLeft[seat] = 0;
    this.covered.push(seat);
    return true;
  }

  /** `listed` has the seat of each of the report's users. */
  take(listed: Int32Array, { users, backlogBits }: Report, now: number): void {
    const { bitsLeft, idle, covered } = this;
    if (backlogBits?.length) {
      for (let at = 0; at < users.length; at++) this.set(listed[at], backlogBits[at], now);
    } else if (this.idleUsers > 0 || covered.length > 0) {
      // Listed with no backlog, a user has something to send, but does not say how much.
      for (let at = 0; at < users.length; at++) {
        const seat = listed[at];
        if (bitsLeft[seat] !== 0 && !idle[seat]) continue;
        this.forget(seat);
        this.setIdle(seat, 0, now);
      }
    }
    for (let seat; (seat = covered.pop()) !== undefined;) {
      if (bitsLeft[seat] !== 0) continue;
      // A size is no such promise: only the client ends a flow.
      if (this.told[seat] && this.idlesWhenCovered) this.setIdle(seat, 1, now);
      else if (!idle[seat]) this.forget(seat);
    }
  }

  private set(seat: number, bits: number, now: number): void {
    // The first backlog of a flow or of a burst is its size.
    if (bits > 0 && !(this.queuedBits[seat] > 0)) this.noteSize(bits);
    this.queuedBits[seat] = this.bitsLeft[seat] = bits;
    this.told[seat] = 1;
    this.setIdle(seat, bits === 0 ? 1 : 0, now);
  }

  private forget(seat: number): void {
    this.bitsLeft[seat] = NaN;
    // Grants that the client has yet to confirm may fail, and leave the rest in the queue.
    if (this.queuedBits[seat] === 0) this.queuedBits[seat] = NaN;
  }

  private setIdle(seat: number, idle: 0 | 1, now: number): void {
    if (idle === this.idle[seat]) return;
    this.idle[seat] = idle;
    this.idleUsers += idle ? 1 : -1;
    for (const part of this.seats.audience.onWaitChange) part.onWaitChange(seat, now, !idle);
  }

  private noteSize(bits: number): void {
    const mean = this.sizesSeen > 0 ? this.typicalSizeBits : 0;
    this.sizesSeen = Math.min(this.sizesSeen + 1, SIZE_WINDOW);
    this.typicalSizeBits = mean + (bits - mean) / this.sizesSeen;
  }
}
