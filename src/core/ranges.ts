import { sum } from './arithmetic.js';
import { Refusal, type RefusalReason } from './input-error.js';

/** Far beyond any real value, yet no product or sum of such numbers overflows. */
export const LARGEST = 1e30;
const SMALLEST = 1e-30;

/** What a number has to be, in words and as a test that NaN fails. */
export interface Range {
  words: string;
  holds(value: number): boolean;
}

export const POSITIVE: Range = {
  words: `above 0 (from ${SMALLEST} to ${LARGEST})`,
  holds: (value) => value >= SMALLEST && value <= LARGEST,
};

export const NOT_NEGATIVE: Range = {
  words: `0 or ${POSITIVE.words}`,
  holds: (value) => value === 0 || POSITIVE.holds(value),
};

export const UINT32: Range = {
  words: 'a whole number from 0 to 4294967295',
  holds: (value) => value >>> 0 === value,
};

export function between(least: number, most: number): Range {
  return { words: `from ${least} to ${most}`, holds: (value) => value >= least && value <= most };
}

export function wholeBetween(least: number, most: number): Range {
  return {
    words: `a whole number from ${least} to ${most}`,
    holds: (value) => Number.isInteger(value) && value >= least && value <= most,
  };
}

export function outOfRange(
  reason: RefusalReason,
  field: string,
  value: number,
  range: Range,
): Refusal {
  return new Refusal(reason, `${field} is ${value}, but must be ${range.words}`);
}

/** Loose enough for probabilities that were typed with four decimals or held in 32-bit floats. */
const SUM_TOLERANCE = 1e-3;

/** What keeps these values from being a distribution, or undefined. */
export function distributionFault(values: readonly number[]): string | undefined {
  const bad = values.findIndex((value) => !(value >= 0 && value <= 1));
  if (bad >= 0) return `[${bad}] is ${values[bad]}, but must be from 0 to 1`;
  const total = sum(values);
  if (Math.abs(total - 1) > SUM_TOLERANCE) return ` sum to ${+total.toPrecision(6)}, not to 1`;
  return undefined;
}
