import type { CellConfig } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Grant } from '../messages.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { BandOffers } from './band-offers.js';
import type { SeatView } from './seat-view.js';

const NO_BAND = -1;
const NOT_LOOKED_FOR = -2;

/**
 * All of a user's bands carry the rate of its worst. So each user is offered its best free band,
 * and the block's last band is its worst. A poorer band lowers the rate of those already held, which
 * may take several such bands to make up for. Those are offered together, at what each adds on average.
 */
export class SharedMcs implements BandOffers, SeatListener {
  bandsShown = 1;
  /** By seat, for this slot: the band on offer, how many are held, and the last one's condition. */
  private offered = new Int32Array(0);
  private held = new Int32Array(0);
  private worst = new Uint8Array(0);
  private free: Uint8Array = new Uint8Array(0);
  private accepted = false;
  private readonly bands: number;
  private readonly ratesBps: Float64Array;
  private readonly freeByCondition: Int32Array;

  constructor(
    private readonly config: CellConfig,
    private readonly ladder: RateLadder,
    private readonly users: Users,
    private readonly mostBandsOffered: number,
  ) {
    this.bands = config.bands;
    this.ratesBps = ladder.ratesBps;
    this.freeByCondition = new Int32Array(ladder.ratesBps.length);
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
      this.offered[ready[at]] = NOT_LOOKED_FOR;
    }
  }

  /** After a round that nobody won, the next would be the same. */
  nextRound(): boolean {
    const { accepted } = this;
    this.accepted = false;
    return accepted;
  }

  show(view: SeatView, seat: number): boolean {
    const band = this.nextBand(seat);
    if (band === NO_BAND) return false;
    view.seat = seat;
    view.condition = this.conditionOn(seat, band);
    view.lossBps = 0;
    this.bandsShown = 1;
    if (this.held[seat] === 0 || view.condition === this.worst[seat]) return true;
    return this.showPoorerBands(view, seat);
  }

  accept(seat: number): number {
    const band = this.nextBand(seat);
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

  /** Shows as many of the user's best free bands as add the most for each. */
  private showPoorerBands(view: SeatView, seat: number): boolean {
    const { ratesBps, freeByCondition } = this;
    freeByCondition.fill(0);
    for (let band = 0; band < this.bands; band++) {
      freeByCondition[this.conditionOn(seat, band)] += this.free[band];
    }
    // NaN where the backlog is unknown, which covers nothing.
    const neededBps = this.users.backlogs.bitsLeft[seat] / this.config.slotSeconds;
    let count = 0;
    let mostBps = 0;
    for (const condition of this.ladder.bestFirst) {
      const rateBps = ratesBps[condition];
      const lossBps = this.held[seat] * (ratesBps[this.worst[seat]] - rateBps);
      for (let more = freeByCondition[condition]; more > 0; more--) {
        count++;
        if (rateBps - lossBps / count > mostBps) {
          mostBps = rateBps - lossBps / count;
          view.condition = condition;
          view.lossBps = lossBps / count;
          this.bandsShown = count;
        }
        const isEnough = count * rateBps - lossBps >= neededBps;
        if (isEnough || count === this.mostBandsOffered) return mostBps > 0;
      }
    }
    return mostBps > 0;
  }

  private nextBand(seat: number): number {
    const band = this.offered[seat];
    if (band === NOT_LOOKED_FOR) return (this.offered[seat] = this.bestFreeBand(seat));
    if (band === NO_BAND || this.free[band]) return band;
    return (this.offered[seat] = this.after(seat, band));
  }

  private conditionOn(seat: number, band: number): number {
    return this.users.conditions.on(seat, band);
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
