import type { BandOffers } from '../allocation/band-offers.js';
import type { Contest } from '../allocation/ranking.js';
import type { CellConfig } from '../config/options.js';
import type { Distributions } from '../learning/distributions.js';
import type { Demand } from './demand.js';
import type { PromisedUser } from './promised-user.js';

/** In the order in which claims of one priority win. Those that can be kept go before one that is behind. */
const [DUE, GOOD_MOMENT, BEHIND] = [0, 1, 2];

export interface Claim {
  user: PromisedUser;
  /** Among the ready. */
  place: number;
  priority: number;
  standing: number;
  strength: number;
}

function beats(claim: Claim, other: Claim): boolean {
  // A good moment can be let go, and so gives way to what is due, whatever their priorities.
  const eitherIsBehind = claim.standing === BEHIND || other.standing === BEHIND;
  const byPriority = other.priority - claim.priority;
  const byStanding = other.standing - claim.standing;
  const order = eitherIsBehind ? byPriority || byStanding : byStanding || byPriority;
  return (order || claim.strength - other.strength) > 0;
}

/** Late data with no guarantee may be a download's, which would stay late whatever it got. */
export function isOpenEnded({ user, standing }: Claim): boolean {
  return standing === BEHIND && user.budgetPriority !== undefined;
}

/** Finds whose promise should have the band on offer, if any. */
export class Claims {
  constructor(
    private readonly config: CellConfig,
    private readonly contest: Contest,
    private readonly distributions: Distributions,
    private readonly promised: ReadonlyMap<number, PromisedUser>,
  ) {}

  strongest(offers: BandOffers, admits: (seat: number) => boolean): Claim | undefined {
    if (this.promised.size === 0) return undefined;
    const { ready, view } = this.contest;
    let strongest: Claim | undefined;
    for (let place = 0; place < ready.count; place++) {
      const user = this.promised.get(ready.seats[place]);
      if (!user || !admits(user.seat) || !offers.show(view, user.seat)) continue;
      for (const demand of user.demands) {
        const claim = demand.needBps > 0 && this.claimOf(user, place, demand);
        if (claim && (!strongest || beats(claim, strongest))) strongest = claim;
      }
    }
    return strongest;
  }

  /** On the offer that the view shows. */
  private claimOf(user: PromisedUser, place: number, demand: Demand): Claim | undefined {
    const { needBps, slackSeconds, priority } = demand;
    const { bands, slotSeconds } = this.config;
    const { rateBps, bitsLeft } = this.contest.view;
    const meanBps = this.distributions.meanRateBps[user.seat] || rateBps;
    const isDue = needBps >= Math.min(meanBps * bands, user.fades.recentBps);
    // A grant that would be part padding is worth only its data.
    const usefulBps = Math.min(rateBps, bitsLeft / slotSeconds || Infinity);
    if (!isDue && this.distributions.carriedAbove(user.seat, usefulBps) * bands >= needBps)
      return undefined;
    if (slackSeconds <= 0)
      return { user, place, priority, standing: BEHIND, strength: rateBps / meanBps };
    const standing = isDue ? DUE : GOOD_MOMENT;
    return { user, place, priority, standing, strength: rateBps / meanBps / slackSeconds };
  }
}
