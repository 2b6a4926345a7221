import { median } from '../../core/arithmetic.js';
import { quote } from '../../core/input-error.js';
import {
  CQI,
  type Measure,
  type Quantity,
  RATE_UNITS_BPS,
  rateMeasure,
  SINR_UNITS,
  sinrMeasure,
} from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import type { Column } from './column-names.js';
import type { Conventions } from './conventions.js';
import { givenMarks, parseNumber, UNAVAILABLE } from './numbers.js';
import type { TableSample } from './shape.js';

/** Radios seldom report more in dB, while a ratio passes it at 18 dB. */
const HIGHEST_USUAL_DB = 70;

const STRAY_SHARE = 0.001;
const MANY_SHARE = 0.1;

/** In kbit/s this would be more than a gigabit. */
const SURELY_BPS = 1e6;

/** The unit comes from the flag, the column's name, the layout or the values, in that order. */
export function measureFor(
  quantity: Quantity,
  columns: readonly Column[],
  table: TableSample,
  conventions: Conventions,
  reading: FileReading,
): Measure {
  if (quantity === 'cqi') return CQI;
  const { options } = reading;
  const [{ name, key, unit: named }] = columns;
  const known = quantity === 'sinr' ? SINR_UNITS : [...RATE_UNITS_BPS.keys()];
  const fromName = known.find((unit) => unit === named);
  let unit = options[`${quantity}Unit`] ?? fromName ?? conventions[`${quantity}Unit`];
  if (unit) reading.note(`values ${spoken(unit)}`);
  else {
    const indices = columns.map(({ index }) => index);
    const decimal = table.decimalMark(indices);
    const marks = givenMarks(reading).numbers;
    const numbers = table.rows
      .flatMap((cells) => indices.map((index) => parseNumber(cells[index] ?? '', decimal)))
      .filter((number) => number < UNAVAILABLE && !marks.includes(number));
    unit =
      (quantity === 'sinr' ? likelySinrUnit(numbers) : likelyRateUnit(numbers, key)) ??
      reading.refuse(
        `${quote(name)} has no unit, and its values do not tell. Give it with --${quantity}-unit (${known.join(', ')}).`,
        {
          [`${quantity}Unit`]:
            quantity === 'sinr' ? 'db' : median(numbers) < 1000 ? 'mbps' : 'kbps',
        },
      );
    reading.note(`assumed values ${spoken(unit)} (--${quantity}-unit)`);
  }
  return quantity === 'sinr'
    ? sinrMeasure(unit, options)
    : rateMeasure(RATE_UNITS_BPS.get(unit) ?? NaN, options);
}

function spoken(unit: string): string {
  return unit === 'linear' ? 'linear, not dB' : `in ${unit.replace('db', 'dB')}`;
}

/** Goes by the bulk of the values. With some high ones, but not many, it cannot tell. */
function likelySinrUnit(numbers: readonly number[]): string | undefined {
  const areStray = (count: number): boolean =>
    count * 2 <= numbers.length && count <= Math.max(1, numbers.length * STRAY_SHARE);
  const high = numbers.filter((each) => each > HIGHEST_USUAL_DB).length;
  if (areStray(high) || !areStray(numbers.filter((each) => each < 0).length)) return 'db';
  return high >= numbers.length * MANY_SHARE ? 'linear' : undefined;
}

/** `brate` is srsRAN's word, and is in bit/s. */
function likelyRateUnit(numbers: readonly number[], key: string): string | undefined {
  return key.endsWith('brate') || median(numbers) >= SURELY_BPS ? 'bps' : undefined;
}
