import { median } from '../../core/arithmetic.js';
import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import { DateReader, isCompactDate } from './dates.js';
import { type DecimalMark, isMissing, isNumber, parseNumber, whyNoNumber } from './numbers.js';

export const TIME_UNITS_MICROS = new Map([
  ['ns', 1e-3],
  ['us', 1],
  ['ms', 1e3],
  ['s', 1e6],
  ['min', 60e6],
  ['h', 3600e6],
  ['days', 86_400e6],
]);

/** Unix times from 2001 to 2096. Their size alone tells their unit. */
const isUnixMicros = (micros: number): boolean => micros >= 1e15 && micros < 4e15;

/** The unit in which this number is a Unix time, if there is one. */
export function unixUnitOf(number: number): string | undefined {
  return [...TIME_UNITS_MICROS].find(
    ([, scale]) => scale <= 1e6 && isUnixMicros(number * scale),
  )?.[0];
}

/** What a spreadsheet leaves of a long number, such as 1.69094E+12. */
export function isRoundedBySpreadsheet(text: string): boolean {
  return /^\d[.,]\d{1,5}E\+(?:09|1\d)$/i.test(text);
}

/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569;
const DAY_MILLIS = 86_400_000;

/** From 2000 to 2099. */
const isSerialDate = (number: number): boolean => number >= 36_526 && number < 73_051;

/** Whether these are a spreadsheet's dates: the steps are minutes at most, and no round seconds. */
export function areSerialDates(numbers: readonly number[]): boolean {
  const steps = numbers.slice(1).map((number, row) => Math.abs(number - numbers[row]));
  const step = median(steps.filter((each) => each > 0)) || Infinity;
  const eighthsOfMillis = step * 8000;
  const isRound = Math.abs(eighthsOfMillis / Math.round(eighthsOfMillis) - 1) < 1e-3;
  return numbers.every(isSerialDate) && step < 0.005 && !isRound;
}

/** The time of a row whose date has a column of its own. */
export function withDate(time: string, date: string): string {
  if (!/^\d\d?(?::\d\d|\.\d\d\.\d\d(?!\d))/.test(time)) return time;
  if (!isSerialDate(Number(date))) return `${date} ${time}`.trim();
  return `${new Date((Number(date) - SERIAL_OF_1970) * DAY_MILLIS).toISOString().slice(0, 10)} ${time}`;
}

/** Reads one column's times, be they numbers or dates. The first cell tells which, and the unit. */
export class TimeReader {
  private readonly dates: DateReader;
  /** Microseconds in a unit; 0 for dates. */
  private scale?: number;
  private lastText = '';
  private lastMicros = NaN;

  constructor(
    private readonly reading: FileReading,
    /** What the column's name says. */
    private readonly namedUnit: string | undefined,
    /** What the layout's numbers usually are. */
    private readonly usualUnit: string | undefined,
    private readonly decimal: DecimalMark | undefined,
  ) {
    this.dates = new DateReader(reading);
  }

  /** Whole microseconds, or NaN for a row that is to be skipped. */
  micros(text: string): number {
    if (text === this.lastText && !Number.isNaN(this.lastMicros)) return this.lastMicros;
    const scale = this.scale ?? this.scaleFor(text);
    const micros =
      scale === 0 ? this.dates.micros(text) : scaled(parseNumber(text, this.decimal), scale);
    if (Math.abs(micros) <= Number.MAX_SAFE_INTEGER) {
      this.scale = scale;
      this.lastText = text;
      return (this.lastMicros = micros);
    }
    if (isMissing(text)) this.reading.tally('rows with no time skipped');
    else
      this.reading.badRow(whyNoNumber(text, 'a time (see --time-column, --time-unit, --period)'));
    return NaN;
  }

  private scaleFor(text: string): number {
    const { reading } = this;
    if (!isNumber(text) || isCompactDate(text)) return 0;
    if (isRoundedBySpreadsheet(text)) {
      reading.refuse(`a spreadsheet has rounded the time to ${quote(text)}. Use --period.`);
    }
    const number = parseNumber(text, this.decimal ?? 'point');
    const stated = TIME_UNITS_MICROS.get(reading.options.timeUnit ?? this.namedUnit ?? '');
    const scale = stated ?? this.detectScale(number);
    // A count of smaller units reaches that size within an hour, so it says nothing there.
    const unix = stated && stated >= 1e3 && !reading.options.timeUnit && unixUnitOf(number);
    if (unix && unix !== this.namedUnit) {
      reading.note(
        `time in ${this.namedUnit} by its name, but like Unix time in ${unix} (--time-unit)`,
      );
    }
    reading.absoluteTime = isUnixMicros(scaled(number, scale));
    return scale;
  }

  private detectScale(number: number): number {
    const unix = unixUnitOf(number);
    const unit = unix ?? this.usualUnit ?? 's';
    const assumed = this.usualUnit ? '' : 'assumed ';
    this.reading.note(unix ? `Unix time in ${unit}` : `${assumed}time in ${unit} (--time-unit)`);
    return TIME_UNITS_MICROS.get(unit) ?? NaN;
  }
}

function scaled(number: number, scale: number): number {
  if (scale !== DAY_MILLIS * 1000 || !isSerialDate(number)) return Math.round(number * scale);
  // A spreadsheet keeps no more than milliseconds. The rest is rounding.
  return Math.round((number - SERIAL_OF_1970) * DAY_MILLIS) * 1000;
}
