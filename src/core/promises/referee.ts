import type { BandOffers } from '../allocation/band-offers.js';
import type { Contest } from '../allocation/ranking.js';
import { NOBODY } from '../allocation/ready-users.js';
import { type Admits, Bidders } from './bidders.js';
import { type Claims, isOpenEnded } from './claims.js';
import type { PromisedUser } from './promised-user.js';
import type { Reserve } from './reserve.js';
import type { Account, SliceTurns } from './slice-turns.js';
import type { Slicing } from './slicing.js';

const ANYONE: Admits = () => true;

/** Who has won a round, and on what grounds. */
export interface Verdict {
  /** Among the ready, or `NOBODY`. */
  place: number;
  byClaim?: boolean;
  /** Set if only this slice took part. */
  overdueSlice?: number;
  payer?: Account;
}

/**
 * Decides one round. A slice that is overdue has it to itself. Otherwise a promise may claim it, and
 * if none does, the rule names a user in each slice, and the slices bid.
 */
export class Referee {
  private readonly bidders: Bidders;

  constructor(
    private readonly contest: Contest,
    private readonly promised: ReadonlyMap<number, PromisedUser>,
    private readonly claims: Claims,
    private readonly reserve: Reserve,
    private readonly slicing: Slicing,
    private readonly turns: SliceTurns,
  ) {
    this.bidders = new Bidders(contest);
  }

  decide(offers: BandOffers): Verdict {
    const { bidders, turns } = this;
    for (const overdueSlice of turns.overdue()) {
      const admits: Admits = (seat) => this.slicing.of(seat) === overdueSlice;
      const verdict =
        this.claimed(offers, admits) ??
        won(this.highestEager(offers, admits)) ??
        won(bidders.longestUnserved(offers, admits));
      if (verdict) return { ...verdict, overdueSlice, payer: turns.accounts[overdueSlice] };
    }
    return (
      this.claimed(offers, ANYONE) ??
      this.bestBid(offers) ?? { place: bidders.highest(offers, ANYONE) }
    );
  }

  private claimed(offers: BandOffers, admits: Admits): Verdict | undefined {
    const { bidders, promised } = this;
    const claim = this.claims.strongest(offers, admits);
    if (!claim) return undefined;
    const { user, place, priority } = claim;
    // An open-ended claim wins the band for all of its priority, and the rule says who has it.
    const isShared = isOpenEnded(claim);
    const gains: Admits = (seat) =>
      isShared
        ? promised.get(seat)?.budgetPriority === priority && admits(seat)
        : seat === user.seat;
    const reserved =
      this.reserve.isDue(this.slicing.of(user.seat)) &&
      won(bidders.longestUnserved(offers, (seat) => !gains(seat) && admits(seat)));
    if (reserved) return reserved;
    return { place, ...(isShared && won(bidders.highest(offers, gains))), byClaim: true };
  }

  private bestBid(offers: BandOffers): Verdict | undefined {
    const { turns, slicing } = this;
    const { ready, view } = this.contest;
    let best: Verdict | undefined;
    let bestBid = -Infinity;
    turns.accounts.forEach((payer, account) => {
      if (payer.share === 0) return;
      const place = this.highestEager(offers, (seat) => turns.pays(account, slicing.of(seat)));
      if (place === NOBODY) return;
      offers.show(view, ready.seats[place]);
      const bid = turns.bid(payer, view.rateBps);
      if (bid > bestBid) [best, bestBid] = [{ place, payer }, bid];
    });
    return best;
  }

  /** The rule's choice among those that are not waiting for a good moment. */
  private highestEager(offers: BandOffers, admits: Admits): number {
    return this.bidders.highest(
      offers,
      (seat) => admits(seat) && !this.promised.get(seat)?.canWait,
    );
  }
}

function won(place: number): Verdict | undefined {
  return place === NOBODY ? undefined : { place };
}
