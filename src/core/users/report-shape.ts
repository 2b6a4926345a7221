import { type CellLimits, checkLimit } from '../config/limits.js';
import type { CellConfig } from '../config/options.js';
import { checkSliceLengths } from '../config/promise-terms.js';
import { Refusal } from '../input-error.js';
import type { Report } from '../messages.js';
import { LARGEST, POSITIVE, type Range, UINT32, between, outOfRange } from '../ranges.js';
import { MANY_VALUES, type Work } from '../work.js';

// The checks of a report that do not depend on who is in the cell.

export const NONE: readonly never[] = [];

const RATE_TABLE = 'the rate table';

export function refuse(message: string): never {
  throw new Refusal('invalid_report', message);
}

export function refuseValue(field: string, value: number, range: Range): never {
  throw outOfRange('invalid_report', field, value, range);
}

function checkParallel(field: string, length: number | undefined, users: number): void {
  if (length && length !== users) {
    refuse(`${field} has length ${length}, but users has length ${users}`);
  }
}

/** What the checks need of a cell's configuration. */
export type CellShape = Pick<CellConfig, 'bands' | 'ratesBps'>;

export function checkLengths(report: Report, { bands }: CellShape, limits: CellLimits): void {
  const { users, conditions, bandConditions = NONE } = report;
  const most = limits.users;
  checkLimit('length of users', users.length, 'max_users', most);
  checkLimit('length of arrivals', report.arrivals?.length ?? 0, 'max_users', most);
  checkLimit('length of departures', report.departures?.length ?? 0, 'max_users', most);
  checkLimit('length of blocked_users', report.blockedUsers?.length ?? 0, 'max_users', most);
  checkLimit('length of busy_bands', report.busyBands?.length ?? 0, 'max_bands', limits.bands);
  if (report.slices?.length) checkSliceLengths(report.slices, limits);
  if (conditions.length !== users.length && (conditions.length || !bandConditions.length)) {
    refuse(`conditions has length ${conditions.length}, but users has length ${users.length}`);
  }
  checkParallel('backlog_bits', report.backlogBits?.length, users.length);
  checkParallel('delivered_bits', report.deliveredBits?.length, users.length);
  checkParallel('costs', report.costs?.length, users.length);
  if (bandConditions.length > 0 && bandConditions.length !== users.length * bands) {
    refuse(
      `band_conditions has length ${bandConditions.length}, but ${users.length} users on ` +
        `${bands} bands need ${users.length * bands}`,
    );
  }
}

function checkPositions(
  field: string,
  values: ArrayLike<number>,
  count: number,
  of: string,
  from = 0,
  to = values.length,
): void {
  for (let at = from; at < to; at++) {
    const value = values[at];
    if (value >>> 0 !== value || value >= count) {
      refuse(`${field}[${at}] is ${value}, outside ${of} (0 to ${count - 1})`);
    }
  }
}

/** `checkEach` with its range written out, since this runs for every user of every slot. */
function checkBits(field: string, values: readonly number[]): void {
  for (let at = 0; at < values.length; at++) {
    const bits = values[at];
    if (!(bits >= 0 && bits <= LARGEST)) refuseValue(`${field}[${at}]`, bits, between(0, LARGEST));
  }
}

function checkEach(field: string, values: readonly number[], range: Range): void {
  for (let at = 0; at < values.length; at++) {
    if (!range.holds(values[at])) refuseValue(`${field}[${at}]`, values[at], range);
  }
}

/** The one list that can be huge. */
export function* checkBandConditions(
  { bandConditions = NONE }: Report,
  { ratesBps }: CellShape,
): Work {
  for (let from = 0; from < bandConditions.length; from += MANY_VALUES) {
    if (from > 0) yield;
    const to = Math.min(from + MANY_VALUES, bandConditions.length);
    checkPositions('band_conditions', bandConditions, ratesBps.length, RATE_TABLE, from, to);
  }
}

/** All the other lists. */
export function checkValues(report: Report, { ratesBps, bands }: CellShape): void {
  const { backlogBits, deliveredBits, costs, busyBands, blockedUsers } = report;
  checkPositions('conditions', report.conditions, ratesBps.length, RATE_TABLE);
  if (backlogBits?.length) checkBits('backlog_bits', backlogBits);
  if (deliveredBits?.length) checkBits('delivered_bits', deliveredBits);
  if (costs?.length) checkEach('costs', costs, POSITIVE);
  if (busyBands?.length) checkPositions('busy_bands', busyBands, bands, "the cell's bands");
  if (blockedUsers?.length) checkEach('blocked_users', blockedUsers, UINT32);
}
