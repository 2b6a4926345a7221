import type { Random } from '../random.js';
import type { Rule } from '../rules/rule.js';
import type { BandOffers } from './band-offers.js';
import { NOBODY, type Seated } from './ready-users.js';
import type { SeatView } from './seat-view.js';

/** What a ranking works with. */
export interface Contest {
  rule: Rule;
  view: SeatView;
  ready: Seated;
  random: Random;
  /** The least index that is served. */
  kappa: number;
}

/** Asks the rule anew in every round, about each user who might still win. */
export class Scan {
  private tied = new Int32Array(0);

  constructor(private readonly contest: Contest) {}

  /** The place among the ready of the highest ranked, drawn among equals. */
  winner(offers: BandOffers): number {
    const { view, rule, ready, random, kappa } = this.contest;
    const { seats, count } = ready;
    if (this.tied.length < count) this.tied = new Int32Array(seats.length);
    const { tied } = this;
    let bestIndex = kappa;
    let bestTieBreak = -Infinity;
    let ties = 0;
    for (let at = 0; at < count; at++) {
      at = offers.nextContender(ready, at, bestIndex);
      if (at === count || !offers.show(view, seats[at])) continue;
      const index = rule.index(view);
      offers.ranked(view, index);
      if (!(index >= bestIndex)) continue;
      const tieBreak = rule.tieBreak ? rule.tieBreak(view) : 0;
      if (index > bestIndex || tieBreak > bestTieBreak) ties = 0;
      else if (tieBreak < bestTieBreak) continue;
      bestIndex = index;
      bestTieBreak = tieBreak;
      tied[ties++] = at;
    }
    if (ties === 0) return NOBODY;
    return tied[ties === 1 ? 0 : random.below(ties)];
  }
}
