import type { CellConfig } from '../config/options.js';
import type { Arrival, SlotReport } from '../messages.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/** How many flows the typical size is averaged over. */
const SIZE_WINDOW = 1000;

/** What each user has left to receive, and so whether it waits. */
export class Backlogs implements SeatListener {
  /** The last reported backlog, or else the announced size, less grants since. NaN if unknown. */
  bitsLeft = new Float64Array(0);
  /** 1 while the reported backlog is 0. */
  idle = new Uint8Array(0);
  typicalSizeBits = NaN;
  private idleUsers = 0;
  private sizesSeen = 0;

  constructor(
    private readonly config: CellConfig,
    private readonly seats: Seats,
  ) {
    seats.listen(this);
  }

  get waitingUsers(): number {
    return this.seats.count - this.idleUsers;
  }

  onGrow(capacity: number): void {
    this.bitsLeft = grown(this.bitsLeft, capacity);
    this.idle = grown(this.idle, capacity);
  }

  onAdd(seat: number, _now: number, { sizeBits }: Arrival): void {
    this.bitsLeft[seat] = sizeBits ?? NaN;
    this.idle[seat] = 0;
    if (sizeBits) this.noteSize(sizeBits);
  }

  onFree(seat: number): void {
    this.idleUsers -= this.idle[seat];
  }

  /** Takes a grant off the backlog, and says whether that is now covered. */
  drain(seat: number, rateBps: number): boolean {
    if (!((this.bitsLeft[seat] -= rateBps * this.config.slotSeconds) <= 0)) return false;
    // Only the client ends a flow, so if the user stays, its backlog is unknown.
    this.bitsLeft[seat] = NaN;
    return true;
  }

  /** `listed` has the seat of each of the report's users. */
  take(listed: Int32Array, { users, backlogBits }: SlotReport, now: number): void {
    if (backlogBits?.length) {
      for (let at = 0; at < users.length; at++) this.set(listed[at], backlogBits[at], now);
    } else if (this.idleUsers > 0) {
      for (let at = 0; at < users.length; at++) {
        if (this.idle[listed[at]]) this.set(listed[at], NaN, now);
      }
    }
  }

  /** NaN says that the user has something to send, but not how much. */
  private set(seat: number, bits: number, now: number): void {
    const { bitsLeft, idle } = this;
    // The first backlog of a flow or of a burst is its size.
    if (bits > 0 && !(bitsLeft[seat] > 0)) this.noteSize(bits);
    bitsLeft[seat] = bits;
    const isIdle = bits === 0 ? 1 : 0;
    if (isIdle === idle[seat]) return;
    idle[seat] = isIdle;
    this.idleUsers += isIdle ? 1 : -1;
    for (const part of this.seats.audience.onWaitChange) part.onWaitChange(seat, now, !isIdle);
  }

  private noteSize(bits: number): void {
    const mean = this.sizesSeen > 0 ? this.typicalSizeBits : 0;
    this.sizesSeen = Math.min(this.sizesSeen + 1, SIZE_WINDOW);
    this.typicalSizeBits = mean + (bits - mean) / this.sizesSeen;
  }
}
