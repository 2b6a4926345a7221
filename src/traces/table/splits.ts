import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import { type Column, flagValueOf, listOf } from './column-names.js';
import { hintsAtIdentity } from './name-words.js';
import { namesOf, type TablePlan } from './plan.js';
import { type Split, splitBy, type TimedRow } from './split-signs.js';
import { labelOf } from './table-users.js';

/** A row, and how often the header had come again before it. */
export interface RunRow extends TimedRow {
  restarts: number;
}

const LATE_ROWS = 256;

/** Keeps several users, carriers or directions from being read as one series. */
export class Splits {
  /** Columns with one value in all the first rows. If one changes, it is looked at again. */
  private steady: Column[] = [];
  private previous: RunRow = { cells: [], micros: NaN, value: NaN, restarts: 0 };
  private late: RunRow[] = [];

  constructor(
    private readonly plan: TablePlan,
    private readonly header: readonly Column[],
    private readonly reading: FileReading,
  ) {}

  /** Completes the plan's user and carrier from the first rows, or refuses. */
  settle(rows: readonly RunRow[]): void {
    const { plan, reading } = this;
    const named = plan.user.length;
    let others = plan.others;
    for (let found = this.among(others, rows); found.length > 0; found = this.among(others, rows)) {
      const [{ column, sure }] = found;
      const namesUsers =
        plan.user.length === 0 ? column !== plan.direction : column.role === 'cell';
      if (sure && column.role === 'carrier') plan.carrier.push(column);
      else if (sure && namesUsers && !reading.options.userColumn) plan.user.unshift(column);
      else this.object(found);
      others = others.filter((other) => other !== column);
    }
    this.checkMeasured(rows);
    const users = `users by ${namesOf(plan.user)}`;
    if (plan.user.length > 0)
      reading.whose = plan.user.length > named ? `assumed ${users} (--user-column)` : users;
    this.previous = rows.at(-1) ?? this.previous;
    this.steady = others.filter(({ index }) =>
      rows.every(({ cells }) => cells[index] === this.previous.cells[index]),
    );
  }

  /** Takes each row after the first ones. Those have been counted, so a split now is refused. */
  watch(cells: readonly string[], micros: number, value: number, restarts: number): void {
    if (this.steady.length === 0) return;
    const { previous, late } = this;
    const row = { cells, micros, value, restarts };
    if (late.length > 0) late.push(row);
    else if (this.steady.some(({ index }) => cells[index] !== previous.cells[index])) {
      late.push(previous, row);
    }
    this.previous = row;
    if (late.length >= LATE_ROWS) this.end();
  }

  end(): void {
    const found = this.among(this.steady, this.late).filter(({ sure }) => sure);
    if (found.length > 0) this.object(found);
    this.late = [];
  }

  private checkMeasured(rows: readonly RunRow[]): void {
    const { time, measured } = this.plan;
    if (new Set(rows.map(({ micros }) => micros)).size > rows.length * 0.75) return;
    // A count of slots that wraps is refused as such. Its frames are no series.
    const goesBack = rows.some((row, at) => at > 0 && row.micros < rows[at - 1].micros);
    if (goesBack && time?.role === 'counter') return;
    const found = this.among(measured, rows).filter(({ plain }) => plain);
    if (found.length > 0) this.object(found);
  }

  /** The likeliest first. */
  private among(columns: readonly Column[], rows: readonly RunRow[]): Split[] {
    const series = new Map<string, RunRow[]>();
    for (const row of columns.length > 0 ? rows : []) {
      const key = `${row.restarts}/${labelOf([...this.plan.user, ...this.plan.carrier], row.cells)}`;
      if (!series.get(key)?.push(row)) series.set(key, [row]);
    }
    const doubt = ({ column }: Split): number =>
      hintsAtIdentity(column.name) ? 0 : column.role === 'carrier' ? 1 : column.role ? 2 : 3;
    return columns
      .flatMap((column) => splitBy(column, [...series.values()]) ?? [])
      .sort((a, b) => +b.sure - +a.sure || a.parts.length - b.parts.length || doubt(a) - doubt(b));
  }

  /** Whoever has named the users has had the last word, and gets only a note. */
  private object(found: readonly Split[]): void {
    const { plan, reading, header } = this;
    const [{ column, parts }] = found;
    const cause = `the rows of one user fall into several series by ${listOf(found.map((each) => each.column))}`;
    if (reading.options.userColumn) return reading.note(`${cause}, which all count (--where)`);
    const names = (columns: Column[]): string =>
      columns.map((each) => flagValueOf(each, header)).join();
    reading.refuse(
      `${cause}. Read one of them with --where ${quote(`${names([column])}=${parts[0]}`)}, ` +
        `all as one with --user-column ${quote(names(plan.user) || 'none')}, or each as a user.`,
      { userColumn: names([...plan.user, column]) },
    );
  }
}
