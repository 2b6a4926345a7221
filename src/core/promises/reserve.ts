import type { CellConfig } from '../config/options.js';

/** What promises leave to others, however much is promised. */
const SHARE = 0.1;
/** Promises may take everything for this long, which a short fade needs. */
const GRACE_SECONDS = 0.2;

/** Keeps promises from taking all that their slice can have. Amounts are in slots of the whole cell. */
export class Reserve {
  /** By slice: how much more than their share the claims have lately had. */
  private readonly excess: Float64Array;
  private readonly mostExcess: number;

  constructor({ slices, slotSeconds }: CellConfig) {
    this.excess = new Float64Array(slices.length + 1);
    this.mostExcess = Math.max(1, (SHARE * GRACE_SECONDS) / slotSeconds);
  }

  isDue(slice: number): boolean {
    return this.excess[slice] >= this.mostExcess;
  }

  noteClaim(slice: number, slots: number): void {
    this.excess[slice] = Math.min(this.excess[slice], this.mostExcess) + SHARE * slots;
  }

  /** The slice's promises could have had these, and another user has. */
  noteOther(slice: number, slots: number): void {
    this.excess[slice] = Math.max(0, this.excess[slice] - (1 - SHARE) * slots);
  }
}
