import { quote } from '../../core/input-error.js';
import { CQI, type Measure } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';

export type DecimalMark = 'point' | 'comma';

const MISSING_MARKS =
  /^(?:[-–—?.]*|#?n[/.]?a\.?|[-+]?nan|-nan\(ind\)|-inf|<na>|#[a-z/0]+[!?]|\\n)$/i;
const MISSING_WORDS =
  /^(?:null|none|nil|missing|invalid|un(?:known|available|defined)|not?[ _-]?(?:available|applicable|reported|measured|connected|data|value|report|signal|service))$/i;

/** What Android reports for "unknown". It is a placeholder in any column. */
export const UNAVAILABLE = 2 ** 31 - 1;

/** srsRAN's "none yet" and an unset byte. As a SINR they may be real. */
const PLACEHOLDERS = new Set([-1, 255]);

/** srsENB, and SCOPE after it, write a CQI of at least 0.1, as a float. No report gives just that. */
const isEnbFloor = (number: number): boolean => Math.abs(number - 0.1) < 1e-7;

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** A thousand and more, or one and a fraction. */
const TWO_READINGS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}([., '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** What `--missing` lists, as written and as numbers. */
export function givenMarks({ options }: FileReading): { texts: string[]; numbers: number[] } {
  const texts = options.missing?.split(',').map((mark) => mark.trim()) ?? [];
  return { texts, numbers: texts.map((mark) => parseNumber(mark, 'point')) };
}

export function isMissing(text: string): boolean {
  return MISSING_MARKS.test(text) || MISSING_WORDS.test(text);
}

/** A number in any usual spelling, or NaN. `decimal` settles only the likes of 1,234. */
export function parseNumber(text: string, decimal?: DecimalMark): number {
  const simple = parseSimple(text);
  if (simple >= 0 && (decimal !== 'comma' || !text.includes('.'))) return simple;
  let plain = text.replace('−', '-');
  if (TWO_READINGS.test(plain)) {
    const comma = plain.includes(',');
    if (comma && !decimal) return NaN;
    if (comma !== (decimal === 'comma')) plain = plain.replace(/[.,]/, '');
  } else {
    const separator = GROUPED.exec(plain)?.[1];
    if (separator) plain = plain.replaceAll(separator, '');
  }
  plain = plain.replace(',', '.');
  const number = PLAIN.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** Digits with at most one point, which is nearly every cell; else -1. Exact up to 15 digits. */
function parseSimple(text: string): number {
  if (text.length === 0 || text.length > 15 || text === '.') return -1;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[index] === '.' && scale === 0) scale = 1;
    else return -1;
  }
  return digits / (scale || 1);
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text, 'point'));
}

/** The decimal mark, if one of these cells can be read in only one way. */
export function decimalMarkIn(cells: Iterable<string>): DecimalMark | undefined {
  for (const cell of cells) {
    const mark = /([.,])\d+(?:e[-+]?\d+)?$/i.exec(cell)?.[1];
    if (!mark || TWO_READINGS.test(cell) || !isNumber(cell)) continue;
    const groupsThousands = cell.indexOf(mark) !== cell.lastIndexOf(mark);
    return (mark === ',') !== groupsThousands ? 'comma' : 'point';
  }
  return undefined;
}

/** Why `parseNumber` gave NaN. */
export function whyNoNumber(text: string, expected: string): string {
  return TWO_READINGS.test(text)
    ? `${quote(text)} may have a decimal comma or a thousands separator (use --decimal)`
    : `${quote(text)} is not ${expected}`;
}

/** Reads cells as numbers that `measure` accepts. Missing and skipped cells give NaN. */
export function valueReader(
  measure: Measure,
  decimal: DecimalMark | undefined,
  reading: FileReading,
  outOfRangeIsMissing = false,
): (text: string) => number {
  const marks = givenMarks(reading);
  const numericMarks = [UNAVAILABLE, ...marks.numbers];
  const isMark = (number: number): boolean =>
    numericMarks.indexOf(number) >= 0 || (measure === CQI && isEnbFloor(number));
  return (text) => {
    const number = parseNumber(text, decimal);
    if (!Number.isNaN(number) && measure.accepts(number) && !isMark(number)) return number;
    if (isMissing(text) || marks.texts.includes(text)) return NaN;
    const isPlaceholder = isMark(number) || (PLACEHOLDERS.has(number) && measure.unit !== 'dB');
    if (isPlaceholder || (outOfRangeIsMissing && !Number.isNaN(number))) {
      reading.tallyMissing('placeholders taken as missing', quote(text));
    } else reading.badRow(whyNoNumber(text, measure.expected));
    return NaN;
  };
}
