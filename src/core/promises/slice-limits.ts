import { sum } from '../arithmetic.js';
import type { CellConfig } from '../config/options.js';
import type { Slice } from '../config/promise-terms.js';
import { Allowance } from './allowance.js';

/** Of the whole cell's time that a slice may save up: two points of a second. */
const SAVED_SECONDS = 0.018;
/** Less than this is rounding. */
const LEAST_SLOTS = 1e-9;

/**
 * Holds slices to their maximum, and keeps dedicated shares from all others. Amounts are in slots
 * of the whole cell. The index after the last slice stands for the users that have none.
 */
export class SliceLimits {
  private readonly tops: Allowance[];
  private readonly dedicated: Allowance[];
  /** What is dedicated to nobody. */
  private readonly shared = new Allowance();
  private readonly savedSlots: number;

  constructor({ slices, slotSeconds }: CellConfig) {
    this.tops = Array.from({ length: slices.length + 1 }, () => new Allowance());
    this.dedicated = this.tops.map(() => new Allowance());
    this.savedSlots = Math.max(1, SAVED_SECONDS / slotSeconds);
  }

  /** Any band that is still free is being kept for a slice. */
  get keepsBandsEmpty(): boolean {
    return this.shared.left <= LEAST_SLOTS;
  }

  openSlot(slices: readonly Slice[], freeShare: number): void {
    const refill = (allowance: Allowance, percent: number): void =>
      allowance.refill((freeShare * percent) / 100, percent > 0 ? this.savedSlots : 0);
    this.tops.forEach((top, at) => {
      refill(top, slices.at(at)?.maxPercent ?? 100);
      refill(this.dedicated[at], slices.at(at)?.dedicatedPercent ?? 0);
    });
    refill(this.shared, 100 - sum(slices.map(({ dedicatedPercent }) => dedicatedPercent)));
  }

  isOpen(slice: number): boolean {
    return this.tops[slice].left > LEAST_SLOTS && this.sourceOf(slice).left > LEAST_SLOTS;
  }

  charge(slice: number, slots: number): void {
    this.sourceOf(slice).left -= slots;
    this.tops[slice].left -= slots;
  }

  private sourceOf(slice: number): Allowance {
    return this.dedicated[slice].left > LEAST_SLOTS ? this.dedicated[slice] : this.shared;
  }
}
