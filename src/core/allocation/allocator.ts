import { type CellConfig, toSlots } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import { SEVERAL_BANDS_REVISION } from '../config/revision.js';
import type { Distributions } from '../learning/distributions.js';
import type { Grant, SlotReport } from '../messages.js';
import { Random } from '../random.js';
import type { Rule } from '../rules/rule.js';
import type { SeatListener } from '../users/seat-events.js';
import { NO_SEAT } from '../users/seat-index.js';
import type { Users } from '../users/users.js';
import { type BandOffers, SeparateBands } from './band-offers.js';
import { ReadyUsers } from './ready-users.js';
import { SeatView } from './seat-view.js';
import { ServedRates } from './served-rates.js';
import { SharedMcs } from './shared-mcs.js';
import { Waits } from './waits.js';

/** Gives each band of a slot to the user that the rule ranks highest. */
export class Allocator implements SeatListener {
  idleSlots = 0;
  /** A slot with several bands counts by the share of them. */
  bestConditionSlots = 0;
  grantedBits = 0;
  /** Of the latest slot: the share of its bands that were not busy. */
  freeShare = 1;
  /** Of the latest slot: whether it could have carried more, had there been more to send. */
  hadRoom = true;
  readonly waits: Waits;

  private readonly servedRates: ServedRates;
  private readonly ready: ReadyUsers;
  private readonly offers: BandOffers;
  private readonly random: Random;
  private readonly view: SeatView;
  private readonly maxWaitSlots: number;
  private readonly free: Uint8Array;
  private tied = new Int32Array(0);

  constructor(
    private readonly config: CellConfig,
    private readonly rule: Rule,
    ladder: RateLadder,
    private readonly users: Users,
    distributions: Distributions,
    revision: number,
  ) {
    const { bands } = config;
    this.random = new Random(config.seed);
    this.waits = new Waits(users.seats);
    this.servedRates = new ServedRates(config, users);
    this.ready = new ReadyUsers(config, users);
    this.offers = config.sharedMcs
      ? new SharedMcs(config, ladder, users, revision >= SEVERAL_BANDS_REVISION ? bands : 1)
      : new SeparateBands(bands, ladder, users.conditions);
    this.view = new SeatView(config, ladder, users, distributions, this.servedRates, this.waits);
    this.maxWaitSlots = toSlots(config.maxWaitSeconds, config.slotSeconds);
    this.free = new Uint8Array(bands);
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.tied = new Int32Array(capacity);
  }

  allocate({ busyBands, blockedUsers }: SlotReport, now: number): Grant[] {
    const { ready, offers } = this;
    this.view.now = now;
    this.servedRates.nextSlot();
    ready.gather(blockedUsers, now);
    this.rule.openSlot?.(ready.count + ready.blocked);
    const freeBands = this.markFreeBands(busyBands);
    offers.open(this.free, ready.seats, ready.count);
    const grants: Grant[] = [];
    while (ready.count > 0 && grants.length < freeBands && offers.nextRound()) {
      let seat = this.maxWaitSlots < Infinity ? this.mostOverdue(now) : NO_SEAT;
      if (seat === NO_SEAT) seat = this.highestRanked();
      if (seat !== NO_SEAT) this.grant(seat, now, grants);
    }
    offers.close(grants);
    if (grants.length === 0) this.idleSlots++;
    this.freeShare = freeBands / this.config.bands;
    const leftWaiting = ready.blocked > 0 || (grants.length > 0 && ready.anyInRange());
    this.hadRoom = freeBands > 0 && !leftWaiting;
    return grants;
  }

  /** Returns how many there are. */
  private markFreeBands(busyBands: readonly number[] | undefined): number {
    const { free } = this;
    let count = free.length;
    for (let band = 0; band < count; band++) free[band] = 1;
    if (!busyBands) return count;
    for (const band of busyBands) {
      count -= free[band];
      free[band] = 0;
    }
    return count;
  }

  private highestRanked(): number {
    const { view, rule, offers, tied } = this;
    const { seats, count } = this.ready;
    let bestIndex = this.config.kappa;
    let bestTieBreak = -Infinity;
    let ties = 0;
    for (let at = 0; at < count; at++) {
      const seat = seats[at];
      if (!offers.show(view, seat)) continue;
      const index = rule.index(view);
      if (!(index >= bestIndex)) continue;
      const tieBreak = rule.tieBreak ? rule.tieBreak(view) : 0;
      if (index > bestIndex || tieBreak > bestTieBreak) ties = 0;
      else if (tieBreak < bestTieBreak) continue;
      bestIndex = index;
      bestTieBreak = tieBreak;
      tied[ties++] = seat;
    }
    if (ties === 0) return NO_SEAT;
    return tied[ties === 1 ? 0 : this.random.below(ties)];
  }

  private mostOverdue(now: number): number {
    const { since } = this.waits;
    const { seats, count } = this.ready;
    let overdue = NO_SEAT;
    let earliest = now - this.maxWaitSlots + 1;
    for (let at = 0; at < count; at++) {
      const seat = seats[at];
      if (since[seat] < earliest && this.offers.show(this.view, seat)) {
        earliest = since[seat];
        overdue = seat;
      }
    }
    return overdue;
  }

  private grant(seat: number, now: number, grants: Grant[]): void {
    const { view, config, offers } = this;
    offers.show(view, seat);
    const { user, condition, rateBps, slotBits } = view;
    const index = this.rule.index(view);
    const { bandsShown } = offers;

    this.grantedBits += bandsShown * slotBits;
    if (view.gain === 0) this.bestConditionSlots += bandsShown / config.bands;
    for (let taken = 0; taken < bandsShown; taken++) {
      const band = offers.accept(seat);
      for (const part of this.users.seats.audience.onGrant) part.onGrant(seat, now, rateBps);
      grants.push(
        config.bands === 1
          ? { user, condition, rateBps, index }
          : { user, condition, rateBps, index, band },
      );
    }
    if (this.users.backlogs.drain(seat, bandsShown * slotBits)) this.ready.remove(seat);
  }
}
