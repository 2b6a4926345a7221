/**
 * A histogram forgets by a factor e in this many independent samples, unless `memorySeconds` pass
 * first. That leaves a noise of about 0.005 in each probability.
 */
const MEMORY_SAMPLES = 5000;

/** One user's reports since its last refresh. */
export class Batch {
  readonly counts: Float64Array;
  reports = 0;
  squaredSteps = 0;
  /** How many reports of this user's channel make one independent sample. */
  correlationReports = 1;
  now = 0;

  constructor(
    conditions: number,
    private readonly memorySlots: number,
  ) {
    this.counts = new Float64Array(conditions);
  }

  /** The share that stays of a histogram last added to in slot `since`, when this batch joins it. */
  keptSince(since: number, memories = 1): number {
    const samples = this.reports / this.correlationReports;
    return Math.exp(-(this.now - since) / (memories * this.memorySlots) - samples / MEMORY_SAMPLES);
  }
}

/** How often each condition was reported, with older reports fading. */
export class FadingCounts {
  readonly counts: Float64Array;
  total = 0;
  private addedAt = 0;

  /** It remembers for this many times `memorySeconds`. */
  constructor(
    conditions: number,
    private readonly memories = 1,
  ) {
    this.counts = new Float64Array(conditions);
  }

  /** Returns the share of the earlier counts that stayed. */
  add(batch: Batch): number {
    const { counts } = this;
    const kept = batch.keptSince(this.addedAt, this.memories);
    for (let at = 0; at < counts.length; at++) counts[at] = counts[at] * kept + batch.counts[at];
    this.total = this.total * kept + batch.reports;
    this.addedAt = batch.now;
    return kept;
  }
}
