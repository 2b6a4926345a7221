import type { UserColumns } from '../users/seats.js';

/** A cell's rates on one band, and their order. A client's own table need not ascend. */
export class RateLadder {
  readonly ratesBps: Float64Array;
  readonly bestFirst: Uint8Array;

  constructor(cellRatesBps: readonly number[], bands: number) {
    this.ratesBps = Float64Array.from(cellRatesBps, (rate) => rate / bands);
    this.bestFirst = Uint8Array.from(cellRatesBps.keys()).sort(
      (a, b) => cellRatesBps[b] - cellRatesBps[a],
    );
  }

  /** Makes `q` the distribution that rules see for this seat. */
  setDistribution(columns: UserColumns, seat: number, q: Float64Array): void {
    const { ratesBps, bestFirst } = this;
    const row = seat * ratesBps.length;
    let chanceAbove = 0;
    let rateAbove = 0;
    let gainBps = 0;
    let meanRateBps = 0;
    let bestRateBps = 0;
    for (let rung = 0; rung < bestFirst.length; rung++) {
      const condition = bestFirst[rung];
      const rate = ratesBps[condition];
      // Summed rung by rung, the gain is exactly 0 in the best condition and never negative.
      gainBps += chanceAbove * (rateAbove - rate);
      columns.gainBps[row + condition] = gainBps;
      columns.q[row + condition] = q[condition];
      if (chanceAbove === 0) bestRateBps = rate;
      chanceAbove += q[condition];
      rateAbove = rate;
      meanRateBps += q[condition] * rate;
    }
    columns.meanRateBps[seat] = meanRateBps;
    columns.bestRateBps[seat] = bestRateBps;
  }
}
