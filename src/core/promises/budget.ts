import { DOWNLOAD_FIVE_QIS, LAST_PRIORITY, priorityOf } from '../config/five-qi.js';
import type { PromiseTerms } from '../config/promise-terms.js';
import { Ages, type Punctuality } from './ages.js';
import type { Demand } from './demand.js';
import type { Fades } from './fades.js';

/** Of a budget. It is kept for a radio's own delay and its retransmissions. */
const SPARE_SHARE = 0.15;
const SPARE_SHARE_IF_LIGHT = 1 / 3;
/** The deepest fade adds this share of itself to that. */
const SHARE_OF_FADE = 0.75;
/** Good conditions come in spells, so a budget asks for more than the steady pace. */
const HURRY = 2.5;
/** With a guaranteed rate, a budget covers data up to this many times that rate. */
const MOST_EXCESS = 1.25;
/** Under a 5QI for downloads, a backlog is one if the cell would need this share of the budget for it. */
const DOWNLOAD_SHARE = 0.1;

/** Asks for what it takes to send one user's data within its delay budget. */
export class Budget implements Demand {
  needBps = 0;
  slackSeconds = Infinity;
  priority: number;
  private readonly ages: Ages;
  private readonly slots: number;
  private readonly isForDownloads: boolean;
  private untoldBits = 1;
  private now = 0;
  private isCovered = true;
  private isDownloading = false;
  private spareShare = SPARE_SHARE;

  constructor(
    private readonly seconds: number,
    private readonly terms: PromiseTerms,
    private readonly slotSeconds: number,
    private readonly fades: Fades,
    punctuality: Punctuality,
  ) {
    this.priority = priorityOf(terms.fiveQi);
    this.slots = Math.max(1, Math.floor(seconds / slotSeconds + 1e-9));
    this.ages = new Ages(this.slots, punctuality);
    this.isForDownloads = DOWNLOAD_FIVE_QIS.includes(terms.fiveQi ?? 0);
  }

  get suffices(): boolean {
    return this.isCovered && this.ages.lateBits === 0 && !this.isForDownloads;
  }

  /** Once a slot, with what was delivered since the last. `queuedBits` is NaN if it is not told. */
  take(now: number, queuedBits: number, deliveredBits: number, recentBps: number): void {
    const { ages } = this;
    this.now = now;
    this.isCovered = recentBps < MOST_EXCESS * (this.terms.guaranteedBps ?? Infinity);
    this.spareShare = this.fades.isLight(recentBps) ? SPARE_SHARE_IF_LIGHT : SPARE_SHARE;
    this.isDownloading =
      this.isForDownloads && queuedBits > DOWNLOAD_SHARE * this.seconds * this.fades.recentBps;
    if (!Number.isNaN(queuedBits)) return ages.take(now, queuedBits, deliveredBits);
    // Then a grant's worth arrives as each grant ends.
    if (deliveredBits > 0) ages.take(now, 0, 0);
    ages.take(now, (this.untoldBits = deliveredBits || this.untoldBits), 0);
  }

  ask(grantedBits: number): void {
    const { ages, terms } = this;
    const isLate = ages.lateBits > 0;
    this.slackSeconds = isLate ? 0 : ages.slotsLeft(this.now) * this.slotSeconds;
    // Catching up beyond a guarantee must not cost another user its own.
    this.priority = isLate && terms.guaranteedBps ? LAST_PRIORITY : priorityOf(terms.fiveQi);
    this.needBps = !this.isCovered ? 0 : isLate ? this.toCatchUp() : this.toBeOnTime(grantedBits);
  }

  private toBeOnTime(grantedBits: number): number {
    // Hurrying a download would cost the cell, and its sender would only queue more.
    if (this.isDownloading) return 0;
    const fadeSlots = (SHARE_OF_FADE * this.fades.deepestSeconds) / this.slotSeconds;
    const pace = this.ages.pace(this.now, grantedBits, this.spareShare * this.slots + fadeSlots);
    return (HURRY * pace) / this.slotSeconds;
  }

  private toCatchUp(): number {
    const { guaranteedBps } = this.terms;
    if (guaranteedBps) return MOST_EXCESS * guaranteedBps;
    return this.priority < LAST_PRIORITY ? Infinity : 0;
  }
}
