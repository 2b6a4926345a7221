/** Bucket counts as plain numbers, cheap enough for every slot. */
export interface Histogram {
  /** Upper bounds, ascending. */
  readonly bounds: readonly number[];
  /** One per bound, not cumulative, and a last one for what lies above them all. */
  readonly counts: number[];
  sum: number;
}

/** For flows and bursts. */
export const DOWNLOAD_BUCKETS_SECONDS = [
  0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 60, 300,
];

export function createHistogram(bounds: readonly number[]): Histogram {
  return { bounds, counts: new Array<number>(bounds.length + 1).fill(0), sum: 0 };
}

export function observe(histogram: Histogram, value: number): void {
  let bucket = 0;
  while (bucket < histogram.bounds.length && value > histogram.bounds[bucket]) bucket++;
  histogram.counts[bucket]++;
  histogram.sum += value;
}

export function copyOf(histogram: Histogram): Histogram {
  return { ...histogram, counts: [...histogram.counts] };
}
