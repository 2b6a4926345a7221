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
  private backlogBits = 0;
  private heardAt = 0;

  /** In each slot that lists the user. */
  hear({ listedAt, arrivedBits, backlogBits }: RecordedUser): void {
    if (this.backlogBits > 0) this.waitingSlots += listedAt - this.heardAt;
    const goneBits = this.backlogBits + arrivedBits - backlogBits;
    this.backlogBits = backlogBits;
    this.heardAt = listedAt;
    if (arrivedBits === 0 && goneBits < LEAST_BITS) return;
    this.slots.push(listedAt);
    this.arrivedBits.push(arrivedBits);
    this.goneBits.push(goneBits);
  }
}
