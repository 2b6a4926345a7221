import { type CellConfig, toSlots } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import { FAIR_BY_GRANTS_REVISION, SEVERAL_BANDS_REVISION } from '../config/revision.js';
import type { Distributions } from '../learning/distributions.js';
import type { Grant, Report } from '../messages.js';
import { Promises, hasPromises } from '../promises/promises.js';
import { Random } from '../random.js';
import { isBuiltIn, isSteady } from '../rules/registry.js';
import type { Rule } from '../rules/rule.js';
import type { Users } from '../users/users.js';
import { MANY_VALUES, type Work, endsPiece } from '../work.js';
import { type BandOffers, SeparateBands } from './band-offers.js';
import { Ceilings } from './ceilings.js';
import { Scan } from './ranking.js';
import { NOBODY, ReadyUsers } from './ready-users.js';
import { SeatView } from './seat-view.js';
import { ServedRates } from './served-rates.js';
import { SharedMcs } from './shared-mcs.js';
import { Tournament } from './tournament.js';
import { Waits } from './waits.js';

/** Gives each band of a slot to the user that the rule ranks highest. */
export class Allocator {
  idleSlots = 0;
  /** A slot with several bands counts by the share of them. */
  bestConditionSlots = 0;
  grantedBits = 0;
  /** Of the latest slot: the share of its bands that were not busy. */
  freeShare = 1;
  /** Of the latest slot: whether it could have carried more, had there been more to send. */
  hadRoom = true;
  readonly waits: Waits;
  readonly promises: Promises | undefined;

  private readonly servedRates: ServedRates;
  private readonly ready: ReadyUsers;
  private readonly separateBands: SeparateBands;
  private readonly sharedMcs: SharedMcs | undefined;
  private readonly scan: Scan | Promises;
  private readonly tournament: Tournament;
  /** A grant changes no other user's rank. */
  private readonly suitsTournament: boolean;
  private readonly view: SeatView;
  private readonly maxWaitSlots: number;
  private readonly free: Uint8Array;
  /** Of the slot that is open. */
  private offers: BandOffers;
  private grants: Grant[] = [];
  private freeBands = 0;
  /** Every band is offered to each user in the same condition. */
  private isWideband = false;
  private mayBeOverdue = false;

  constructor(
    private readonly config: CellConfig,
    private readonly rule: Rule,
    ladder: RateLadder,
    private readonly users: Users,
    distributions: Distributions,
    revision: number,
  ) {
    const { bands } = config;
    this.waits = new Waits(users.seats);
    this.servedRates = new ServedRates(config, users, revision < FAIR_BY_GRANTS_REVISION);
    this.ready = new ReadyUsers(config, users);
    const ceilings = isSteady(rule, config)
      ? new Ceilings(ladder.ratesBps.length, users)
      : undefined;
    this.offers = this.separateBands = new SeparateBands(bands, ladder, users.conditions, ceilings);
    const mostOffered = revision >= SEVERAL_BANDS_REVISION ? bands : 1;
    this.sharedMcs = config.sharedMcs
      ? new SharedMcs(config, ladder, users, mostOffered)
      : undefined;
    this.view = new SeatView(config, ladder, users, distributions, this.servedRates, this.waits);
    this.maxWaitSlots = toSlots(config.maxWaitSeconds, config.slotSeconds);
    this.free = new Uint8Array(bands);
    const { view, ready } = this;
    const contest = { rule, view, ready, random: new Random(config.seed), kappa: config.kappa };
    if (hasPromises(config))
      this.promises = new Promises(config, users, distributions, contest, ready);
    this.scan = this.promises ?? new Scan(contest);
    this.suitsTournament = bands > 1 && isBuiltIn(config.rule) && !this.promises;
    this.tournament = new Tournament(contest);
  }

