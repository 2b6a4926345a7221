import type { BandOffers } from './band-offers.js';
import type { Contest } from './ranking.js';
import { NOBODY } from './ready-users.js';

/**
 * Finds the winners that `Scan` would, where a grant changes no index but its own user's. Each user
 * is then ranked once a slot, and a round takes the logarithm of their number.
 */
export class Tournament {
  /** A binary tree with the ready users as its leaves: the best below each node, and how many share it. */
  private indices = new Float64Array(0);
  private tieBreaks = new Float64Array(0);
  private ties = new Int32Array(0);
  private firstLeaf = 0;
  private isRanked = false;

  constructor(private readonly contest: Contest) {}

  /** After `winner`: whether it had no equal. */
  get hasSoleLeader(): boolean {
    return this.ties[1] === 1;
  }

  open(): void {
    this.isRanked = false;
  }

  winner(offers: BandOffers): number {
    if (!this.isRanked) this.rankAll(offers);
    const { indices, tieBreaks, ties, firstLeaf } = this;
    if (ties[1] === 0) return NOBODY;
    let drawn = ties[1] === 1 ? 0 : this.contest.random.below(ties[1]);
    let node = 1;
    while (node < firstLeaf) {
      node *= 2;
      const leads = indices[node] === indices[1] && tieBreaks[node] === tieBreaks[1];
      const onTheLeft = leads ? ties[node] : 0;
      if (drawn < onTheLeft) continue;
      drawn -= onTheLeft;
      node++;
    }
    return node - firstLeaf;
  }

  /** The user in this place has had a grant, or is another, or is gone. */
  update(offers: BandOffers, place: number): void {
    if (!this.isRanked || !this.rank(offers, place)) return;
    for (let node = (this.firstLeaf + place) >> 1; node > 0; node >>= 1) this.play(node);
  }

  private rankAll(offers: BandOffers): void {
    const { ready } = this.contest;
    const leaves = (this.firstLeaf = 1 << (32 - Math.clz32(ready.count - 1)));
    if (this.ties.length < 2 * leaves) {
      this.indices = new Float64Array(2 * leaves);
      this.tieBreaks = new Float64Array(2 * leaves);
      this.ties = new Int32Array(2 * leaves);
    }
    for (let place = 0; place < leaves; place++) this.rank(offers, place);
    for (let node = leaves - 1; node > 0; node--) this.play(node);
    this.isRanked = true;
  }

  /** True if the leaf has changed. */
  private rank(offers: BandOffers, place: number): boolean {
    const { view, rule, ready, kappa } = this.contest;
    const shown = place < ready.count && offers.show(view, ready.seats[place]);
    const given = shown ? rule.index(view) : NaN;
    const bids = given >= kappa;
    const index = bids ? given : -Infinity;
    const tieBreak = bids && rule.tieBreak ? rule.tieBreak(view) : 0;
    const leaf = this.firstLeaf + place;
    const changed = index !== this.indices[leaf] || tieBreak !== this.tieBreaks[leaf];
    this.indices[leaf] = index;
    this.tieBreaks[leaf] = tieBreak;
    this.ties[leaf] = bids ? 1 : 0;
    return changed;
  }

  private play(node: number): void {
    const { indices, tieBreaks, ties } = this;
    const left = 2 * node;
    const right = left + 1;
    const decisive = indices[left] === indices[right] ? tieBreaks : indices;
    const better = decisive[left] >= decisive[right] ? left : right;
    indices[node] = indices[better];
    tieBreaks[node] = tieBreaks[better];
    ties[node] = decisive[left] === decisive[right] ? ties[left] + ties[right] : ties[better];
  }
}
