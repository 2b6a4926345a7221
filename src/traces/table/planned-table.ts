import type { FileReading } from '../rows/file-reading.js';
import { UPLINK } from './column-values.js';
import type { Conventions } from './conventions.js';
import { parseNumber, valueReader } from './numbers.js';
import { planTable, type TablePlan } from './plan.js';
import { rowClock, type RowClock } from './row-clock.js';
import type { TableSample } from './shape.js';
import { Splits } from './splits.js';
import { TableUsers } from './table-users.js';

export interface HeldRow {
  cells: string[];
  /** Cells are absent from the line, not merely empty. */
  short: boolean;
  /** How often the header had come again. */
  restarts: number;
  line: number;
}

/** A table whose columns are known, while its rows are counted. */
export class PlannedTable {
  private readonly plan: TablePlan;
  private readonly width: number;
  private readonly readValue: (text: string) => number;
  private readonly clock: RowClock;
  private readonly users: TableUsers;
  private readonly splits: Splits;

  constructor(
    table: TableSample,
    private readonly conventions: Conventions,
    private readonly reading: FileReading,
  ) {
    this.plan = planTable(table, conventions, reading);
    this.users = new TableUsers(this.plan, reading);
    this.splits = new Splits(this.plan, { ...table, rows: [] }, reading);
    const { values, measure } = this.plan;
    const width =
      table.header.length || Math.max(table.width, ...values.map(({ index }) => index + 1));
    this.width = conventions.unnamedCells ? Infinity : width;
    const decimal = table.decimalMark(values.map(({ index }) => index));
    this.readValue = valueReader(measure, decimal, reading, conventions.outOfRangeIsMissing);
    this.clock = rowClock(this.plan, table, conventions, reading);
  }

  firstRows(held: readonly HeldRow[]): void {
    const { reading } = this;
    const rows = held.flatMap((row) => {
      reading.line = row.line;
      const cells = this.wanted(row.cells, row.short);
      const micros = cells ? this.clock.micros(cells) : NaN;
      return cells && !this.isUntimed(micros)
        ? { ...row, cells, micros, value: this.peek(cells) }
        : [];
    });
    reading.line = 0;
    this.splits.settle(rows);
    for (const { cells, micros, restarts, line } of rows) {
      reading.line = line;
      this.count(cells, micros, restarts);
    }
  }

  row(written: string[], short: boolean, restarts: number): void {
    const cells = this.wanted(written, short);
    if (!cells) return;
    const micros = this.clock.micros(cells);
    if (this.isUntimed(micros)) return;
    this.splits.watch(cells, micros, this.count(cells, micros, restarts), restarts);
  }

  end(): void {
    const { plan, reading } = this;
    this.splits.end();
    this.users.keepPrimaryCarriers();
    if (this.conventions.oneUser && !reading.options.userColumn && reading.series.length === 1)
      reading.series[0].label = '';
    else if (plan.user.length === 0 && plan.values.length === 1 && plan.others.length > 0) {
      if (!reading.options.userColumn) reading.note('assumed one user (--user-column)');
    }
  }

  private isUntimed(micros: number): boolean {
    return Number.isNaN(micros) && this.clock.evenMicros === undefined;
  }

  private peek(cells: readonly string[]): number {
    return parseNumber(cells[this.plan.values[0].index] ?? '', 'point');
  }

  /** Returns the row's last value. */
  private count(cells: readonly string[], micros: number, restarts: number): number {
    const { plan, reading } = this;
    const { evenMicros } = this.clock;
    const user = this.users.seriesOf(cells, evenMicros ? Infinity : micros, restarts);
    if (!user) return NaN;
    const { noReport } = this.conventions;
    const marked = noReport?.marks(cells);
    if (noReport && marked) reading.tally(`${noReport.rows}, taken as no report`);
    let value = NaN;
    for (let column = 0; column < plan.values.length; column++) {
      const series = user[column];
      value = marked ? NaN : this.readValue(cells[plan.values[column].index] ?? '');
      reading.addRow(series, evenMicros ? series.log.rows * evenMicros : micros);
      series.addValue(0, value, 1);
    }
    return value;
  }

  /** The cells of a row that is to be read. */
  private wanted(written: string[], short: boolean): string[] | undefined {
    const { reading } = this;
    const { where, direction } = this.plan;
    const cells = written.length > this.width ? this.narrowed(written) : written;
    if (!cells) return undefined;
    if (where && (cells[where.column.index] ?? '').toLowerCase() !== where.value) {
      reading.tally('rows left out by --where');
      return undefined;
    }
    if (direction && direction !== where?.column && UPLINK.test(cells[direction.index] ?? '')) {
      reading.tally('uplink rows skipped');
      return undefined;
    }
    if (short) reading.tally('rows with too few cells, whose last are taken as missing');
    return cells;
  }

  /** Some writers double their tabs to line columns up. Any other surplus may have shifted cells. */
  private narrowed(cells: string[]): string[] | undefined {
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === this.width) return filled;
    this.reading.badRow(
      `${cells.length} cells where the table has ${this.width} (if a comma is the decimal mark, name the --delimiter, which may be none)`,
    );
    return undefined;
  }
}
