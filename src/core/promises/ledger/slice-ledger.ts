import { sum } from '../../arithmetic.js';
import type { CellConfig } from '../../config/options.js';
import type { Slice } from '../../config/promise-terms.js';
import { Entry, type PromiseKind, type PromiseReport, Windowed } from './entry.js';

/** A share holds over any window this long, to within this much of the free bands. */
const WINDOW_SECONDS = 1;
const TOLERANCE = 0.03;

/** One slice's airtime, and its three shares of what was free. All are in slots of the whole cell. */
class Page {
  readonly used: Windowed;
  /** Only slots that left it with data count towards its minimum. */
  readonly least: Windowed;
  readonly most: Windowed;
  readonly dedicated: Windowed;
  readonly entries: Entry[];
  /** Of the open slot, until it is found wanting. */
  leastNow = 0;

  constructor({ name, minPercent, maxPercent, dedicatedPercent }: Slice, config: CellConfig) {
    const windowed = (): Windowed => new Windowed(WINDOW_SECONDS, config);
    [this.used, this.least, this.most, this.dedicated] = [0, 1, 2, 3].map(windowed);
    const entry = (promise: PromiseKind, percent: number): Entry =>
      new Entry({ of: 'slice', name, promise }, percent / 100, config);
    this.entries = [
      entry('min_share', minPercent),
      entry('max_share', maxPercent),
      entry('dedicated_share', dedicatedPercent),
    ];
  }
}

/** Sets each slice's shares against the bands that it was granted. */
export class SliceLedger {
  private readonly pages: Page[];
  private readonly free: Windowed;
  private readonly unsliced: Windowed;

  constructor(config: CellConfig) {
    this.pages = config.slices.map((slice) => new Page(slice, config));
    this.free = new Windowed(WINDOW_SECONDS, config);
    this.unsliced = new Windowed(WINDOW_SECONDS, config);
  }

  openSlot(slices: readonly Slice[], freeShare: number): void {
    this.free.total += freeShare;
    this.pages.forEach((page, at) => {
      page.leastNow = (freeShare * slices[at].minPercent) / 100;
      page.most.total += (freeShare * slices[at].maxPercent) / 100;
      page.dedicated.total += (freeShare * slices[at].dedicatedPercent) / 100;
    });
  }

  noteGrant(slice: number, slots: number): void {
    (this.pages.at(slice)?.used ?? this.unsliced).total += slots;
  }

  noteWanting(slice: number): void {
    const page = this.pages.at(slice);
    if (!page) return;
    page.least.total += page.leastNow;
    page.leastNow = 0;
  }

  check(slices: readonly Slice[]): void {
    const free = this.free.advance();
    const used = this.pages.map((page) => page.used.advance());
    const empty = Math.max(0, free - sum(used) - this.unsliced.advance());
    // A window that has just begun has the tolerance of a whole one.
    const slack = (TOLERANCE * free) / this.free.filled;
    this.pages.forEach(({ least, most, dedicated, entries }, at) => {
      const { minPercent, maxPercent, dedicatedPercent } = slices[at];
      const [own, left] = [used[at], used[at] + empty];
      const share = (slots: number): number | null => (free > 0 ? slots / free : null);
      entries[0].note(share(own), own < least.advance() - slack, minPercent / 100);
      entries[1].note(share(own), own > most.advance() + slack, maxPercent / 100);
      entries[2].note(share(left), left < dedicated.advance() - slack, dedicatedPercent / 100);
    });
  }

  /** Every slice's minimum, and its other shares if they have ever been set. */
  report(): PromiseReport[] {
    return this.pages.flatMap(({ entries }) => {
      const [least, most, dedicated] = entries.map((entry) => entry.report());
      return [
        least,
        ...(most.promised < 1 ? [most] : []),
        ...(dedicated.promised > 0 ? [dedicated] : []),
      ];
    });
  }
}
