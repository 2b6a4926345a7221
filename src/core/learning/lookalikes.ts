import { type SeatListener, grown } from '../users/seat-events.js';
import type { Seats } from '../users/seats.js';
import { type Batch, FadingCounts } from './fading-counts.js';
import { ONE_REPORT } from './reach.js';

/** Ages in slots are told apart by doubling, up to this many times. */
const AGES = 16;
/** A condition counts as seen until its count has faded to this. */
const LEAST_SEEN = 1e-3;
/** From this many reports on, a lone low one is an outlier, and no longer a good part of the look. */
const REPORTS_TO_DOUBT_ONE = 8;
/** Few users share a look, so its future is remembered longer than other histograms. */
const MEMORIES = 4;
/** Bounds a cell's memory. Real classes use a few hundred looks each. */
const MOST_LOOKS = 4096;
const LOOKS_KEPT = 4;
const NO_LOOK = 0;

/**
 * What users went on to report after they looked a certain way. A look is a user's class, the
 * lowest and the highest condition that it has shown, and for how long it has been watched.
 */
export class Lookalikes implements SeatListener {
  /** A row of `LOOKS_KEPT` for each seat, the latest first. */
  private looks = new Float64Array(0);
  private readonly futures = new Map<number, FadingCounts>();

  constructor(
    private readonly conditions: number,
    seats: Seats,
  ) {
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.looks = grown(this.looks, capacity * LOOKS_KEPT);
  }

  onAdd(seat: number): void {
    this.looks.fill(NO_LOOK, seat * LOOKS_KEPT, (seat + 1) * LOOKS_KEPT);
  }

  /** Credits a batch to the seat's last few looks, which makes it more than the very next slots. */
  learn(seat: number, batch: Batch): void {
    for (let at = seat * LOOKS_KEPT; at < (seat + 1) * LOOKS_KEPT; at++) {
      const look = this.looks[at];
      if (look === NO_LOOK) return;
      (this.futures.get(look) ?? this.open(look)).add(batch);
    }
  }

  /** Notes how the seat looks, and gives the future of its like. */
  recognize(
    seat: number,
    classIndex: number,
    own: Float64Array,
    ownReports: number,
    ageSlots: number,
  ): FadingCounts | undefined {
    const { conditions } = this;
    let lowest = 0;
    let highest = conditions - 1;
    while (lowest < highest && own[highest] < LEAST_SEEN) highest--;
    const leastBelow = ownReports < REPORTS_TO_DOUBT_ONE ? LEAST_SEEN : ONE_REPORT;
    for (let below = own[0]; lowest < highest && below < leastBelow;) below += own[++lowest];
    const age = 31 - Math.clz32(Math.min(1 + ageSlots, 2 ** (AGES - 1)));
    const range = (classIndex * conditions + lowest) * conditions + highest;
    const look = 1 + range * AGES + age;

    const latest = seat * LOOKS_KEPT;
    if (this.looks[latest] !== look) {
      this.looks.copyWithin(latest + 1, latest, latest + LOOKS_KEPT - 1);
      this.looks[latest] = look;
    }
    return this.futures.get(look);
  }

  private open(look: number): FadingCounts {
    if (this.futures.size === MOST_LOOKS) {
      const [oldest] = this.futures.keys();
      this.futures.delete(oldest);
    }
    const future = new FadingCounts(this.conditions, MEMORIES);
    this.futures.set(look, future);
    return future;
  }
}