  /** Begins a slot. True if its grants are too much work to make at once. */
  open({ busyBands, blockedUsers }: Report, now: number): boolean {
    const { ready, config } = this;
    this.view.now = now;
    this.view.lossBps = 0;
    this.servedRates.nextSlot();
    ready.gather(blockedUsers, now);
    this.rule.openSlot?.(now, ready.count + ready.blocked);
    this.freeBands = this.markFreeBands(busyBands);
    this.freeShare = this.freeBands / config.bands;
    this.promises?.openSlot(this.freeShare);
    this.isWideband = this.suitsTournament && this.users.conditions.unevenUsers === 0;
    // Bands that are all alike share their MCS anyway.
    this.offers = (!this.isWideband && this.sharedMcs) || this.separateBands;
    this.offers.open(this.free, ready.seats, ready.count);
    if (this.isWideband) this.tournament.open();
    this.mayBeOverdue = this.maxWaitSlots < Infinity;
    this.grants = [];
    return ready.count * (this.isWideband ? 8 : config.bands) > MANY_VALUES;
  }

  grantAll(): void {
    while (this.hasRound()) this.playRound();
  }

  *grantInPieces(): Work {
    const { ready, offers, view } = this;
    while (this.hasRound()) {
      // Finding a user's next offer may take a pass over its bands, and the answer is kept.
      for (let at = 0; offers === this.sharedMcs && at < ready.count; at++) {
        offers.show(view, ready.seats[at]);
        if (endsPiece(at / 16)) yield;
      }
      this.playRound();
      yield;
    }
  }

  close(): Grant[] {
    const { ready, grants, freeBands } = this;
    this.offers.close(grants);
    if (grants.length === 0) this.idleSlots++;
    this.promises?.closeSlot();
    const leftWaiting = ready.blocked > 0 || (grants.length > 0 && ready.anyInRange());
    this.hadRoom = freeBands > 0 && !leftWaiting;
    return grants;
  }

  private hasRound(): boolean {
    if (this.grants.length >= this.freeBands) return false;
    this.promises?.narrow();
    return this.ready.count > 0 && this.offers.nextRound();
  }

  private playRound(): void {
    const { offers, ready, tournament } = this;
    let place = this.mayBeOverdue ? this.mostOverdue() : NOBODY;
    if (place === NOBODY) {
      place = this.isWideband ? tournament.winner(offers) : this.scan.winner(offers);
    }
    if (place === NOBODY) return;
    const ranksStay = this.isWideband && !this.rule.keepsHistory && !this.mayBeOverdue;
    const isCovered = this.grant(ready.seats[place], ranksStay && tournament.hasSoleLeader);
    if (isCovered) ready.remove(place);
    if (!this.isWideband) return;
    if (isCovered || this.rule.keepsHistory) tournament.update(offers, place);
    if (isCovered) tournament.update(offers, ready.count);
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

  private mostOverdue(): number {
    const { since } = this.waits;
    const { seats, count } = this.ready;
    let overdue = NOBODY;
    let earliest = this.view.now - this.maxWaitSlots + 1;
    for (let at = 0; at < count; at++) {
      const seat = seats[at];
      if (since[seat] < earliest && this.offers.show(this.view, seat)) {
        earliest = since[seat];
        overdue = at;
      }
    }
    if (overdue === NOBODY && this.isWideband) this.mayBeOverdue = false;
    return overdue;
  }

  /** True if that covers the user's backlog. One that `keepsWinning` has the next rounds too. */
  private grant(seat: number, keepsWinning: boolean): boolean {
    const { view, config, offers, grants } = this;
    const { now } = view;
    offers.show(view, seat);
    const { user, condition, rateBps, slotBits } = view;
    const index = this.rule.index(view);
    const { bandsShown } = offers;
    const isBest = view.gain === 0;
    do {
      this.rule.granted?.(view, bandsShown);
      this.grantedBits += bandsShown * slotBits;
      if (isBest) this.bestConditionSlots += bandsShown / config.bands;
      for (let taken = 0; taken < bandsShown; taken++) {
        const band = offers.accept(seat);
        for (const part of this.users.seats.audience.onGrant) part.onGrant(seat, now, rateBps);
        grants.push(
          config.bands === 1
            ? { user, condition, rateBps, index }
            : { user, condition, rateBps, index, band },
        );
      }
      if (this.users.backlogs.drain(seat, bandsShown * slotBits)) return true;
    } while (keepsWinning && this.hasRound());
    return false;
  }
}
