import { quote } from '../../core/input-error.js';
import type { Measure, Quantity } from '../measures.js';
import type { Reading } from '../reading.js';
import {
  type Column,
  describeColumn,
  keyOf,
  quantityOfUserColumn,
  type Role,
} from './column-names.js';
import type { TableSample } from './shape.js';
import { measureFor } from './units.js';

/** What a layout knows about its tables beyond the names in their headers. */
export interface Conventions {
  timeUnit?: string;
  sinrUnit?: string;
  rateUnit?: string;
  /** The file follows one device, whatever its columns seem to say. */
  oneUser?: boolean;
  /** With no flag to say otherwise, every column is a user's CQI. */
  allColumnsAreCqi?: boolean;
  /** The logger writes arbitrary numbers for "unknown". */
  outOfRangeIsMissing?: boolean;
}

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

const QUANTITIES: Quantity[] = ['cqi', 'sinr', 'rate'];
const LISTED_COLUMNS = 12;

export function hasRole(table: TableSample, ...roles: Role[]): boolean {
  return table.header.some(({ role }) => role && roles.includes(role));
}

export function hasColumns(table: TableSample, ...keys: string[]): boolean {
  return keys.every((key) => table.header.some((column) => column.key === key));
}

export function hasValueFlag({ options }: Reading): boolean {
  return QUANTITIES.some((quantity) => options[`${quantity}Column`] !== undefined);
}

/** Finds the columns by the flags, and else by what their names mean. */
export function planTable(
  table: TableSample,
  conventions: Conventions,
  reading: Reading,
): TablePlan {
  const { options } = reading;
  const finder = new ColumnFinder(table, reading);
  const time = options.timeColumn
    ? finder.named(options.timeColumn, '--time-column')
    : (finder.best('time') ?? finder.best('date') ?? finder.best('counter'));
  const byRnti = finder.cellAndRnti();
  const detected = conventions.oneUser ? [] : finder.user(byRnti);
  const user = options.userColumn ? finder.listed(options.userColumn, '--user-column') : detected;
  const { quantity, values } = finder.values(conventions, [time, ...user]);
  const names = (columns: Column[]): string =>
    columns.length > 3
      ? `${columns.length} columns`
      : columns.map(({ name }) => quote(name)).join(', ');
  reading.note(
    `${quantity.replace(/cqi|sinr/, (name) => name.toUpperCase())} from ${names(values)}${values.length > 1 ? ', one user each' : ''}`,
  );
  if (user.length > 0) reading.note(`users by ${names(user)}`);
  else if (values.length === 1 && table.header.length > 2 && !conventions.oneUser) {
    reading.note('assumed one user (--user-column)');
  }
  const date = finder.best('date');
  return {
    values,
    measure: measureFor(quantity, values, table, conventions, reading),
    time,
    date: date === time ? undefined : date,
    user,
    standInUser: user.length === 1 && user[0].key === 'imsi' ? byRnti : [],
    direction: finder.best('direction'),
    where: options.where === undefined ? undefined : finder.condition(options.where),
  };
}

class ColumnFinder {
  private readonly columns: Column[];

  constructor(
    private readonly table: TableSample,
    private readonly reading: Reading,
  ) {
    const widest = table.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    // A last column that is mostly empty still counts. One wide row among many does not.
    const wide = table.rows.filter((cells) => cells.length === widest).length;
    const width = wide > 1 || table.rows[0]?.length === widest ? widest : table.width;
    this.columns =
      table.header.length > 0
        ? table.header
        : Array.from({ length: width }, (_, index) => describeColumn(`column ${index + 1}`, index));
  }

  best(role: Role): Column | undefined {
    return this.equallyBest(role).at(0);
  }

  named(name: string, flag: string): Column {
    const key = keyOf(name);
    const column =
      this.columns.find((each) => each.name === name.trim()) ??
      this.columns.find((each) => key !== '' && (keyOf(each.name) === key || each.key === key)) ??
      this.columns.find((each) => String(each.index + 1) === name.trim());
    return column ?? this.reading.refuse(`${flag}: no column ${quote(name)} among ${this.list()}`);
  }

  listed(names: string, flag: string): Column[] {
    const whole = this.columns.find((column) => column.name === names);
    return whole ? [whole] : names.split(',').map((name) => this.named(name, flag));
  }

  condition(text: string): TablePlan['where'] {
    const [, name, value] =
      /^([^=]+)=(.*)$/.exec(text) ?? this.reading.refuse('--where takes COLUMN=VALUE');
    return { column: this.named(name, '--where'), value: value.trim().toLowerCase() };
  }

  /** An RNTI is unique only within its cell. */
  cellAndRnti(): Column[] {
    const [cell, rnti] = [this.best('cell'), this.best('rnti')];
    return rnti ? (cell ? [cell, rnti] : [rnti]) : [];
  }

  user(byRnti: Column[]): Column[] {
    const user = this.best('user');
    if (user ?? byRnti.length > 0) return user ? [user] : byRnti;
    // A plain "id" may as well number the rows. It names users only if it repeats.
    const repeats = ({ index }: Column): boolean =>
      new Set(this.table.rows.map((cells) => cells[index])).size < this.table.rows.length;
    return this.columns
      .filter((each) => /^(?:id|node(?:id)?|name)$/.test(each.key))
      .filter(repeats)
      .slice(0, 1);
  }

  values(
    conventions: Conventions,
    taken: (Column | undefined)[],
  ): { quantity: Quantity; values: Column[] } {
    for (const quantity of QUANTITIES) {
      const names = this.reading.options[`${quantity}Column`];
      if (names !== undefined)
        return { quantity, values: this.listed(names, `--${quantity}-column`) };
    }
    const free = this.columns.filter((column) => column.name !== '' && !taken.includes(column));
    if (conventions.allColumnsAreCqi && free.length > 0) return { quantity: 'cqi', values: free };
    for (const quantity of QUANTITIES) {
      const values = this.equallyBest(quantity);
      if (values.length > 1) {
        const names = values.map(({ name, index }) => `${quote(name)} (${index + 1})`).join(', ');
        this.reading.refuse(
          `${names} could each be the channel. Choose with --${quantity}-column.`,
        );
      }
      if (values.length === 1) return { quantity, values };
      const perUser = free.filter((column) => quantityOfUserColumn(column) === quantity);
      if (perUser.length > 0 && taken.length === 1) return { quantity, values: perUser };
    }
    const mcs = this.columns.some(({ key }) => key.includes('mcs'))
      ? " An MCS is the scheduler's choice for the users that it served, not a channel report."
      : '';
    return this.reading.refuse(
      `no channel quality: no downlink CQI, SINR or rate column among ${this.list()}.${mcs} ` +
        'If a column holds one, name it with --cqi-column, --sinr-column or --rate-column.',
    );
  }

  private equallyBest(role: Role): Column[] {
    const columns = this.columns.filter((column) => column.role === role);
    const best = Math.min(...columns.map(({ rank }) => rank));
    return columns.filter(({ rank }) => rank === best);
  }

  private list(): string {
    const names = this.columns.slice(0, LISTED_COLUMNS).map(({ name }) => quote(name));
    return `${names.join(', ')}${this.columns.length > LISTED_COLUMNS ? ', ...' : ''}`;
  }
}
