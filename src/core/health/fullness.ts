import { sum } from '../arithmetic.js';
import { type CellConfig, toSlots } from '../config/options.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

const WINDOW_SAMPLES = 30;
const MOST_ROOM = 0.01;
/**
 * A queue of flows near load 1 seldom idles either, but nothing holds its traffic back. So a good
 * share of the grants must go to users that have stayed this long.
 */
const STAYED_SECONDS = 10;
const LEAST_STAYERS_SHARE = 1 / 3;

const NO_COUNTS = { freeSlots: 0, slotsWithRoom: 0, grants: 0, stayersGrants: 0 };
type Counts = typeof NO_COUNTS;

/** Sees overload that TCP or a finite buffer keeps from piling up: the cell never has room. */
export class Fullness implements SeatListener {
  full = false;
  private counts = { ...NO_COUNTS };
  private readonly samples: Counts[] = [];
  private readonly stayedSlots: number;

  constructor(
    config: CellConfig,
    private readonly users: Users,
  ) {
    this.stayedSlots = toSlots(STAYED_SECONDS, config.slotSeconds);
    users.seats.listen(this);
  }

  onGrant(seat: number, now: number): void {
    this.counts.grants++;
    if (now - this.users.roster.arrivedAt[seat] >= this.stayedSlots) this.counts.stayersGrants++;
  }

  countSlot(freeShare: number, hadRoom: boolean): void {
    if (freeShare > 0) this.counts.freeSlots++;
    if (hadRoom) this.counts.slotsWithRoom++;
  }

  sample(): void {
    const { samples } = this;
    samples.push(this.counts);
    this.counts = { ...NO_COUNTS };
    if (samples.length > WINDOW_SAMPLES) samples.shift();
    const total = (key: keyof Counts): number => sum(samples.map((counts) => counts[key]));
    this.full =
      samples.length === WINDOW_SAMPLES &&
      total('slotsWithRoom') < MOST_ROOM * total('freeSlots') &&
      total('stayersGrants') > LEAST_STAYERS_SHARE * total('grants');
  }
}
