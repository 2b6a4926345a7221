import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from '../layouts/source-text.js';
import type { Conventions } from './conventions.js';
import { parseNumber, valueReader } from './numbers.js';
import { planTable, type TablePlan } from './plan.js';
import { readRows, type RowSink } from './rows.js';
import type { TableSample } from './shape.js';
import { TableUsers } from './table-users.js';
import { areSerialDates, TimeReader, withDate } from './times.js';

/** One line for each TTI, as EdgeRIC writes them. */
const USUAL_PERIOD_SECONDS = 0.001;
const UPLINK = /^(?:ul|up|uplink)$/i;

export function readTable(
  source: SourceText,
  reading: FileReading,
  conventions: Conventions,
): Promise<void> {
  return readRows(source, reading, new TableReader(source.table, conventions, reading));
}

/** Turns the rows of a table into users' reports. */
export class TableReader implements RowSink {
  private readonly plan: TablePlan;
  private readonly width: number;
  private readonly readValue: (text: string) => number;
  /** Undefined when rows are evenly spaced. */
  private readonly times?: TimeReader;
  private readonly periodMicros: number = 0;
  private readonly users: TableUsers;

  constructor(
    table: TableSample,
    conventions: Conventions,
    private readonly reading: FileReading,
  ) {
    this.plan = planTable(table, conventions, reading);
    this.users = new TableUsers(this.plan, reading);
    const { values, measure, time } = this.plan;
    const width =
      table.header.length || Math.max(table.width, ...values.map(({ index }) => index + 1));
    this.width = conventions.unnamedCells ? Infinity : width;
    const decimal = table.decimalMark(values.map(({ index }) => index));
    this.readValue = valueReader(measure, decimal, reading, conventions.outOfRangeIsMissing);
    if (!time || reading.options.period !== undefined) {
      this.periodMicros = reading.usePeriod(USUAL_PERIOD_SECONDS, "user's row");
      return;
    }
    const counts = time.role === 'counter' && !reading.options.timeUnit;
    reading.note(
      counts
        ? `assumed 1 ms per ${quote(time.name)} (--time-unit, --period)`
        : `time from ${quote(time.name)}`,
    );
    const mark = table.decimalMark([time.index]);
    const numbers = table.rows.map((cells) => parseNumber(cells[time.index] ?? '', mark));
    const usual =
      conventions.timeUnit ??
      (areSerialDates(numbers.filter(Number.isFinite)) ? 'days' : undefined);
    this.times = new TimeReader(reading, counts ? 'ms' : time.unit, usual, mark);
  }

  restart(): void {
    this.users.restart();
    this.reading.tally('repeated headers skipped');
  }

  row(written: string[], short: boolean): void {
    const { plan, reading } = this;
    const cells = written.length > this.width ? this.narrowed(written) : written;
    if (!cells || !this.isWanted(cells)) return;
    if (short) reading.tally('rows with too few cells, whose last are taken as missing');
    const micros = this.times?.micros(this.timeText(cells)) ?? 0;
    if (Number.isNaN(micros)) return;
    const user = this.users.seriesOf(cells, this.times ? micros : Infinity);
    if (!user) return;
    for (let column = 0; column < plan.values.length; column++) {
      const series = user[column];
      const value = this.readValue(cells[plan.values[column].index] ?? '');
      reading.addRow(series, this.times ? micros : series.log.rows * this.periodMicros);
      series.addValue(0, value, 1);
    }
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

  private isWanted(cells: readonly string[]): boolean {
    const { where, direction } = this.plan;
    if (where && (cells[where.column.index] ?? '').toLowerCase() !== where.value) {
      this.reading.tally('rows left out by --where');
      return false;
    }
    if (direction && direction !== where?.column && UPLINK.test(cells[direction.index] ?? '')) {
      this.reading.tally('uplink rows skipped');
      return false;
    }
    return true;
  }

  private timeText(cells: readonly string[]): string {
    const { time, date } = this.plan;
    const text = (time && cells[time.index]) ?? '';
    return date ? withDate(text, cells[date.index] ?? '') : text;
  }
}
