import { priorityOf } from '../config/five-qi.js';
import type { PromiseTerms } from '../config/promise-terms.js';
import type { Demand } from './demand.js';
import type { Fades } from './fades.js';

/** A rate holds over any window this long, to within this share. */
export const WINDOW_SECONDS = 2;
export const TOLERANCE = 0.03;

/** The most that a user may fall behind. It is what the tolerance allows, less a margin. */
const DEBT_SECONDS = 0.055;
/** Aiming this much higher lets a user be further ahead without any window falling short. */
const AIM = 1.05;
/** The size of a grant changes within a window. */
const MARGIN = 1.2;
/** More debt than this is forgiven: making up for a long fade would only break other promises. */
const MOST_DEBT_SECONDS = 0.25;
/** With this much slack, or that of its deepest fade, a user takes any band. */
const LAST_SECONDS = 0.015;
/** With this much more, it needs just its rate. */
const EASY_SECONDS = 0.08;

/** Keeps how far a user is ahead of its guaranteed rate, in seconds of that rate, and asks accordingly. */
export class Guarantee implements Demand {
  needBps = 0;
  slackSeconds = Infinity;
  readonly priority: number;
  private aheadSeconds = 0;
  private mostAheadSeconds = 0;
  private readonly mostAim: number;

  constructor(
    private readonly bps: number,
    { maxBps = Infinity, fiveQi }: PromiseTerms,
    private readonly slotSeconds: number,
    private readonly fades: Fades,
  ) {
    this.priority = priorityOf(fiveQi);
    this.mostAim = maxBps / bps;
  }

  /** A user that is ahead has more data than its guarantee will carry. */
  get suffices(): boolean {
    return this.aheadSeconds <= 0;
  }

  /** Once a slot, with what was delivered since the last. It is owed no more than `mostBits`, unless that is NaN. */
  take(deliveredBits: number, isWaiting: boolean, mostBits: number): void {
    // A low rate comes in few grants, and a window may just miss one.
    const grantSeconds = (this.fades.peakBandBps * this.slotSeconds) / this.bps;
    const wantedSeconds = Math.max((AIM - 1) * WINDOW_SECONDS, grantSeconds);
    const aim = Math.min(Math.max(AIM, 1 + (MARGIN * grantSeconds) / WINDOW_SECONDS), this.mostAim);
    this.mostAheadSeconds = Math.min(wantedSeconds, (aim - 1) * WINDOW_SECONDS);
    const paid = Math.min(this.aheadSeconds + deliveredBits / this.bps, this.mostAheadSeconds);
    const mostDebt = Math.min(MOST_DEBT_SECONDS, mostBits / this.bps || Infinity);
    this.aheadSeconds = isWaiting ? Math.max(paid - aim * this.slotSeconds, -mostDebt) : 0;
  }

  ask(grantedBits: number): void {
    const aheadSeconds = this.aheadSeconds + grantedBits / this.bps;
    this.slackSeconds = aheadSeconds + DEBT_SECONDS;
    const lastSeconds = Math.max(LAST_SECONDS, this.fades.deepestSeconds);
    const ease = Math.max(0, this.slackSeconds - lastSeconds) / EASY_SECONDS;
    // Stopping short of the most, it wastes little of its last grant.
    this.needBps = aheadSeconds >= 0.9 * this.mostAheadSeconds ? 0 : this.bps / Math.cbrt(ease);
  }
}
