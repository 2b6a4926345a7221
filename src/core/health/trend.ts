export interface Trend {
  /** Least-squares change per sample. */
  slope: number;
  /** The fitted change over the whole series. */
  growth: number;
  /**
   * Growth in units of how far a random walk with the same steps would stray. It rises without
   * bound for a diverging queue, and falls to 0 for a stable one.
   */
  strength: number;
  /** The largest rise within two samples, which is what a lone jump is spread over at most. */
  leap: number;
}

/** The trend of the last `length` samples. */
export function measureTrend(samples: readonly number[], length = samples.length): Trend {
  const count = Math.min(length, samples.length);
  if (count < 2) return { slope: 0, growth: 0, strength: 0, leap: 0 };
  const first = samples.length - count;
  const meanStep = (samples[samples.length - 1] - samples[first]) / (count - 1);
  let moment = 0;
  let squaredSteps = 0;
  let leap = 0;
  for (let at = 0; at < count; at++) {
    moment += (at - (count - 1) / 2) * (samples[first + at] - samples[first]);
    leap = Math.max(leap, samples[first + at] - samples[first + Math.max(0, at - 2)]);
    if (at > 0) squaredSteps += (samples[first + at] - samples[first + at - 1] - meanStep) ** 2;
  }
  const slope = (12 * moment) / (count * (count * count - 1));
  const growth = slope * (count - 1);
  // Less wandering than one user, or one second of work, is no evidence.
  return { slope, growth, leap, strength: growth / Math.sqrt(Math.max(1, squaredSteps)) };
}
