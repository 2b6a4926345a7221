import type { Column } from './column-names.js';
import { hintsAtIdentity } from './name-words.js';
import { isMissing, isNumber } from './numbers.js';

/** A row as far as it bears on whose it is. */
export interface TimedRow {
  cells: readonly string[];
  /** NaN if the table has no times. */
  micros: number;
  /** NaN if missing. */
  value: number;
}

/** A column that tells apart several series among rows that were taken for one. */
export interface Split {
  column: Column;
  /** Its values, in the order of their first rows. */
  parts: string[];
  /** Otherwise it may as well be something measured that only happens to tell rows apart. */
  sure: boolean;
  /** Each part is a run of its own, or is there at every time with a channel of its own. */
  plain: boolean;
}

class Mean {
  count = 0;
  private sum = 0;

  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.sum += value;
    this.count++;
  }

  get value(): number {
    return this.sum / this.count;
  }
}

/** What a column does to the rows. A clash is a row whose time is not after all those before it. */
class Evidence {
  rows = 0;
  parts = 0;
  /** Rows outside the largest part of their series. */
  minorRows = 0;
  clashes = 0;
  /** The clashes that go away once each part is a series of its own. */
  settled = 0;
  /** Those of them whose part also had a row at the time before. An event's rows are further apart. */
  lasting = 0;
  /** Rows in which the column has no value. */
  blanks = 0;
  /** Rows in another part than the row before. */
  turns = 0;
  /** The share of turns that lead to the same part as the last time. */
  readonly order = new Mean();
  /** How far the values move from row to row, and how far within a part. */
  readonly movement = new Mean();
  readonly movementInPart = new Mean();

  add(series: readonly TimedRow[], { index }: Column): void {
    const parts = new Map<string, { rows: number; latest: number; value: number; next?: string }>();
    let [earlier, latest, largest] = [-Infinity, -Infinity, 0];
    let before: TimedRow | undefined;
    for (const row of series) {
      const name = row.cells[index] ?? '';
      const part = parts.get(name) ?? { rows: 0, latest: -Infinity, value: NaN };
      parts.set(name, part);
      if (row.micros <= latest) this.clashes++;
      if (row.micros <= latest && row.micros > part.latest) {
        this.settled++;
        if (part.latest >= earlier || row.micros < latest) this.lasting++;
      }
      if (row.micros > latest) [earlier, latest] = [latest, row.micros];
      this.movement.add(Math.abs(row.value - (before?.value ?? NaN)));
      this.movementInPart.add(Math.abs(row.value - part.value));
      const previous = before && parts.get(before.cells[index] ?? '');
      if (previous && previous !== part) {
        this.turns++;
        if (previous.next !== undefined) this.order.add(+(previous.next === name));
        previous.next = name;
      }
      if (row.micros > part.latest) part.latest = row.micros;
      [before, part.value] = [row, row.value];
      largest = Math.max(largest, ++part.rows);
    }
    for (const [name, part] of parts) if (isMissing(name)) this.blanks += part.rows;
    this.rows += series.length;
    this.parts += parts.size;
    this.minorRows += series.length - largest;
  }
}

/** The split that `column` makes in these series, if it makes one. */
export function splitBy(column: Column, series: readonly TimedRow[][]): Split | undefined {
  const evidence = new Evidence();
  for (const rows of series) evidence.add(rows, column);
  const { rows, parts, minorRows, clashes, settled, turns, order, movement } = evidence;
  if (minorRows === 0 || parts > rows / 2 || evidence.blanks > rows / 10) return undefined;
  const names = [...new Set(series.flat().map(({ cells }) => cells[column.index] ?? ''))];
  const split = (sure: boolean, plain = false): Split => ({ column, parts: names, sure, plain });
  const isSmoother = evidence.movementInPart.value < movement.value / 2;
  // A handover or another event also repeats a time, but only now and then.
  const isUsual = settled >= rows / 5 || evidence.lasting >= settled / 2;
  const settlesMany = isUsual && settled >= Math.max(2, Math.min(8, rows / 4), minorRows / 4);

  if (settlesMany && settled >= clashes * 0.9) {
    const inBlocks = turns <= parts;
    const allAtEachTime = settled >= rows * (1 - series.length / parts) * 0.9;
    if (inBlocks || allAtEachTime) return split(true, inBlocks || isSmoother);
    if (order.value >= 0.7) return split(true);
    // Users listed only when served come in any order. So does a noisy figure, but with fractions.
    const mayBeNames =
      parts <= rows / 8 && !names.some((name) => /^-|\d[.,]\d*[1-9]/.test(name) && isNumber(name));
    return mayBeNames && movement.value > 0 ? split(false) : undefined;
  }
  // With a coarse clock, or one that is read anew for each row, users still take turns.
  if (turns < Math.max(4, rows / 4) || !(movement.value > 0)) return undefined;
  if (order.value >= 0.9) return isSmoother || settlesMany ? split(isSmoother) : undefined;
  // In no order, the column might as well follow from the channel. Only its name speaks against that.
  return isSmoother && !column.role && hintsAtIdentity(column.name) ? split(false) : undefined;
}
