import { quote } from '../../core/input-error.js';
import type { Measure } from '../rows/cqi-conversion.js';
import { askedValueColumns } from '../options.js';
import type { FileReading } from '../rows/file-reading.js';
import { ColumnFinder } from './column-finder.js';
import type { Column, Role } from './column-names.js';
import type { Conventions } from './conventions.js';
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
  direction?: Column;
  where?: { column: Column; value: string };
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

/** Finds the columns by the flags, and else by what their names mean. */
export function planTable(
  table: TableSample,
  conventions: Conventions,
  reading: FileReading,
): TablePlan {
  const { options } = reading;
  const finder = new ColumnFinder(table, reading);
  const time = options.timeColumn
    ? finder.named(options.timeColumn, '--time-column')
    : (finder.best('time') ?? finder.best('date') ?? finder.best('counter'));
  const asked = options.userColumn && finder.listed(options.userColumn, '--user-column');
  const named = asked || (conventions.oneUser ? [] : finder.user());
  const { quantity, values } = finder.values(conventions.allColumnsAreCqi ?? false, time, named);
  const settled = asked || conventions.oneUser || values.length > 1;
  const user = settled ? named : finder.completedUser(named, time, values[0]);

  const what = quantity === 'rate' ? quantity : quantity.toUpperCase();
  reading.note(`${what} from ${namesOf(values)}${values.length > 1 ? ', one user each' : ''}`);
  if (user.length > named.length) reading.note(`assumed users by ${namesOf(user)} (--user-column)`);
  else if (user.length > 0) reading.note(`users by ${namesOf(user)}`);
  else if (!settled && table.header.length > 2) reading.note('assumed one user (--user-column)');

  const date = finder.best('date');
  return {
    values,
    measure: measureFor(quantity, values, table, conventions, reading),
    time,
    date: date === time ? undefined : date,
    user,
    standInUser: user.length === 1 && user[0].key === 'imsi' ? finder.cellAndRnti() : [],
    direction: finder.best('direction'),
    where: options.where === undefined ? undefined : finder.condition(options.where),
  };
}

function namesOf(columns: readonly Column[]): string {
  if (columns.length > 3) return `${columns.length} columns`;
  return columns.map(({ name }) => quote(name)).join(', ');
}
