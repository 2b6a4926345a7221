import { quote } from '../../core/input-error.js';
import type { Quantity } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import {
  type Column,
  describeColumn,
  flagValueOf,
  keyOf,
  listOf,
  numbersRows,
  quantityOfUserColumn,
  type Role,
} from './column-names.js';
import { refuseForNoChannel } from './channel-guess.js';
import { cellsOf, holdsClocks, holdsDates, holdsDirections, holdsTimes } from './column-values.js';
import type { Conventions } from './conventions.js';
import { isInDecibels, isMeasurement } from './name-words.js';
import type { TableSample } from './shape.js';

const QUANTITIES: Quantity[] = ['cqi', 'sinr', 'rate'];

/** Looks a table's columns up by flag or by meaning, and refuses when it cannot tell. */
export class ColumnFinder {
  readonly columns: Column[];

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
    return equallyBest(this.columns, role).at(0);
  }

  named(name: string, flag: string): Column {
    const key = keyOf(name);
    const column =
      this.columns.find((each) => each.name === name.trim()) ??
      this.columns.find((each) => key !== '' && (keyOf(each.name) === key || each.key === key)) ??
      this.columns.find((each) => String(each.index + 1) === name.trim());
    return (
      column ??
      this.reading.refuse(`${flag}: no column ${quote(name)} among ${listOf(this.columns)}`)
    );
  }

  listed(names: string, flag: string): Column[] {
    const whole = this.columns.find((column) => column.name === names);
    if (!whole && names === 'none' && flag === '--user-column') return [];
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

  /** One phone passes through many base stations and RNTIs. */
  user(isOfOnePhone = false): Column[] {
    const filled = (column: Column): boolean => cellsOf(this.table, column).length > 0;
    const named = this.columns
      .filter(({ role }) => role === 'user')
      .sort((a, b) => a.rank - b.rank);
    const user = named.find(filled);
    if (user || isOfOnePhone) return user ? [user] : [];
    // A plain "id" may as well number the rows. It names users only if it repeats.
    const id = this.withCells(
      (cells, { key }) =>
        /^(?:id|node(?:id)?|name)$/.test(key) && new Set(cells).size < cells.length,
    );
    return this.best('rnti') ? this.cellAndRnti() : id ? [id] : [];
  }

  /** Times under any name come before a date alone, and before a count of slots. Unreadable ones are refused, not passed over. */
  time(): Column | undefined {
    return (
      this.best('time') ??
      this.withCells(holdsTimes) ??
      this.date() ??
      this.best('counter') ??
      this.withCells(holdsClocks)
    );
  }

  date(): Column | undefined {
    return this.best('date') ?? this.withCells(holdsDates);
  }

  direction(): Column | undefined {
    return this.best('direction') ?? this.withCells(holdsDirections);
  }

  values(
    { allColumnsAreCqi: allAreCqi, listsUsers }: Conventions,
    time: Column | undefined,
    user: readonly Column[],
  ): { quantity: Quantity; values: Column[] } {
    for (const quantity of QUANTITIES) {
      const names = this.reading.options[`${quantity}Column`];
      if (names !== undefined)
        return { quantity, values: this.listed(names, `--${quantity}-column`) };
    }
    const free = this.columns.filter(
      (column) => !numbersRows(column) && column !== time && !user.includes(column),
    );
    if (allAreCqi && free.length > 0) return { quantity: 'cqi', values: free };
    const channels = free.filter(
      ({ role, name }) => role === 'sinr' || (role === 'cqi' && !isInDecibels(name)),
    );
    const filled = channels.filter((column) => cellsOf(this.table, column).length > 0);
    // An empty one gives way to another of the channel, but never to a rate, which may be traffic.
    const usable = filled.some(({ role }) => role === 'cqi' || !listsUsers) ? filled : channels;
    for (const quantity of QUANTITIES) {
      const values = equallyBest(quantity === 'rate' ? free : usable, quantity);
      if (values.length > 1) {
        const names = values.map(({ name, index }) => `${quote(name)} (${index + 1})`).join(', ');
        this.reading.refuse(
          `${names} could each be the channel. Choose one.`,
          ...values.map((each) => ({
            [`${quantity}Column`]: flagValueOf(each, this.table.header),
          })),
        );
      }
      const empty = equallyBest(channels, 'cqi').filter((each) => !usable.includes(each));
      if (values.length === 1 && empty.length > 0)
        this.reading.note(`${listOf(empty)} is empty at the start`);
      if (values.length === 1) return { quantity, values };
      const perUser = free.filter((column) => quantityOfUserColumn(column) === quantity);
      if (perUser.length > 0 && user.length === 0) return { quantity, values: perUser };
    }
    return refuseForNoChannel(this.columns, this.table, this.reading);
  }

  /** The first column whose name tells nothing, and whose cells are so. */
  private withCells(areSo: (cells: string[], column: Column) => boolean): Column | undefined {
    return this.columns.find(
      (column) =>
        !column.role && !isMeasurement(column.name) && areSo(cellsOf(this.table, column), column),
    );
  }
}

function equallyBest(all: readonly Column[], role: Role): Column[] {
  const columns = all.filter((column) => column.role === role);
  const best = Math.min(...columns.map(({ rank }) => rank));
  return columns.filter(({ rank }) => rank === best);
}
