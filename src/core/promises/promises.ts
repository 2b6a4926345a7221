import type { BandOffers } from '../allocation/band-offers.js';
import type { Contest } from '../allocation/ranking.js';
import type { ReadyUsers } from '../allocation/ready-users.js';
import { type CellConfig, toSlots } from '../config/options.js';
import { hasTerms } from '../config/promise-terms.js';
import type { Distributions } from '../learning/distributions.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { Work } from '../work.js';
import { Claims } from './claims.js';
import { CHECK_SECONDS, type PromiseReport } from './ledger/entry.js';
import { SliceLedger } from './ledger/slice-ledger.js';
import { PromisedUsers } from './promised-users.js';
import { Referee, type Verdict } from './referee.js';
import { Reserve } from './reserve.js';
import { SliceLimits } from './slice-limits.js';
import { SliceTurns } from './slice-turns.js';
import { Slicing } from './slicing.js';

export function hasPromises({ classes, slices }: CellConfig): boolean {
  return slices.length > 0 || classes.some(hasTerms);
}

/** The stage before the rule, which only a cell with promises has. It keeps the accounts of each slot. */
export class Promises implements SeatListener {
  private readonly promised: PromisedUsers;
  private readonly slicing: Slicing;
  private readonly limits: SliceLimits;
  private readonly turns: SliceTurns;
  private readonly reserve: Reserve;
  private readonly referee: Referee;
  private readonly sliceLedger: SliceLedger;
  private readonly checkSlots: number;
  /** Of the open slot: the share of its bands that is still free. */
  private freeShare = 0;
  /** Undefined in a round that `maxWaitSeconds` has decided. */
  private verdict: Verdict | undefined;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    distributions: Distributions,
    contest: Contest,
    private readonly ready: ReadyUsers,
  ) {
    const { bySeat } = (this.promised = new PromisedUsers(config, users));
    const claims = new Claims(config, contest, distributions, bySeat);
    this.slicing = new Slicing(config, users);
    this.limits = new SliceLimits(config);
    this.turns = new SliceTurns(config);
    this.reserve = new Reserve(config);
    this.referee = new Referee(contest, bySeat, claims, this.reserve, this.slicing, this.turns);
    this.sliceLedger = new SliceLedger(config);
    this.checkSlots = toSlots(CHECK_SECONDS, config.slotSeconds);
    users.seats.listen(this);
  }

  /** Before a slot opens: tells each promise what the last one delivered. */
  *settle(now: number): Work {
    yield* this.promised.openSlot(now);
    if (now === 0 || now % this.checkSlots !== 0) return;
    yield* this.promised.check();
    this.sliceLedger.check(this.users.roster.slices);
  }

  openSlot(freeShare: number): void {
    const { slices } = this.users.roster;
    this.freeShare = freeShare;
    this.limits.openSlot(slices, freeShare);
    this.turns.openSlot(slices, this.slicing.waiting);
    this.sliceLedger.openSlot(slices, freeShare);
  }

  /** Before each round. Users that have reached a limit leave the slot. */
  narrow(): void {
    const { ready, limits, slicing } = this;
    this.verdict = undefined;
    for (let place = ready.count - 1; place >= 0; place--) {
      const seat = ready.seats[place];
      const isCapped = this.promised.bySeat.get(seat)?.isCapped;
      if (!isCapped && limits.isOpen(slicing.of(seat))) continue;
      if (!isCapped) this.noteWanting(place);
      ready.remove(place);
    }
  }

  winner(offers: BandOffers): number {
    return (this.verdict = this.referee.decide(offers)).place;
  }

  onGrant(seat: number): void {
    const { limits, reserve, turns } = this;
    const { byClaim, overdueSlice, payer } = this.verdict ?? {};
    const slice = this.slicing.of(seat);
    const slots = 1 / this.config.bands;
    if (byClaim) reserve.noteClaim(slice, slots);
    for (let other = 0; !byClaim && other < turns.accounts.length; other++) {
      if (limits.isOpen(other) && other === (overdueSlice ?? other))
        reserve.noteOther(other, slots);
    }
    limits.charge(slice, slots);
    turns.charge(payer ?? turns.payerFor(slice), slots);
    this.sliceLedger.noteGrant(slice, slots);
    this.freeShare -= slots;
  }

  closeSlot(): void {
    const { ready, turns } = this;
    // Minimums are shares of all free bands, so those kept empty come out of the rest.
    if (this.limits.keepsBandsEmpty) turns.charge(turns.rest, this.freeShare);
    for (let place = 0; place < ready.count; place++) this.noteWanting(place);
  }

  report(): PromiseReport[] {
    return [...this.promised.report(), ...this.sliceLedger.report()];
  }

  private noteWanting(place: number): void {
    const { ready } = this;
    if (ready.isInRange(place)) this.sliceLedger.noteWanting(this.slicing.of(ready.seats[place]));
  }
}
