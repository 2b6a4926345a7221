/** Pearson's correlation of successive values, leaving out pairs with a missing one (NaN). */
export class LagCorrelation {
  /** Sums are taken around the first value, so a constant series has a variance of exactly 0. */
  private origin = NaN;
  private previous = NaN;
  private pairs = 0;
  private sumX = 0;
  private sumY = 0;
  private sumXX = 0;
  private sumYY = 0;
  private sumXY = 0;

  add(value: number, times: number): void {
    if (Number.isNaN(this.origin)) this.origin = value;
    const centred = value - this.origin;
    this.addPairs(this.previous, centred, 1);
    if (times > 1) this.addPairs(centred, centred, times - 1);
    this.previous = centred;
  }

  result(): number | undefined {
    const { pairs, sumX, sumY } = this;
    const spread = (pairs * this.sumXX - sumX * sumX) * (pairs * this.sumYY - sumY * sumY);
    return spread > 0 ? (pairs * this.sumXY - sumX * sumY) / Math.sqrt(spread) : undefined;
  }

  private addPairs(x: number, y: number, count: number): void {
    if (Number.isNaN(x + y)) return;
    this.pairs += count;
    this.sumX += count * x;
    this.sumY += count * y;
    this.sumXX += count * x * x;
    this.sumYY += count * y * y;
    this.sumXY += count * x * y;
  }
}
