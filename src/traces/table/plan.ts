import { quote } from '../../core/input-error.js';
import type { Measure } from '../rows/cqi-conversion.js';
import { askedValueColumns } from '../options.js';
import type { FileReading } from '../rows/file-reading.js';
import { ColumnFinder } from './column-finder.js';
import type { Column, Role } from './column-names.js';
import type { Conventions } from './conventions.js';
import { isMeasurement } from './name-words.js';
import type { TableSample } from './shape.js';
import { measureFor } from './units.js';

/** Which columns of a table to read, and how. */
export interface TablePlan {
  /** One column, or one for each user. */
  values: Column[];
  measure: Measure;
  time?: Column;
  /** Where the date has a column apart from the time of day. */
  date?: Column;
  /** Together these name the user. */
  user: Column[];
  /** Cell and RNTI, for rows whose IMSI is still 0. */
  standInUser: Column[];
  /** Together these name the carrier. Only each user's primary one is kept. */
  carrier: Column[];
  direction?: Column;
  where?: { column: Column; value: string };
  /** Columns that the names give no use, but that may yet split the rows. */
  others: Column[];
  /** The rest. By their names they are measured, so only the plainest split by them counts. */
  measured: Column[];
}

export function hasRole(table: TableSample, ...roles: Role[]): boolean {
  return table.header.some(({ role }) => role && roles.includes(role));
}

export function hasColumns(table: TableSample, ...keys: string[]): boolean {
  return keys.every((key) => table.header.some((column) => column.key === key));
}

export function hasValueFlag({ options }: FileReading): boolean {
  return askedValueColumns(options).length > 0;
}

/** Numbered from the primary carrier up, unlike a frequency, which a handover may change. */
export const isCarrierIndex = ({ role, rank }: Column): boolean => role === 'carrier' && rank === 0;

/** Finds the columns by the flags, and else by what their names and their cells mean. */
export function planTable(
  table: TableSample,
  conventions: Conventions,
  reading: FileReading,
): TablePlan {
  const { options } = reading;
  const finder = new ColumnFinder(table, reading);
  const time = options.timeColumn
    ? finder.named(options.timeColumn, '--time-column')
    : finder.time();
  const user = options.userColumn
    ? finder.listed(options.userColumn, '--user-column')
    : finder.user(conventions.oneUser);
  const { quantity, values } = finder.values(conventions, time, user);
  const what = quantity === 'rate' ? quantity : quantity.toUpperCase();
  reading.note(`${what} from ${namesOf(values)}${values.length > 1 ? ', one user each' : ''}`);

  const date = finder.date();
  const where = options.where === undefined ? undefined : finder.condition(options.where);
  const used = new Set([time, date, where?.column, ...user, ...values]);
  const free = finder.columns.filter((column) => !used.has(column));
  const splitsAnyway = free.some(({ key }) => key === conventions.withinUser);
  return {
    values,
    measure: measureFor(quantity, values, table, conventions, reading),
    time,
    date: date === time ? undefined : date,
    user,
    standInUser: user.length === 1 && user[0].key === 'imsi' ? finder.cellAndRnti() : [],
    carrier: free.filter(isCarrierIndex),
    direction: finder.direction(),
    where,
    others: free.filter((column) => maySplit(column) && column.key !== conventions.withinUser),
    measured: splitsAnyway ? [] : free.filter((each) => !maySplit(each) && !isCarrierIndex(each)),
  };
}

function maySplit(column: Column): boolean {
  if (!column.role) return !isMeasurement(column.name);
  return (
    ['user', 'rnti', 'cell', 'carrier', 'direction'].includes(column.role) &&
    !isCarrierIndex(column)
  );
}

export function namesOf(columns: readonly Column[]): string {
  if (columns.length > 3) return `${columns.length} columns`;
  return columns.map(({ name }) => quote(name)).join(', ');
}
