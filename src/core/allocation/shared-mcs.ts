import type { RateLadder } from '../config/rate-ladder.js';
import type { Grant } from '../messages.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { BandOffers } from './band-offers.js';
import type { SeatView } from './seat-view.js';

const NO_BAND = -1;

/**
 * All of a user's bands carry the rate of its worst. So each user is offered its best free band,
 * at what that adds to its block, and the block's last band is its worst.
 */
export class SharedMcs implements BandOffers, SeatListener {
  /** By seat, for this slot: the band on offer, how many are held, and the last one's condition. */
  private offered = new Int32Array(0);
  private held = new Int32Array(0);
  private worst = new Uint8Array(0);
  private free: Uint8Array = new Uint8Array(0);
  private accepted = false;
  private readonly ratesBps: Float64Array;

  constructor(
    private readonly bands: number,
    ladder: RateLadder,
    private readonly users: Users,
  ) {
    this.ratesBps = ladder.ratesBps;
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.offered = new Int32Array(capacity);
    this.held = new Int32Array(capacity);
    this.worst = new Uint8Array(capacity);
  }

  open(free: Uint8Array, ready: Int32Array, count: number): void {
    this.free = free;
    this.accepted = true;
    for (let at = 0; at < count; at++) {
      this.held[ready[at]] = 0;
      this.offered[ready[at]] = this.bestFreeBand(ready[at]);
    }
  }

  /** After a round that nobody won, the next would be the same. */
  nextRound(): boolean {
    const { accepted } = this;
    this.accepted = false;
    return accepted;
  }

  show(view: SeatView, seat: number): boolean {
    let band = this.offered[seat];
    if (band !== NO_BAND && !this.free[band]) band = this.offered[seat] = this.after(seat, band);
    if (band === NO_BAND) return false;
    const { ratesBps } = this;
    view.seat = seat;
    view.condition = this.conditionOn(seat, band);
    const rateBps = ratesBps[view.condition];
    view.lossBps = this.held[seat] * (ratesBps[this.worst[seat]] - rateBps);
    return view.lossBps < rateBps;
  }

  accept(seat: number): number {
    const band = this.offered[seat];
    this.free[band] = 0;
    this.held[seat]++;
    this.worst[seat] = this.conditionOn(seat, band);
    this.accepted = true;
    return band;
  }

  close(grants: Grant[]): void {
    for (const grant of grants) {
      grant.condition = this.worst[this.users.seats.find(grant.user)];
      grant.rateBps = this.ratesBps[grant.condition];
    }
    grants.sort((a, b) => (a.band ?? 0) - (b.band ?? 0));
  }

  private conditionOn(seat: number, band: number): number {
    return this.users.conditions.latest[seat * this.bands + band];
  }

  /** The next offer once `taken` is gone. Going on among its equals keeps wideband CQI cheap. */
  private after(seat: number, taken: number): number {
    const condition = this.conditionOn(seat, taken);
    for (let band = taken + 1; band < this.bands; band++) {
      if (this.free[band] && this.conditionOn(seat, band) === condition) return band;
    }
    return this.bestFreeBand(seat);
  }

  private bestFreeBand(seat: number): number {
    let best = NO_BAND;
    let bestBps = 0;
    for (let band = 0; band < this.bands; band++) {
      const rateBps = this.ratesBps[this.conditionOn(seat, band)];
      if (rateBps > bestBps && this.free[band]) {
        best = band;
        bestBps = rateBps;
      }
    }
    return best;
  }
}
