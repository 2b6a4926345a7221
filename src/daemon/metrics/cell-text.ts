import type { Histogram } from '../../core/health/histogram.js';
import type { Turns } from '../turns.js';
import { CELL_COUNTERS, CELL_GAUGES, CELL_HISTOGRAMS } from './families.js';
import { type Family, type Labels, type Samples, typeOf } from './family.js';
import type { ScrapedCell } from './snapshot.js';

// prom-client renders a family whole, and keeps an object for each series until the end. At tens of
// thousands of series the collector then pauses for several slots. Here text leaves the heap at once.

const PIECE_BYTES = 16 << 10;
const SERIES_AT_ONCE = 64;

const SPECIAL = /[\\"\n]/;

function escaped(value: string | number): string | number {
  if (typeof value === 'number' || !SPECIAL.test(value)) return value;
  return value.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n');
}

function labelsText(labels: Labels): string {
  let text = '';
  for (const name in labels) text += `,${name}="${escaped(labels[name])}"`;
  return text;
}

const numberText = (value: number): string =>
  Math.abs(value) === Infinity ? (value > 0 ? '+Inf' : '-Inf') : String(value);

/** One family's lines. */
class FamilyText {
  private readonly full: Buffer[] = [];
  private piece = Buffer.allocUnsafe(0);
  private length = 0;

  constructor(
    readonly name: string,
    help: string,
    type: string,
  ) {
    this.write(`# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`);
  }

  pieces(): Buffer[] {
    return [...this.full, this.piece.subarray(0, this.length)];
  }

  addSamples(samples: Samples, from: number, cell: string): void {
    if (typeof samples === 'number')
      return this.write(`${this.name}{${cell}} ${numberText(samples)}\n`);
    let text = '';
    for (const [labels, value] of samples.slice(from, from + SERIES_AT_ONCE)) {
      text += `${this.name}{${cell}${labelsText(labels)}} ${numberText(value)}\n`;
    }
    this.write(text);
  }

  addHistogram({ bounds, counts, sum }: Histogram, cell: string): void {
    const { name } = this;
    let text = '';
    let total = 0;
    counts.forEach((count, at) => {
      text += `${name}_bucket{${cell},le="${bounds[at] ?? '+Inf'}"} ${(total += count)}\n`;
    });
    this.write(`${text}${name}_sum{${cell}} ${numberText(sum)}\n${name}_count{${cell}} ${total}\n`);
  }

  private write(text: string): void {
    const mostBytes = 3 * text.length;
    if (this.length + mostBytes > this.piece.length) {
      if (this.length > 0) this.full.push(this.piece.subarray(0, this.length));
      // The first piece is small, since that is all that a daemon with few cells needs.
      const bytes = this.piece.length === 0 ? 0 : PIECE_BYTES;
      this.piece = Buffer.allocUnsafe(Math.max(bytes, 2 * mostBytes));
      this.length = 0;
    }
    this.length += this.piece.write(text, this.length);
  }
}

function textsOf<Value>(
  families: Family<ScrapedCell, Value>[],
  type?: string,
): [FamilyText, (cell: ScrapedCell) => Value][] {
  return families.map(([name, help, read]) => [
    new FamilyText(name, help, type ?? typeOf(name)),
    read,
  ]);
}

/** The series of all cells, in Prometheus's text format. */
export class CellText {
  private readonly gauges = textsOf(CELL_GAUGES);
  private readonly counters = textsOf(CELL_COUNTERS);
  private readonly histograms = textsOf(CELL_HISTOGRAMS, 'histogram');

  /** Of a closed cell, only the counters are shown. */
  async add(cell: ScrapedCell, isOpen: boolean, turns: Turns): Promise<void> {
    const label = `cell="${escaped(cell.cell)}"`;
    for (const [text, read] of isOpen ? [...this.gauges, ...this.counters] : this.counters) {
      const samples = read(cell);
      const count = typeof samples === 'number' ? 1 : samples.length;
      for (let from = 0; from < count; from += SERIES_AT_ONCE) {
        if (from > 0) await turns.next();
        text.addSamples(samples, from, label);
      }
    }
    for (const [text, read] of this.histograms) text.addHistogram(read(cell), label);
  }

  pieces(): Buffer[] {
    return [...this.gauges, ...this.counters, ...this.histograms].flatMap(([text]) =>
      text.pieces(),
    );
  }
}
