import { type Batch, FadingCounts } from './fading-counts.js';

/** Users that never move would make it infinite, and their own reports would never count. */
const LONGEST_CORRELATION_REPORTS = 2000;

/** What a group of users has reported, and how fast their channels move. */
export class Pool {
  readonly seen: FadingCounts;
  /** How many reports make one independent sample. */
  correlationReports = 1;
  private squaredSteps = 0;

  constructor(conditions: number) {
    this.seen = new FadingCounts(conditions);
  }

  add(batch: Batch): void {
    this.squaredSteps = this.squaredSteps * this.seen.add(batch) + batch.squaredSteps;
    const { counts, total } = this.seen;
    let mean = 0;
    let meanSquare = 0;
    for (let condition = 0; condition < counts.length; condition++) {
      mean += counts[condition] * condition;
      meanSquare += counts[condition] * condition * condition;
    }
    const variance = meanSquare / total - (mean / total) ** 2;
    // With lag-1 correlation r, the mean squared step is 2 * variance * (1 - r), and the
    // correlation time is (1 + r) / (1 - r). The added step keeps the divisor above 0.
    const reports = (4 * variance * total) / (this.squaredSteps + 1) - 1;
    this.correlationReports = Math.min(LONGEST_CORRELATION_REPORTS, Math.max(1, reports));
  }
}
