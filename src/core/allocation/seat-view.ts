import type { CellConfig } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Candidate } from '../rules/rule.js';
import { ServedRates } from './served-rates.js';
import type { UserColumns } from '../users/seats.js';

/** Shows a rule one seat at a time. Each value is worked out only if the rule asks for it. */
export class SeatView implements Candidate {
  seat = 0;
  condition = 0;
  now = 0;
  typicalSizeBits = NaN;
  readonly servedRates: ServedRates;
  private readonly ratesBps: Float64Array;
  private readonly slotSeconds: number;

  constructor(
    public columns: UserColumns,
    ladder: RateLadder,
    config: CellConfig,
  ) {
    this.slotSeconds = config.slotSeconds;
    this.servedRates = new ServedRates(config.pfWindowSlots);
    this.ratesBps = ladder.ratesBps;
  }

  get user(): number {
    return this.columns.id[this.seat];
  }

  get classIndex(): number {
    return this.columns.classIndex[this.seat];
  }

  get cost(): number {
    return this.columns.cost[this.seat];
  }

  get rateBps(): number {
    return this.ratesBps[this.condition];
  }

  get slotBits(): number {
    return this.rateBps * this.slotSeconds;
  }

  get mu(): number {
    return this.toMu(this.rateBps);
  }

  get gain(): number {
    return this.toMu(this.columns.gainBps[this.seat * this.ratesBps.length + this.condition]);
  }

  get meanMu(): number {
    // A user that has shown only rate 0 so far is taken at its word now.
    return this.toMu(this.columns.meanRateBps[this.seat] || this.rateBps);
  }

  get bestMu(): number {
    return this.toMu(Math.max(this.columns.bestRateBps[this.seat], this.rateBps));
  }

  get probability(): number {
    return this.columns.q[this.seat * this.ratesBps.length + this.condition];
  }

  get percentile(): number {
    // Taken from the top, so that the best condition gives exactly 1.
    const { ratesBps, rateBps } = this;
    const row = this.seat * ratesBps.length;
    let above = 0;
    for (let other = 0; other < ratesBps.length; other++) {
      if (ratesBps[other] > rateBps) above += this.columns.q[row + other];
    }
    return Math.max(0, 1 - above);
  }

  get bitsLeft(): number {
    return this.columns.bitsLeft[this.seat];
  }

  get averageRateBps(): number {
    return this.servedRates.averageBps(this.columns, this.seat);
  }

  get waitSlots(): number {
    return this.now - this.columns.waitingSince[this.seat];
  }

  private toMu(rateBps: number): number {
    return rateBps * this.columns.muPerBps[this.seat];
  }
}
