import { sum } from '../arithmetic.js';
import { Refusal, type RefusalReason, quote } from '../input-error.js';
import { POSITIVE, type Range, between, outOfRange } from '../ranges.js';
import { FIVE_QIS, radioBudgetSeconds } from './five-qi.js';
import { type CellLimits, checkLimit, checkNameLength } from './limits.js';

/** What a class promises to each of its users. */
export interface PromiseTerms {
  /** It gets this much over any 2 s, if it has the data (GBR). */
  guaranteedBps?: number;
  /** And no more than this (MBR). */
  maxBps?: number;
  /** The longest that its data should wait here. */
  delayBudgetSeconds?: number;
  /** A standard 5QI or QCI. It fills in the budget, and says which promise goes first. */
  fiveQi?: number;
  /** The name of one of the cell's slices. */
  slice?: string;
}

/** Shares of the bands that are not busy, as in TS 28.541's RRM policy. */
export interface SliceOptions {
  name: string;
  /** What it gets while it has data. What it leaves is lent. Default: its dedicated share. */
  minPercent?: number;
  /** Default 100. */
  maxPercent?: number;
  /** The part of the minimum that stays empty when unused. Default 0. */
  dedicatedPercent?: number;
}

export type Slice = Required<SliceOptions>;

const PERCENT = between(0, 100);
const FIVE_QI: Range = {
  words: `one of the standard's: ${FIVE_QIS.join(', ')}`,
  holds: (value) => FIVE_QIS.includes(value),
};
/** Thirds that were typed as 33.34 still make a whole. */
const MOST_PERCENT_IN_ALL = 100.05;

export function hasTerms(terms: PromiseTerms): boolean {
  return !!(terms.guaranteedBps ?? terms.maxBps ?? terms.delayBudgetSeconds ?? terms.fiveQi);
}

/** Those that are given, and what a 5QI fills in. */
export function resolveTerms(
  given: PromiseTerms & { name: string },
  place: string,
  slices: readonly Slice[],
): PromiseTerms {
  const { guaranteedBps, maxBps, fiveQi, slice } = given;
  const { delayBudgetSeconds = radioBudgetSeconds(fiveQi) } = given;
  const refusal = (fault: string): Refusal =>
    new Refusal('invalid_configure', `${place} ${quote(given.name)}: ${fault}`);
  const check = (field: string, value: number | undefined, range: Range): void => {
    if (value !== undefined && !range.holds(value))
      throw outOfRange('invalid_configure', `${place}.${field}`, value, range);
  };
  check('guaranteed_bps', guaranteedBps, POSITIVE);
  check('max_bps', maxBps, POSITIVE);
  check('five_qi', fiveQi, FIVE_QI);
  check('delay_budget_seconds', delayBudgetSeconds, POSITIVE);
  if ((guaranteedBps ?? 0) > (maxBps ?? Infinity))
    throw refusal(`guaranteed_bps is ${guaranteedBps}, which is above max_bps (${maxBps})`);
  if (slice && !slices.some(({ name }) => name === slice))
    throw refusal(`slice is ${quote(slice)}, but ${namesOf(slices)}`);
  const terms = { guaranteedBps, maxBps, delayBudgetSeconds, fiveQi, slice };
  return Object.fromEntries(Object.entries(terms).filter(([, value]) => value));
}

/** What is wrong with a list of slices by its size alone. */
export function checkSliceLengths(slices: readonly SliceOptions[], limits: CellLimits): void {
  checkLimit('length of slices', slices.length, 'max_classes', limits.classes);
  slices.forEach(({ name }, at) => checkNameLength(`slices[${at}].name`, name ?? '', limits));
}

export function resolveSlices(given: readonly SliceOptions[], limits: CellLimits): Slice[] {
  checkSliceLengths(given, limits);
  return checkSum(resolveEach(given, 'invalid_configure'), 'invalid_configure');
}

/** All of a cell's slices, after a report has replaced the shares of some. */
export function withShares(slices: readonly Slice[], given: readonly SliceOptions[]): Slice[] {
  const changed = [...slices];
  resolveEach(given, 'invalid_report').forEach((slice, at) => {
    const place = slices.findIndex(({ name }) => name === slice.name);
    if (place < 0) {
      const message = `slices[${at}].name is ${quote(slice.name)}, but ${namesOf(slices)}`;
      throw new Refusal('invalid_report', message);
    }
    changed[place] = slice;
  });
  return checkSum(changed, 'invalid_report');
}

function namesOf(slices: readonly Slice[]): string {
  if (slices.length === 0) return 'no slices are configured';
  return `the configured slices are ${slices.map(({ name }) => quote(name)).join(', ')}`;
}

function resolveEach(given: readonly SliceOptions[], reason: RefusalReason): Slice[] {
  return given.map((slice, at) => {
    const { name } = slice;
    if (!name) throw new Refusal(reason, `slices[${at}].name is empty`);
    const place = `slices[${at}] ${quote(name)}`;
    if (given.findIndex((other) => other.name === name) < at)
      throw new Refusal(reason, `${place} is listed twice`);
    // A decoded message has null for what is not given.
    const dedicatedPercent = slice.dedicatedPercent ?? 0;
    const [minPercent, maxPercent] = [
      slice.minPercent ?? dedicatedPercent,
      slice.maxPercent ?? 100,
    ];
    const ascending = Object.entries({
      dedicated_percent: dedicatedPercent,
      min_percent: minPercent,
      max_percent: maxPercent,
    });
    ascending.forEach(([field, value], step) => {
      if (!PERCENT.holds(value)) throw outOfRange(reason, `${place}: ${field}`, value, PERCENT);
      const [lesser, least] = ascending[step - 1] ?? [];
      if (least > value)
        throw new Refusal(reason, `${place}: ${lesser} is ${least}, above ${field} (${value})`);
    });
    return { name, minPercent, maxPercent, dedicatedPercent };
  });
}

function checkSum(slices: Slice[], reason: RefusalReason): Slice[] {
  const total = sum(slices.map(({ minPercent }) => minPercent));
  if (total <= MOST_PERCENT_IN_ALL) return slices;
  const parts = slices
    .filter(({ minPercent }) => minPercent > 0)
    .map(({ name, minPercent }) => `${quote(name)} ${minPercent}`);
  throw new Refusal(
    reason,
    `slices: min_percent sums to ${+total.toFixed(6)} (${parts.join(', ')}), but a cell has 100`,
  );
}
