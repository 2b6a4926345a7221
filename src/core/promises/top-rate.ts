import { toSlots } from '../config/options.js';
import { Allowance } from './allowance.js';
import { TOLERANCE, WINDOW_SECONDS } from './guarantee.js';

/** Of its rate that a user may save up, so that it loses nothing by waiting for a good moment. */
const SAVED_SECONDS = 0.15;
/** Just inside the tolerance. */
const MOST = 1 + 0.8 * TOLERANCE;
/** A grant that no report has confirmed may still be on its way, for about so many slots. */
const IN_FLIGHT_SLOTS = 16;

/** Paces a user at its top rate, and holds every window to that rate within the tolerance. */
export class TopRate {
  private readonly allowance = new Allowance();
  private readonly deliveries: { slot: number; bits: number }[] = [];
  private windowBits = 0;
  private inFlightBits = 0;
  private readonly windowSlots: number;

  constructor(
    private readonly bps: number,
    private readonly slotSeconds: number,
  ) {
    this.windowSlots = toSlots(WINDOW_SECONDS, slotSeconds);
  }

  /** Once a slot, with what was delivered since the last. */
  take(now: number, deliveredBits: number): void {
    const { allowance, deliveries, bps } = this;
    allowance.left -= deliveredBits;
    allowance.refill(bps * this.slotSeconds, bps * SAVED_SECONDS);
    this.inFlightBits = Math.max(0, this.inFlightBits - deliveredBits) * (1 - 1 / IN_FLIGHT_SLOTS);
    if (deliveredBits > 0) deliveries.push({ slot: now - 1, bits: deliveredBits });
    this.windowBits += deliveredBits;
    for (; deliveries[0]?.slot <= now - this.windowSlots; deliveries.shift())
      this.windowBits -= deliveries[0].bits;
  }

  noteGrant(bits: number): void {
    this.inFlightBits += bits;
  }

  allows(bits: number): boolean {
    if (this.allowance.left <= this.inFlightBits) return false;
    // A single grant may be more than a whole window's worth.
    if (this.deliveries.length === 0) return true;
    const mostBits = MOST * this.bps * this.windowSlots * this.slotSeconds;
    return this.windowBits + this.inFlightBits + bits < mostBits;
  }
}
