import type { FileReading } from '../rows/file-reading.js';
import { UPLINK } from './column-values.js';
import type { Conventions } from './conventions.js';
import { parseNumber, valueReader } from './numbers.js';
import { OnePhone } from './one-phone.js';
import { namesOf, planTable, type TablePlan } from './plan.js';
import { rowClock, type RowClock } from './row-clock.js';
import type { TableSample } from './shape.js';
import { Splits } from './splits.js';
import { labelOf, TableUsers } from './table-users.js';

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
  /** While the names may be those of one phone: its rows, unless the layout lists users. */
  private phone?: OnePhone;
  private whole?: TableUsers;
  private readonly unnamedWidth: number;

  constructor(
    table: TableSample,
    private readonly conventions: Conventions,
    private readonly reading: FileReading,
  ) {
    this.plan = planTable(table, conventions, reading);
    this.users = new TableUsers(this.plan, reading);
    this.splits = new Splits(this.plan, table.header, reading);
    const { values, measure } = this.plan;
    this.width =
      table.header.length || Math.max(table.width, ...values.map(({ index }) => index + 1));
    this.unnamedWidth = conventions.unnamedCells
      ? Infinity
      : table.hasShortHeader
        ? table.width
        : 0;
    if (table.hasShortHeader) reading.note("cells past the header's last name are not read");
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
    const { plan, conventions } = this;
    const areStated = reading.options.userColumn ?? this.clock.evenMicros;
    if (!areStated && plan.user.length > 0 && plan.user.every(({ role }) => role !== 'user')) {
      this.phone = new OnePhone();
      if (!conventions.listsUsers) this.whole = new TableUsers({ ...plan, user: [] }, reading);
    }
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
    const whole = this.phone?.isFound ? this.whole : undefined;
    reading.series = (whole ?? this.users).end();
    if (whole)
      reading.whose = `assumed one user, since the series by ${namesOf(plan.user)} follow one another (--user-column)`;
    else if (this.phone?.isFound && reading.series.length > 1)
      reading.whose += ', who never overlap (if they are one phone, use --user-column none)';
    if (reading.options.userColumn) return;
    if (this.conventions.oneUser && reading.series.length === 1) reading.series[0].label = '';
    else if (
      plan.user.length === 0 &&
      plan.values.length === 1 &&
      (plan.others.length > 0 || this.conventions.listsUsers)
    )
      reading.whose = 'assumed one user (--user-column)';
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
    this.phone?.hear(user && labelOf(plan.user.slice(-1), cells), micros, restarts > 0);
    if (!this.phone?.isPossible) this.phone = this.whole = undefined;
    const whole = this.whole?.seriesOf(cells, Infinity, 0);
    if (!user && !whole) return NaN;
    const { noReport } = this.conventions;
    const marked = noReport?.marks(cells);
    if (noReport && marked) reading.tallyMissing(`${noReport.rows}, taken as no report`);
    let value = NaN;
    for (let column = 0; column < plan.values.length; column++) {
      value = marked ? NaN : this.readValue(cells[plan.values[column].index] ?? '');
      if (user)
        reading.addRow(user[column], evenMicros ? user[column].log.rows * evenMicros : micros);
      user?.[column].addValue(0, value, 1);
      whole?.[column].log.addTime(micros);
      whole?.[column].addValue(0, value, 1);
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
    if (filled.length === this.width && !this.conventions.unnamedCells) return filled;
    if (cells.length <= this.unnamedWidth) return cells;
    this.reading.badRow(
      `${cells.length} cells where the table has ${this.width} (if a comma is the decimal mark, name the --delimiter, which may be none; if not, give --decimal point)`,
    );
    return undefined;
  }
}
