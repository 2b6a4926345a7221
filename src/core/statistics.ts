import { sum } from './arithmetic.js';

/** Student's t at 97.5% for 1 to 10 degrees of freedom. */
const T_975 = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

/** Few enough that each batch outlasts the queue's memory, and enough for a usable variance. */
const BATCHES = 16;

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** Half the width of the 95% interval for the mean of independent values. Null for fewer than 2. */
export function halfWidth95(values: readonly number[]): number | null {
  const freedom = values.length - 1;
  if (freedom < 1) return null;
  const centre = mean(values);
  const variance = sum(values.map((value) => (value - centre) ** 2)) / freedom;
  // Past the table, the Cornish-Fisher series is right to three digits.
  const t = T_975[freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
  return t * Math.sqrt(variance / values.length);
}

/** The same for a correlated series, by the method of batch means. */
export function batchHalfWidth95(series: readonly number[]): number | null {
  if (series.length < BATCHES) return null;
  const edge = (batch: number): number => Math.floor((batch * series.length) / BATCHES);
  return halfWidth95(
    Array.from({ length: BATCHES }, (_, batch) => mean(series.slice(edge(batch), edge(batch + 1)))),
  );
}

export function countOne(countByValue: Map<number, number>, value: number): void {
  countByValue.set(value, (countByValue.get(value) ?? 0) + 1);
}

/** The least value that at least `share` of the counted values do not exceed. */
export function quantile(countByValue: ReadonlyMap<number, number>, share: number): number {
  let toPass = share * sum(countByValue.values());
  for (const [value, count] of [...countByValue].sort(([a], [b]) => a - b)) {
    if ((toPass -= count) <= 0) return value;
  }
  return NaN;
}
