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
}
