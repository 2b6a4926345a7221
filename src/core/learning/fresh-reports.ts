import type { CellConfig } from '../config/options.js';
import type { Conditions } from '../users/conditions.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Seats } from '../users/seats.js';
import type { Batch } from './fading-counts.js';

/** A user's q is worked out each time its age doubles, and then this often. */
const REFRESH_SLOTS = 512;
const NOT_PLANNED = 0;

/** Counts each user's reports until its q is next worked out: the hottest loop of a cell. */
export class FreshReports implements SeatListener {
  /** After `count`: the first `dueCount` entries are the seats whose q is due. */
  due = new Int32Array(0);
  dueCount = 0;
  /** A row of conditions for each seat. */
  private counts = new Int32Array(0);
  private squaredSteps = new Int32Array(0);
  private previous = new Uint8Array(0);
  private dueAt = new Float64Array(0);
  private readonly width: number;
  private readonly bands: number;

  constructor(
    config: CellConfig,
    private readonly conditions: Conditions,
    seats: Seats,
  ) {
    this.width = config.ratesBps.length;
    this.bands = config.bands;
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.due = new Int32Array(capacity);
    this.counts = grown(this.counts, capacity * this.width);
    this.squaredSteps = grown(this.squaredSteps, capacity);
    this.previous = grown(this.previous, capacity);
    this.dueAt = grown(this.dueAt, capacity);
  }

  onAdd(seat: number): void {
    // The last user's counts were emptied as it left. But the first touch of new memory is slow,
    // and here there are pauses between users, where `count` has none.
    this.counts[seat * this.width] = 0;
    this.dueAt[seat] = NOT_PLANNED;
  }

  /** Counts the latest conditions of the first `users` seats of `listed`. */
  count(listed: Int32Array, users: number, now: number): void {
    const { due, counts, squaredSteps, previous, dueAt, width, bands } = this;
    const { first: conditions } = this.conditions;
    let dueCount = 0;
    for (let at = 0; at < users; at++) {
      const seat = listed[at];
      // The first band stands for all in how fast the channel moves.
      const first = conditions[seat];
      const step = first - previous[seat];
      squaredSteps[seat] += step * step;
      previous[seat] = first;
      counts[seat * width + first] += bands;
      if (dueAt[seat] <= now) due[dueCount++] = seat;
    }
    this.dueCount = dueCount;
  }

  /** After `count`, which took every band for the first. */
  spreadOverBands(seat: number): void {
    const { counts, bands } = this;
    const { first, uneven, onBands } = this.conditions;
    if (!uneven[seat]) return;
    const row = seat * this.width;
    counts[row + first[seat]] -= bands;
    for (let at = seat * bands; at < (seat + 1) * bands; at++) counts[row + onBands[at]]++;
  }

  /** Empties the seat's counts into the batch. */
  moveTo(batch: Batch, seat: number): void {
    const row = seat * this.width;
    // The bands of one report share its weight.
    const weight = 1 / this.bands;
    let reports = 0;
    for (let at = 0; at < this.width; at++) {
      reports += batch.counts[at] = this.counts[row + at] * weight;
      this.counts[row + at] = 0;
    }
    batch.reports = reports;
    // A first report is no step from anything.
    batch.squaredSteps = this.dueAt[seat] === NOT_PLANNED ? 0 : this.squaredSteps[seat];
    this.squaredSteps[seat] = 0;
  }

  addTo(weights: Float64Array, seat: number): void {
    const row = seat * this.width;
    for (let at = 0; at < this.width; at++) weights[at] += this.counts[row + at] / this.bands;
  }

  planRefresh(seat: number, ageSlots: number, now: number): void {
    // Each seat has its own phase, so users that arrived together do not burden the same slot.
    const phased = REFRESH_SLOTS - ((now + seat) % REFRESH_SLOTS);
    this.dueAt[seat] = now + (ageSlots < REFRESH_SLOTS ? ageSlots + 1 : phased);
  }
}
