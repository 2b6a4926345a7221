import { sum } from '../core/arithmetic.js';

/** Twice the period of the synchronisation blocks, which take part of a slot. */
const WINDOW_SLOTS = 40;
const LEAST_SHARE = 0.9;
/** Steering is checked this often even with no suspicion, and tried again after it was stopped. */
const RECHECK_SLOTS = 60_000;

/**
 * Sees that steering does not cost the cell. When slots look emptier than they could be, it lets
 * the radio's own scheduler run for a moment, and compares.
 */
export class Guard {
  /** The radio wastes part of the slot if one UE is to have it all. */
  spreads = false;
  private state: 'steering' | 'comparing' | 'stopped' = 'steering';
  private sizes: number[] = [];
  private slotsInState = 0;
  private steeredSize = 0;
  private largestSize = 0;
  private ownSize: number | undefined;

  constructor(private readonly onStop: (share: number) => void) {}

  get allowsSteering(): boolean {
    return this.state === 'steering';
  }

  /** Of every slot: how much of it was used, in any one unit. */
  see(size: number): void {
    this.largestSize = Math.max(this.largestSize, size);
  }

  /** Of a slot with enough data to fill it. */
  hear(size: number, scheduler: 'ours' | 'own', isCrowded: boolean): void {
    const isDue = ++this.slotsInState >= RECHECK_SLOTS;
    if (this.state === 'stopped') return isDue ? this.enter('steering') : undefined;
    if (this.allowsSteering !== (scheduler === 'ours')) return;
    if (this.sizes.push(size) < WINDOW_SLOTS) return;
    const meanSize = sum(this.sizes.splice(0)) / WINDOW_SLOTS;
    if (this.state === 'comparing') return this.judge(meanSize, isCrowded);
    this.steeredSize = meanSize;
    const expected = this.ownSize ?? (this.largestSize || Infinity);
    if (isDue || meanSize < LEAST_SHARE * expected) this.enter('comparing');
  }

  private judge(ownSize: number, isCrowded: boolean): void {
    this.ownSize = ownSize;
    if (this.steeredSize >= LEAST_SHARE * ownSize) return this.enter('steering');
    // A crowd costs a part of every slot. Whole empty ones have another cause.
    if (isCrowded && !this.spreads && this.steeredSize > 0) {
      this.spreads = true;
      return this.enter('steering');
    }
    this.enter('stopped');
    this.onStop(this.steeredSize / ownSize);
  }

  private enter(state: Guard['state']): void {
    this.state = state;
    this.sizes = [];
    this.slotsInState = 0;
  }
}
