import { InvalidArgumentError, Option } from 'commander';
import { POSITIVE, type Range, UINT32 } from '../../core/ranges.js';
import { parseNumber } from '../../files/plain-number.js';

export const COUNT: Range = {
  words: 'a whole number from 1',
  holds: (value) => Number.isSafeInteger(value) && value >= 1,
};

/** Where `compare` writes. */
export const DEFAULT_OUT = 'out';

const MOST_LEVELS = 200;

export function numberIn(range: Range): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (range.holds(value)) return value;
    throw new InvalidArgumentError(`It must be ${range.words}.`);
  };
}

export function numberOption(flags: string, description: string, range = POSITIVE): Option {
  return new Option(flags, description).argParser(numberIn(range));
}

/** `0.5,0.7,0.9`, or `0.5:0.9:0.2` for the same. Ascending, with no repeats. */
export function parseLevels(text: string): number[] {
  const numbers = (separator: string): number[] => text.split(separator).map(numberIn(POSITIVE));
  if (!text.includes(':')) return [...new Set(numbers(','))].sort((a, b) => a - b);
  const [from, to, step, ...extra] = numbers(':');
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (extra.length > 0 || !(length >= 1 && length <= MOST_LEVELS)) {
    throw new InvalidArgumentError(`A range is FROM:TO:STEP, with 1 to ${MOST_LEVELS} values.`);
  }
  return Array.from({ length }, (_, at) => Number((from + at * step).toPrecision(10)));
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON object');

export const seedOption = (): Option =>
  numberOption('--seed <n>', 'seed of every draw', UINT32).default(1);

export const slotsOption = (): Option => numberOption('--slots <n>', 'slots to run', COUNT);

/** A parser for a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
