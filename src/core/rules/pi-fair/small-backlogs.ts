import { type SeatListener, grown } from '../../users/seat-events.js';

/** A backlog is small if the cell can send all of it, since it was last empty, in this time. */
const SMALL_SECONDS = 0.008;
/** The user then rests this many times as long, so a sender that trickles gets a sixth at most. */
const REST_PER_AIRTIME = 5;
/** However many calls there are, they leave the rest of the cell to the index. */
const MOST_SHARE = 0.9;

/** Knows the backlogs that end at once in any condition: a call's packet, a ping, a handshake. */
export class SmallBacklogs implements SeatListener {
  /** In slots of the whole cell: what the user may still have before its backlog is next empty. */
  private roomSlots = new Float64Array(0);
  private restsUntil = new Float64Array(0);
  private readonly smallSlots: number;
  /** By how many slots small backlogs are over their share of the cell. */
  private excessSlots = 0;
  /** The present slot, or -1 while they must stand back. */
  private openAt = 0;

  constructor(slotSeconds: number) {
    this.smallSlots = Math.max(1, SMALL_SECONDS / slotSeconds);
  }

  onGrow(capacity: number): void {
    this.roomSlots = grown(this.roomSlots, capacity);
    this.restsUntil = grown(this.restsUntil, capacity);
  }

  onAdd(seat: number): void {
    this.roomSlots[seat] = this.smallSlots;
    this.restsUntil[seat] = 0;
  }

  onWaitChange(seat: number, now: number, waiting: boolean): void {
    if (waiting) return;
    this.restsUntil[seat] = now + REST_PER_AIRTIME * (this.smallSlots - this.roomSlots[seat]);
    this.roomSlots[seat] = this.smallSlots;
  }

  openSlot(now: number): void {
    this.excessSlots = Math.max(0, this.excessSlots - MOST_SHARE);
    this.openAt = this.excessSlots < this.smallSlots ? now : -1;
  }

  /** `slotBits` is what the whole cell would carry for the user. An unknown backlog is not small. */
  has(seat: number, backlogBits: number, slotBits: number): boolean {
    return backlogBits <= this.roomSlots[seat] * slotBits && this.restsUntil[seat] <= this.openAt;
  }

  grant(seat: number, slots: number, wasSmall: boolean): void {
    this.roomSlots[seat] = Math.max(0, this.roomSlots[seat] - slots);
    if (wasSmall) this.excessSlots += slots;
  }
}
