import { LEAST_BITS, type RecordedUser } from './recovery.js';

/** A ping, a packet of a call or a handshake: 300 bytes. */
export const SMALL_BITS = 2400;

/** What came into one user's queue and what left it, in the slots in which either did. */
export class Traffic {
  readonly slots: number[] = [];
  readonly arrivedBits: number[] = [];
  readonly goneBits: number[] = [];
  /** How many slots began with a backlog. */
  waitingSlots = 0;
  private bitSlots = 0;
  private mostBits = 0;
  private backlogBits = 0;
  /** It can be below the backlog, which also grows by bits that come back for a retransmission. */
  private queuedBits = 0;
  private heardAt = 0;

  /** The backlog's peak over its mean, while there was one. */
  get peakRatio(): number {
    return (this.mostBits * this.waitingSlots) / this.bitSlots;
  }

  /** In each slot that lists the user. */
  hear({ listedAt, arrivedBits, backlogBits }: RecordedUser): void {
    const slots = this.backlogBits > 0 ? listedAt - this.heardAt : 0;
    this.waitingSlots += slots;
    this.bitSlots += slots * this.backlogBits;
    this.mostBits = Math.max(this.mostBits, backlogBits);
    const goneBits = Math.max(0, this.queuedBits + arrivedBits - backlogBits);
    this.queuedBits += arrivedBits - goneBits;
    this.backlogBits = backlogBits;
    this.heardAt = listedAt;
    if (arrivedBits === 0 && goneBits < LEAST_BITS) return;
    this.slots.push(listedAt);
    this.arrivedBits.push(arrivedBits);
    this.goneBits.push(goneBits);
  }
}
