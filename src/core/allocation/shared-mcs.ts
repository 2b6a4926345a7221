import { HIGHEST_LIMITS } from '../config/limits.js';
import type { CellConfig } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Grant } from '../messages.js';
import { isBuiltIn } from '../rules/registry.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { BandOffers } from './band-offers.js';
import type { Seated } from './ready-users.js';
import type { SeatView } from './seat-view.js';

const NO_BAND = -1;
const NOT_LOOKED_FOR = -2;
const BAND_BITS = Math.log2(HIGHEST_LIMITS.bands);
const LAST_BAND = HIGHEST_LIMITS.bands - 1;
const ROUNDING = 1 + 1e-9;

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
  /** An index that the user will not pass in this slot, since its offers only get worse. */
  private ceilings = new Float64Array(0);
  /** The offer last shown stopped at the backlog, so a later one of poorer bands may be longer. */
  private isCutShort = false;
  private readonly keepsCeilings: boolean;
  private free: Uint8Array = new Uint8Array(0);
  private accepted = false;
  private readonly bands: number;
  private readonly ratesBps: Float64Array;
  /** By condition: how many rates of the table are above 0 and no higher than its own. */
  private readonly heights: Int32Array;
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
    // Among conditions of one rate, the band that is offered depends on when it was looked for.
    const usable = config.ratesBps.filter((rate) => rate > 0);
    this.heights = Int32Array.from(
      config.ratesBps,
      (own) => usable.filter((rate) => rate <= own).length,
    );
    this.keepsCeilings = isBuiltIn(config.rule) && new Set(usable).size === usable.length;
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.offered = new Int32Array(capacity);
    this.held = new Int32Array(capacity);
    this.worst = new Uint8Array(capacity);
    this.ceilings = new Float64Array(capacity);
  }

  open(free: Uint8Array, ready: Int32Array, count: number): void {
    this.free = free;
    this.accepted = true;
    for (let at = 0; at < count; at++) {
      this.held[ready[at]] = 0;
      this.ceilings[ready[at]] = Infinity;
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
    this.isCutShort = false;
    if (this.held[seat] === 0 || view.condition === this.worst[seat]) return true;
    return this.showPoorerBands(view, seat);
  }

  ranked({ seat }: SeatView, index: number): void {
    if (this.keepsCeilings && !this.isCutShort) this.ceilings[seat] = index * ROUNDING;
  }

  nextContender({ seats, count }: Seated, at: number, index: number): number {
    const { ceilings } = this;
    while (at < count && ceilings[seats[at]] < index) at++;
    return at;
  }

  accept(seat: number): number {
    this.ceilings[seat] = Infinity;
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
    const { free, bands } = this;
    for (let condition = 0; condition < freeByCondition.length; condition++) {
      freeByCondition[condition] = 0;
    }
    for (let band = 0; band < bands; band++) {
      freeByCondition[this.conditionOn(seat, band)] += free[band];
    }
    // NaN where the backlog is unknown, which covers nothing.
    const neededBps = this.users.backlogs.bitsLeft[seat] / this.config.slotSeconds;
    let count = 0;
    let mostBps = 0;
    const { bestFirst } = this.ladder;
    for (let rung = 0; rung < bestFirst.length; rung++) {
      const condition = bestFirst[rung];
      if (freeByCondition[condition] === 0) continue;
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
        this.isCutShort = count * rateBps - lossBps >= neededBps;
        if (this.isCutShort || count === this.mostBandsOffered) return mostBps > 0;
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

  /** The next offer once `taken` is gone: another band in its condition, or else the best. */
  private after(seat: number, taken: number): number {
    const { free, bands } = this;
    const { uneven, onBands } = this.users.conditions;
    const row = seat * bands;
    const isEven = !uneven[seat];
    for (let band = taken + 1; band < bands; band++) {
      if ((isEven || onBands[row + band] === onBands[row + taken]) && free[band]) return band;
    }
    return this.bestFreeBand(seat);
  }

  private bestFreeBand(seat: number): number {
    const { free, bands, heights } = this;
    const { uneven, first, onBands } = this.users.conditions;
    if (!uneven[seat]) return heights[first[seat]] > 0 ? free.indexOf(1) : NO_BAND;
    // The height above the band's number: one maximum finds the lowest of the best, with no branch.
    let best = 0;
    for (let band = 0, at = seat * bands; band < bands; band++, at++) {
      const gap = ((heights[onBands[at]] * free[band]) << BAND_BITS) + LAST_BAND - band - best;
      best += gap & ~(gap >> 31);
    }
    return best > LAST_BAND ? LAST_BAND - (best & LAST_BAND) : NO_BAND;
  }
}
