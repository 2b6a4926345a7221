import { quote } from '../../core/input-error.js';
import type { Reading } from '../reading.js';
import type { Series } from '../series.js';
import type { Source } from '../source.js';
import type { Column } from './column-names.js';
import { isMissing, valueReader } from './numbers.js';
import { type Conventions, planTable, type TablePlan } from './plan.js';
import { readRows, type RowSink } from './rows.js';
import type { TableSample } from './shape.js';
import { isRoundedBySpreadsheet, TimeReader } from './times.js';

/** One line for each TTI, as EdgeRIC writes them. */
const USUAL_PERIOD_SECONDS = 0.001;
const UPLINK = /^(?:ul|up|uplink)$/i;

interface User {
  /** One for each value column. */
  series: Series[];
  /** How often the header had come again when this user was last seen. */
  restarts: number;
  run: number;
}

export function readTable(
  source: Source,
  reading: Reading,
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
  private readonly users = new Map<string, User>();
  private restarts = 0;

  constructor(
    table: TableSample,
    conventions: Conventions,
    private readonly reading: Reading,
  ) {
    this.plan = planTable(table, conventions, reading);
    const { values, measure, time } = this.plan;
    this.width =
      table.header.length || Math.max(table.width, ...values.map(({ index }) => index + 1));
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
    const unit = counts ? 'ms' : time.unit;
    this.times = new TimeReader(
      reading,
      unit,
      conventions.timeUnit,
      table.decimalMark([time.index]),
    );
  }

  restart(): void {
    this.restarts++;
    this.reading.tally('repeated headers skipped');
  }

  row(written: string[]): void {
    const { plan, reading } = this;
    const cells = written.length > this.width ? this.narrowed(written) : written;
    if (!cells || !this.isWanted(cells)) return;
    const micros = this.times?.micros(this.timeText(cells)) ?? 0;
    if (Number.isNaN(micros)) return;
    const user = this.userOf(cells, micros);
    if (!user) return;
    for (let column = 0; column < plan.values.length; column++) {
      const series = user.series[column];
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
      `${cells.length} cells where the table has ${this.width} (see --delimiter)`,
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
    const isTimeOfDay =
      date && /^\d\d?(?::\d\d|\.\d\d\.\d\d)/.test(text) && !/\.\d{4}\b.*:/.test(text);
    return isTimeOfDay ? `${cells[date.index] ?? ''} ${text}`.trim() : text;
  }

  private userOf(cells: readonly string[], micros: number): User | undefined {
    const { plan, reading } = this;
    let label = labelOf(plan.user, cells);
    if (label === '0' && plan.standInUser.length > 0) label = labelOf(plan.standInUser, cells);
    let user = this.users.get(label);
    if (!user) {
      if (!this.isUserName(label)) return undefined;
      user = this.addUser(label, 1);
    } else if (this.times && micros < user.series[0].log.lastMicros) {
      if (user.restarts < this.restarts) {
        reading.note('time starts again after a repeated header, so what follows is a new user');
        user = this.addUser(label, user.run + 1);
      } else if (plan.time?.role === 'counter') {
        reading.refuse(`${quote(plan.time.name)} starts again, so it is no clock. Use --period.`);
      }
    }
    user.restarts = this.restarts;
    return user;
  }

  private isUserName(label: string): boolean {
    const last = this.plan.user.at(-1);
    if (!last) return true;
    if (isRoundedBySpreadsheet(label)) {
      this.reading.refuse(
        `a spreadsheet has rounded the user to ${quote(label)}. Use --user-column.`,
      );
    }
    const name = this.plan.user.length > 1 ? label.slice(label.lastIndexOf('/') + 1) : label;
    // RNTI 0 is shared by all who have not attached yet.
    if (!isMissing(name) && !(name === '0' && last.role === 'rnti')) return true;
    this.reading.tally('rows with no user skipped');
    return false;
  }

  private addUser(label: string, run: number): User {
    const { values, measure } = this.plan;
    // A copy, since a slice would keep its whole chunk of the file in memory.
    const key = Buffer.from(label).toString();
    const series = values.map(({ name }) => {
      const parts = [key, values.length > 1 ? name : '', run > 1 ? `run ${run}` : ''];
      return this.reading.addUser(parts.filter(Boolean).join(' '), measure);
    });
    const user = { series, restarts: this.restarts, run };
    this.users.set(key, user);
    return user;
  }
}

function labelOf(columns: readonly Column[], cells: readonly string[]): string {
  if (columns.length === 0) return '';
  let label = cells[columns[0].index] ?? '';
  for (let at = 1; at < columns.length; at++) label += `/${cells[columns[at].index] ?? ''}`;
  return label;
}
