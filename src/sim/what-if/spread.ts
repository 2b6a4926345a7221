import { sum } from '../../core/arithmetic.js';
import { halfWidth95, mean } from '../../core/statistics.js';
import type { RadioUser } from '../world/radio-user.js';

/** Few enough that each outlasts the queues' memory. */
const BATCHES = 10;

/** With its 95% interval. */
export interface Ratio {
  value: number;
  low: number;
  high: number;
}

/** Each batch's part in the logarithm of the ratio of two runs' totals, to the first order. */
export function partsInRatio(own: readonly number[], theirs: readonly number[]): number[] {
  const [ownMean, theirMean] = [mean(own), mean(theirs)];
  return own.map((value, batch) => value / ownMean - theirs[batch] / theirMean);
}

/**
 * How a run's outcome is spread over the recording. Runs meet the same traffic and channels, so
 * setting them side by side in each batch of slots takes out most of the noise.
 */
export class Spread {
  /** The slots that downloads were open for, which add up to their times. */
  private readonly openSlots = Array<number>(BATCHES).fill(0);
  private readonly bulkBits = new Map<RadioUser, number[]>();

  constructor(private readonly slots: number) {}

  /** There is no download to time, so bulk users' rates are all that it can be judged by. */
  get isBacklogged(): boolean {
    return sum(this.openSlots) === 0 && this.bulkBits.size > 0;
  }

  hear(now: number, openDownloads: number, users: readonly RadioUser[]): void {
    const batchOf = (slot: number): number => Math.floor((BATCHES * slot) / this.slots);
    const batch = batchOf(now);
    this.openSlots[batch] += openDownloads;
    if (batchOf(now + 1) === batch) return;
    for (const user of users.filter(({ kind }) => kind === 'bulk')) {
      const bits = this.bulkBits.get(user) ?? Array<number>(BATCHES).fill(0);
      bits[batch] = user.deliveredBits - sum(bits);
      this.bulkBits.set(user, bits);
    }
  }

  /**
   * Of the mean download time, or with no downloads of the bulk users' geometric mean rate.
   * `methodError` is a share, which adds to the noise as an independent error does.
   */
  ratioTo(base: Spread, methodError: number): Ratio | null {
    const [own, theirs] = [this, base].map(({ openSlots, bulkBits }) =>
      base.isBacklogged ? [...bulkBits.values()] : [openSlots],
    );
    const value = Math.exp(mean(own.map((each, at) => Math.log(sum(each) / sum(theirs[at])))));
    const bySeries = own.map((each, at) => partsInRatio(each, theirs[at]));
    const parts = this.openSlots.map((_, batch) => mean(bySeries.map((each) => each[batch])));
    const factor = Math.exp(Math.hypot(halfWidth95(parts) || 0, methodError));
    return Number.isFinite(value) ? { value, low: value / factor, high: value * factor } : null;
  }
}
