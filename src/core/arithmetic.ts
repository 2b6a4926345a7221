export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Scaled to sum to 1. All zeros stay so. */
export function normalized(weights: Iterable<number>): number[] {
  const total = sum(weights) || 1;
  return Array.from(weights, (weight) => weight / total);
}

/** The lower median, or NaN of nothing. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? NaN;
}
