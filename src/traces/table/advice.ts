import { snakeCase } from '../../core/config/options.js';
import { quote } from '../../core/input-error.js';
import type { TraceOptions } from '../options.js';
import type { Quantity } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import type { Column } from './column-names.js';
import { cellsOf, climbs, holdsWholeCqi, mostly, numbersIn } from './column-values.js';
import { hintsAtIdentity, isMeasurement, isOfAnotherLink, quantityHintedBy } from './name-words.js';
import type { TableSample } from './shape.js';

const LISTED_COLUMNS = 12;

/** The flags that bear on how a table is read. */
const KEPT_FLAGS = [
  ...(['format', 'delimiter', 'decimal', 'dateOrder', 'where', 'missing', 'period'] as const),
  ...(['timeColumn', 'userColumn', 'cqiColumn', 'sinrColumn', 'rateColumn'] as const),
  ...(['timeUnit', 'sinrUnit', 'rateUnit'] as const),
];

const inShell = (word: string): string =>
  /^[\w./=,:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** The command that reads this file with the flags given so far, and these. */
export function commandWith({ path, options }: FileReading, more: TraceOptions): string {
  const all = { ...options, ...more };
  const flags = KEPT_FLAGS.filter((key) => all[key] !== undefined).flatMap((key) => [
    `--${snakeCase(key).replaceAll('_', '-')}`,
    String(all[key]),
  ]);
  return ['pisched', 'inspect', path, ...flags].map(inShell).join(' ');
}

/** What a flag takes for this column: its name, unless that would not find it. */
export function flagValueOf({ name, index }: Column, table: TableSample): string {
  const namesakes = table.header.filter((column) => column.name === name).length;
  return namesakes === 1 && /^[^,=\p{C}]{1,60}$/u.test(name) ? name : String(index + 1);
}

export function listOf(columns: readonly Column[]): string {
  const names = columns.slice(0, LISTED_COLUMNS).map(({ name }) => quote(name));
  return `${names.join(', ')}${columns.length > LISTED_COLUMNS ? ', ...' : ''}`;
}

/** What a column might be read as, and how unlikely that is. Its name counts before its values. */
function guess(column: Column, table: TableSample): { quantity?: Quantity; doubt: number } {
  const cells = cellsOf(table, column);
  const numbers = numbersIn(cells);
  const within = (low: number, high: number): boolean =>
    mostly(numbers, (number) => number >= low && number <= high);
  const fits = { cqi: within(0, 15), sinr: within(-50, Infinity), rate: within(0, Infinity) };
  const hinted = quantityHintedBy(column.name);
  const varies = new Set(cells).size > 1;
  if (hinted && fits[hinted]) {
    const doubt = Object.keys(fits).indexOf(hinted) + (varies ? 0 : 3);
    return isOfAnotherLink(column.name) ? { doubt: 8 } : { quantity: hinted, doubt };
  }
  if (column.role ?? hintsAtIdentity(column.name)) return { doubt: 10 };
  if (isMeasurement(column.name) || !varies) return { doubt: 9 };
  if (holdsWholeCqi(cells) && numbers.some((number) => number > 4))
    return { quantity: 'cqi', doubt: 6 };
  // Nearly anything could be a SINR, so a name that does not say so speaks against it.
  const mayBeSinr = table.header.length === 0 && within(-30, 50) && !climbs(cells);
  return mayBeSinr ? { quantity: 'sinr', doubt: 7 } : { doubt: 9 };
}

/** Why no channel was found among `columns`, with the likeliest first and a command to read it. */
export function noChannelAdvice(
  columns: readonly Column[],
  table: TableSample,
  reading: FileReading,
): string {
  const guesses = columns
    .map((column) => ({ column, ...guess(column, table) }))
    .sort((a, b) => a.doubt - b.doubt);
  const named = table.header.length > 0;
  const clock = columns.find((column) => !named && climbs(cellsOf(table, column)));
  const { column, quantity } = guesses.find((each) => each.column !== clock) ?? {};
  const mcs = columns.some(({ key }) => key.includes('mcs'))
    ? " An MCS is the scheduler's choice for the users that it served, not a channel report."
    : '';
  const cause = named ? 'no downlink CQI, SINR or rate column' : 'no header to name one';
  const advice =
    `no channel quality: ${cause} among ${listOf(guesses.map((each) => each.column))}.${mcs} ` +
    'If a column holds one, name it with --cqi-column, --sinr-column or --rate-column';
  if (!column || !quantity) return `${advice}.`;
  const flags: TraceOptions = { [`${quantity}Column`]: flagValueOf(column, table) };
  if (clock && !reading.options.timeColumn) flags.timeColumn = flagValueOf(clock, table);
  return `${advice}, as in: ${commandWith(reading, flags)}`;
}
