import { calendarKind } from './dates.js';
import { hintsAtTime } from './name-words.js';
import { isMissing, isNumber, parseNumber, UNAVAILABLE } from './numbers.js';
import type { Column } from './column-names.js';
import type { TableSample } from './shape.js';
import { TIME_UNITS_MICROS, unixUnitOf } from './times.js';

/** What a column holds, as far as its first cells tell. */

const CELLS_LOOKED_AT = 200;

export const UPLINK = /^(?:ul|up|uplink)$/i;
const DOWNLINK = /^(?:dl|down|downlink)$/i;

export function cellsOf({ rows }: TableSample, { index }: Column): string[] {
  const cells: string[] = [];
  for (const row of rows) {
    const cell = row[index] ?? '';
    if (!isMissing(cell) && Number(cell) !== UNAVAILABLE && cells.push(cell) === CELLS_LOOKED_AT)
      break;
  }
  return cells;
}

/** Whether the bulk of `items` are so. Of many, a stray one does not count. */
export function mostly<Item>(items: readonly Item[], isSo: (item: Item) => boolean): boolean {
  return items.length > 0 && items.filter(isSo).length >= items.length * 0.75;
}

export const numbersIn = (cells: readonly string[]): number[] =>
  cells.map((cell) => parseNumber(cell, 'point'));

export const holdsDirections = (cells: readonly string[]): boolean =>
  mostly(cells, (cell) => UPLINK.test(cell) || DOWNLINK.test(cell));

export const holdsWholeCqi = (cells: readonly string[]): boolean =>
  mostly(numbersIn(cells), (number) => Number.isInteger(number) && number >= 0 && number <= 15);

/** Numbers that climb, and seldom fall. */
export function climbs(cells: readonly string[]): boolean {
  const numbers = numbersIn(cells);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  const moves = steps.filter((step) => step !== 0);
  return moves.length > 0 && moves.filter((step) => step > 0).length >= moves.length * 0.9;
}

/** Times of day or Unix times that move on, or numbers that climb under a name like `log_time` or `Zeit [s]`. */
export function holdsTimes(cells: readonly string[], { name, unit }: Column): boolean {
  if (mostly(cells, (cell) => calendarKind(cell) === 'clock')) return new Set(cells).size > 1;
  if (!mostly(cells, isNumber) || !climbs(cells)) return false;
  const numbers = numbersIn(cells);
  // A count of bytes may pass through the size of a Unix time, but it does not stay so near one value.
  const areUnix = unixUnitOf(numbers[0]) && numbers[numbers.length - 1] < numbers[0] * 1.002;
  return hintsAtTime(name) || TIME_UNITS_MICROS.has(unit ?? '') || Boolean(areUnix);
}

/** Times in any spelling, readable or not. */
export const holdsClocks = (cells: readonly string[]): boolean =>
  new Set(cells).size > 1 &&
  mostly(cells, (cell) => /(?:^|\s)\d\d?(?::\d\d){1,2}(?![\w:])/.test(cell));

export const holdsDates = (cells: readonly string[]): boolean =>
  mostly(cells, (cell) => !isNumber(cell) && calendarKind(cell) === 'date');
