import { setImmediate, setTimeout } from 'node:timers/promises';

/** Flat out, a loop still yields this often, so that signals and progress bars get their turn. */
const YIELD_EVERY_SLOTS = 4096;

/** Holds a loop to a multiple of real time. */
export class Pace {
  private readonly startedAt = performance.now();
  private readonly slotMs: number;

  /** Without a speed, flat out. */
  constructor(
    slotSeconds: number,
    speed = Infinity,
    private readonly signal?: AbortSignal,
  ) {
    this.slotMs = (1000 * slotSeconds) / speed;
  }

  /**
   * What to await before this slot, if anything. Timers are too coarse for single slots, so
   * slots are due by the clock, and those that a late timer delayed follow at once.
   */
  before(slot: number): Promise<void> | undefined {
    if (this.slotMs > 0) {
      const earlyMs = this.startedAt + slot * this.slotMs - performance.now();
      // An abort only ends the wait; the loop sees it for itself.
      if (earlyMs > 0)
        return setTimeout(earlyMs, undefined, { signal: this.signal }).catch(() => undefined);
    }
    return slot % YIELD_EVERY_SLOTS === 0 ? setImmediate() : undefined;
  }
}
