import { median } from '../src/core/arithmetic.js';

export function percentile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

/** Each round has the same figures, in the same order. Gives the median of each. */
export function medianOfEach(rounds: readonly (readonly number[])[]): number[] {
  return rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
}
