/** Data that comes within this part of the budget counts as having come together. */
const GRAIN = 1 / 32;
/** Less than this is rounding. */
const LEAST_BITS = 1e-3;

export interface Punctuality {
  onTimeBits: number;
  /** Data counts here as soon as it is late, so a user that gets nothing shows at once. */
  lateBits: number;
}

/** Works out how long a user's data has waited from its backlog, taking its queue as first in, first out. */
export class Ages {
  /** At the head of the queue. */
  lateBits = 0;
  /** The rest, oldest first. */
  private readonly arrivals: { slot: number; bits: number }[] = [];
  private queuedBits = 0;
  /** Gone from the backlog and not yet confirmed, as while an acknowledgement is on its way. */
  private inFlightBits = 0;

  constructor(
    private readonly budgetSlots: number,
    private readonly counts: Punctuality,
  ) {}

  /** Once a slot, with what was delivered since the last. */
  take(now: number, queuedBits: number, deliveredBits: number): void {
    const goneBits = Math.max(0, this.queuedBits - queuedBits, deliveredBits - this.inFlightBits);
    this.inFlightBits = queuedBits > 0 ? this.inFlightBits + goneBits - deliveredBits : 0;
    // A radio can send data before any report has shown it.
    this.counts.onTimeBits += this.remove(goneBits);
    this.add(now, queuedBits - Math.max(0, this.queuedBits - goneBits));
    this.queuedBits = queuedBits;
    const { arrivals } = this;
    for (; arrivals.length > 0 && this.slotsLeft(now) <= 0; arrivals.shift()) {
      this.lateBits += arrivals[0].bits;
      this.counts.lateBits += arrivals[0].bits;
    }
  }

  /** For the oldest data that is not yet late, this slot included. */
  slotsLeft(now: number): number {
    return this.arrivals.length > 0 ? this.arrivals[0].slot + this.budgetSlots - now : Infinity;
  }

  /** The least steady pace, in bits a slot, that sends all of it with `spareSlots` left. */
  pace(now: number, grantedBits: number, spareSlots: number): number {
    let pace = 0;
    let bitsSoFar = -grantedBits;
    for (const { slot, bits } of this.arrivals) {
      if ((bitsSoFar += bits) <= LEAST_BITS) continue;
      const slots = slot + this.budgetSlots - spareSlots - now;
      if (slots <= 1) return Infinity;
      pace = Math.max(pace, bitsSoFar / slots);
    }
    return pace;
  }

  /** Returns how much of it was not late. */
  private remove(goneBits: number): number {
    const { arrivals } = this;
    const onTimeBits = Math.max(0, goneBits - this.lateBits);
    this.lateBits = this.lateBits - goneBits > LEAST_BITS ? this.lateBits - goneBits : 0;
    for (let bits = onTimeBits; bits > 0 && arrivals.length > 0;) {
      const left = (arrivals[0].bits -= bits);
      if (left <= LEAST_BITS) arrivals.shift();
      bits = -left;
    }
    return onTimeBits;
  }

  private add(now: number, bits: number): void {
    if (bits <= LEAST_BITS) return;
    const last = this.arrivals.at(-1);
    if (last && now - last.slot < GRAIN * this.budgetSlots) last.bits += bits;
    else this.arrivals.push({ slot: now, bits });
  }
}
