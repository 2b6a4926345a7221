import { quote } from '../../core/input-error.js';
import type { Quantity } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import {
  type Column,
  describeColumn,
  keyOf,
  quantityOfUserColumn,
  type Role,
} from './column-names.js';
import type { TableSample } from './shape.js';

const QUANTITIES: Quantity[] = ['cqi', 'sinr', 'rate'];
const LISTED_COLUMNS = 12;

/** Looks a table's columns up by flag or by meaning, and refuses when it cannot tell. */
export class ColumnFinder {
  private readonly columns: Column[];

  constructor(
    private readonly table: TableSample,
    private readonly reading: FileReading,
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

  condition(text: string): { column: Column; value: string } {
    const [, name, value] =
      /^([^=]+)=(.*)$/.exec(text) ?? this.reading.refuse('--where takes COLUMN=VALUE');
    return { column: this.named(name, '--where'), value: value.trim().toLowerCase() };
  }

  /** An RNTI is unique only within its cell. */
  cellAndRnti(): Column[] {
    const [cell, rnti] = [this.best('cell'), this.best('rnti')];
    return rnti ? (cell ? [cell, rnti] : [rnti]) : [];
  }

  user(): Column[] {
    const user = this.best('user');
    return user ? [user] : this.cellAndRnti();
  }

  /**
   * Adds a column that the names did not point to: the cell, where user numbers repeat across
   * cells, or with no user at all, whichever column tells apart the rows of one time.
   */
  completedUser(user: Column[], time: Column | undefined, value: Column): Column[] {
    const rows = this.table.rows.length;
    const distinct = (...columns: Column[]): number =>
      new Set(this.table.rows.map((cells) => columns.map(({ index }) => cells[index]).join())).size;
    const free = this.columns.filter((each) => ![time, value, ...user].includes(each));
    const candidates = free.filter(({ role }) => role === 'cell' || (!role && user.length === 0));
    const crowded = time !== undefined && distinct(time, ...user) <= rows * 0.75;
    const found =
      // A plain "id" may as well number the rows. It names users only if it repeats.
      candidates.find(
        (each) => /^(?:id|node(?:id)?|name)$/.test(each.key) && distinct(each) < rows,
      ) ??
      candidates.find(
        (each) => crowded && distinct(each) <= rows / 2 && distinct(time, each, ...user) === rows,
      );
    return found ? [found, ...user] : user;
  }

  values(
    allAreCqi: boolean,
    time: Column | undefined,
    user: readonly Column[],
  ): { quantity: Quantity; values: Column[] } {
    for (const quantity of QUANTITIES) {
      const names = this.reading.options[`${quantity}Column`];
      if (names !== undefined)
        return { quantity, values: this.listed(names, `--${quantity}-column`) };
    }
    const free = this.columns.filter(
      (column) => column.name !== '' && column !== time && !user.includes(column),
    );
    if (allAreCqi && free.length > 0) return { quantity: 'cqi', values: free };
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
      if (perUser.length > 0 && user.length === 0) return { quantity, values: perUser };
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
