import { quote } from '../../core/input-error.js';
import type { Reading } from '../reading.js';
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

/** What a spreadsheet leaves of a long number, such as 1.69094E+12. */
export function isRoundedBySpreadsheet(text: string): boolean {
  return /^\d[.,]\d{1,5}E\+(?:09|1\d)$/i.test(text);
}

/** Reads one column's times, be they numbers or dates. The first cell tells which, and the unit. */
export class TimeReader {
  private readonly dates: DateReader;
  /** Microseconds in a unit; 0 for dates. */
  private scale?: number;
  private lastText = '';
  private lastMicros = NaN;

  constructor(
    private readonly reading: Reading,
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
      scale === 0 ? this.dates.micros(text) : Math.round(parseNumber(text, this.decimal) * scale);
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
    reading.absoluteTime = isUnixMicros(number * scale);
    return scale;
  }

  private detectScale(number: number): number {
    for (const [unit, scale] of TIME_UNITS_MICROS) {
      if (scale > 1e6 || !isUnixMicros(number * scale)) continue;
      this.reading.note(`Unix time in ${unit}`);
      return scale;
    }
    const unit = this.usualUnit ?? 's';
    this.reading.note(this.usualUnit ? `time in ${unit}` : 'assumed time in s (--time-unit)');
    return TIME_UNITS_MICROS.get(unit) ?? NaN;
  }
}
