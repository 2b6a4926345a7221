import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from '../layouts/source-text.js';
import { describeColumn } from './column-names.js';
import type { Conventions } from './conventions.js';
import { type HeldRow, PlannedTable } from './planned-table.js';
import { readRows, type RowSink } from './rows.js';
import type { TableSample } from './shape.js';

/** How much of a table is seen before any of it is counted. */
const FIRST_ROWS = 4096;
const FIRST_CELLS = 200_000;

export async function readTable(
  source: SourceText,
  reading: FileReading,
  conventions: Conventions,
): Promise<void> {
  const reader = new TableReader(source.table, conventions, reading);
  await readRows(source, reading, reader);
  reader.end();
}

/** For a layout that is no table, and makes rows with these names of what it finds. */
export function readerOf(
  names: readonly string[],
  conventions: Conventions,
  reading: FileReading,
): TableReader {
  const header = names.map(describeColumn);
  const table = { header, width: names.length, decimalMark: () => 'point' as const };
  return new TableReader(table, conventions, reading);
}

/** Turns the rows of a table into users' reports. It holds the first ones back, to plan by them. */
export class TableReader implements RowSink {
  private held: HeldRow[] = [];
  private heldCells = 0;
  private restarts = 0;
  private planned?: PlannedTable;

  constructor(
    private readonly table: Omit<TableSample, 'rows'>,
    private readonly conventions: Conventions,
    private readonly reading: FileReading,
  ) {}

  restart(): void {
    this.restarts++;
    this.reading.tally('repeated headers skipped');
  }

  row(cells: string[], short = false): void {
    const { restarts, planned } = this;
    if (planned) return planned.row(cells, short, restarts);
    // A copy, for the reason given in `shapeOf`.
    this.held.push({ cells: cells.slice(), short, restarts, line: this.reading.line });
    this.heldCells += cells.length;
    if (this.held.length >= FIRST_ROWS || this.heldCells >= FIRST_CELLS) this.plan();
  }

  end(): void {
    (this.planned ?? this.plan()).end();
  }

  private plan(): PlannedTable {
    const { held, reading } = this;
    const { line } = reading;
    reading.line = 0;
    const sample = { ...this.table, rows: held.map(({ cells }) => cells) };
    this.planned = new PlannedTable(sample, this.conventions, reading);
    this.planned.firstRows(held);
    [this.held, reading.line] = [[], line];
    return this.planned;
  }
}
