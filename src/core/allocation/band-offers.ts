import type { RateLadder } from '../config/rate-ladder.js';
import type { Grant } from '../messages.js';
import type { Conditions } from '../users/conditions.js';
import type { Ceilings } from './ceilings.js';
import type { Seated } from './ready-users.js';
import type { SeatView } from './seat-view.js';

/** How a slot's bands are put to the users. Each round makes every user an offer, and one wins. */
export interface BandOffers {
  /** How many bands the offer last shown has. The view's rate is that of each. */
  readonly bandsShown: number;
  /** `free` is 1 for each band that may be granted. The first `count` of `ready` are the bidders. */
  open(free: Uint8Array, ready: Int32Array, count: number): void;
  /** False when nothing is left to offer. */
  nextRound(): boolean;
  /** Points the view at this user's offer. False if it has none that is of use. */
  show(view: SeatView, seat: number): boolean;
  /** Hears the index of the offer last shown. */
  ranked(view: SeatView, index: number): void;
  /** The first place from `at` on whose offer is not sure to rank below `index`, or `ready.count`. */
  nextContender(ready: Seated, at: number, index: number): number;
  /** Gives the user the next band of the offer last shown, and returns that band. */
  accept(seat: number): number;
  /** Makes the slot's grants final. */
  close(grants: Grant[]): void;
}

/** Each band carries its own rate, so they are simply offered in turn. */
export class SeparateBands implements BandOffers {
  readonly bandsShown = 1;
  private free: Uint8Array = new Uint8Array(0);
  private band = 0;
  private readonly ratesBps: Float64Array;

  constructor(
    private readonly bands: number,
    ladder: RateLadder,
    private readonly conditions: Conditions,
    private readonly ceilings: Ceilings | undefined,
  ) {
    this.ratesBps = ladder.ratesBps;
  }

  open(free: Uint8Array): void {
    this.free = free;
    this.band = -1;
  }

  nextRound(): boolean {
    do this.band++;
    while (this.band < this.bands && !this.free[this.band]);
    return this.band < this.bands;
  }

  show(view: SeatView, seat: number): boolean {
    view.seat = seat;
    view.condition = this.conditions.on(seat, this.band);
    return this.ratesBps[view.condition] !== 0;
  }

  ranked({ seat, condition }: SeatView, index: number): void {
    this.ceilings?.note(seat, condition, index);
  }

  nextContender(ready: Seated, at: number, index: number): number {
    return this.ceilings ? this.ceilings.nextContender(ready, at, this.band, index) : at;
  }

  accept(): number {
    return this.band;
  }

  close(): void {
    // A grant is final as it is made.
  }
}
