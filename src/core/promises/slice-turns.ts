import type { CellConfig } from '../config/options.js';
import type { Slice } from '../config/promise-terms.js';

/** Of the whole cell's time. A slice that is owed this much takes any band. */
const OVERDUE_SECONDS = 0.012;
/** As shares of that: what a slice with no data may be owed, so that it is served as it wakes, and one with data. */
const IDLE_DEBT = 0.25;
const MOST_DEBT = 1.25;
/** A slice that is all but overdue bids e to this power times its rate. */
const EAGERNESS = 0.25;
/** Users whose slices have no minimum keep this much, even where the minimums take all. */
const LEAST_FOR_OTHERS = 0.02;
const RATE_SECONDS = 0.5;

/** A slice's minimum, or what the minimums leave. */
export class Account {
  share = 0;
  /** In slots of the whole cell. All accounts sum to 0. */
  aheadSlots = 0;
  /** The mean rate of its bids. */
  usualBps = 0;
}

/** Says whose turn it is, so that each slice gets its minimum, and gets it in its good moments. */
export class SliceTurns {
  /** By slice, and last the one for what the minimums leave, which the rule gives to anyone. */
  readonly accounts: Account[];
  readonly rest: Account;
  /** The minimums take all, so the rest is only for the users that have none. */
  private isRestForOthers = false;
  private slices: readonly Slice[] = [];
  private readonly overdueSlots: number;
  private readonly bidWeight: number;

  constructor({ slices, slotSeconds, bands }: CellConfig) {
    this.accounts = Array.from({ length: slices.length + 1 }, () => new Account());
    this.rest = this.accounts[slices.length];
    this.overdueSlots = Math.max(1, OVERDUE_SECONDS / slotSeconds);
    this.bidWeight = Math.min(1, slotSeconds / RATE_SECONDS) / bands;
  }

  /** `waiting` counts each slice's users that have data, and last those that have no slice. */
  openSlot(slices: readonly Slice[], waiting: readonly number[]): void {
    const { accounts, rest, overdueSlots } = this;
    this.slices = slices;
    let othersWait = waiting[slices.length] > 0;
    let promised = 0;
    slices.forEach(({ minPercent }, at) => {
      const account = accounts[at];
      const mostDebt = (waiting[at] > 0 ? MOST_DEBT : IDLE_DEBT) * overdueSlots;
      promised += account.share = account.aheadSlots > -mostDebt ? minPercent / 100 : 0;
      if (minPercent > 0) return;
      othersWait ||= waiting[at] > 0;
      this.moveBalance(account, rest, 1);
    });
    const least = othersWait && rest.aheadSlots > -MOST_DEBT * overdueSlots ? LEAST_FOR_OTHERS : 0;
    this.isRestForOthers = 1 - promised < least;
    rest.share = 1 - promised > least + 1e-6 ? 1 - promised : least;
    for (let at = 0; promised > 0 && at < slices.length; at++) {
      const account = accounts[at];
      account.share *= (1 - rest.share) / promised;
      // With no share, the rest could never work off its balance.
      if (rest.share === 0 && !othersWait) this.moveBalance(rest, account, account.share);
    }
  }

  /** The slices that must have the next band if they can use it, the most owed first. */
  overdue(): number[] {
    const { accounts, rest } = this;
    return [...accounts.keys()]
      .filter((at) => accounts[at] !== rest && accounts[at].aheadSlots <= -this.overdueSlots)
      .sort((a, b) => accounts[a].aheadSlots - accounts[b].aheadSlots);
  }

  /** Whether the account with this index bids for the users of this slice. */
  pays(account: number, slice: number): boolean {
    if (this.accounts[account] !== this.rest) return account === slice;
    return !this.isRestForOthers || !this.slices.at(slice)?.minPercent;
  }

  /** How good this rate is for the account, and how much it is owed. The highest bid wins. */
  bid(account: Account, rateBps: number): number {
    account.usualBps += (account.usualBps > 0 ? this.bidWeight : 1) * (rateBps - account.usualBps);
    const owed = -account.aheadSlots / this.overdueSlots;
    return Math.log(rateBps / account.usualBps) + EAGERNESS * owed;
  }

  /** Who pays for a grant that no bid won. */
  payerFor(slice: number): Account {
    const { rest } = this;
    const own = this.accounts[slice];
    const mayBorrow = rest.share > 0 && !this.isRestForOthers && rest.aheadSlots < own.aheadSlots;
    return own.share > 0 && !mayBorrow ? own : rest;
  }

  charge(payer: Account, slots: number): void {
    for (const account of this.accounts) account.aheadSlots -= account.share * slots;
    payer.aheadSlots += slots;
  }

  private moveBalance(from: Account, to: Account, share: number): void {
    to.aheadSlots += share * from.aheadSlots;
    from.aheadSlots *= 1 - share;
  }
}
