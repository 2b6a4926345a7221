import type { CellConfig } from '../config/options.js';
import type { PromiseTerms } from '../config/promise-terms.js';
import type { Users } from '../users/users.js';
import type { Punctuality } from './ages.js';
import { Budget } from './budget.js';
import type { Demand } from './demand.js';
import { Fades } from './fades.js';
import { Guarantee, WINDOW_SECONDS } from './guarantee.js';
import { RateLog } from './ledger/rate-log.js';
import { TopRate } from './top-rate.js';

/** A stream's frames need so many times its mean rate. */
const BURSTINESS = 1.5;

/** One user whose class has promises. It tells each of them what happens. */
export class PromisedUser {
  readonly demands: Demand[];
  readonly log: RateLog;
  readonly fades: Fades;
  /** Since the last slot opened. */
  deliveredBits = 0;
  private recentBps = 0;
  /** Since its last delivery, a grant has had room for all its backlog. */
  private wasCovered = false;
  private readonly guarantee: Guarantee | undefined;
  private readonly budget: Budget | undefined;
  private readonly topRate: TopRate | undefined;

  constructor(
    readonly seat: number,
    readonly terms: PromiseTerms,
    punctuality: Punctuality,
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    const { guaranteedBps: bps, maxBps, delayBudgetSeconds: seconds } = terms;
    const { slotSeconds } = config;
    const fades = (this.fades = new Fades(config, users.conditions));
    this.log = new RateLog(config);
    if (bps) this.guarantee = new Guarantee(bps, terms, slotSeconds, fades);
    if (seconds) this.budget = new Budget(seconds, terms, slotSeconds, fades, punctuality);
    if (maxBps) this.topRate = new TopRate(maxBps, slotSeconds);
    this.demands = [this.guarantee, this.budget].filter((demand) => !!demand);
  }

  /** One more band would be beyond its top rate. */
  get isCapped(): boolean {
    return !!this.topRate && !this.topRate.allows(this.dataIn(this.fades.bestBandBps));
  }

  /** Its promises will serve it, in better moments than the rule would pick. */
  get canWait(): boolean {
    return !this.fades.isLight(this.recentBps) && !!(this.budget ?? this.guarantee)?.suffices;
  }

  /** Set where it has a budget and no guarantee. */
  get budgetPriority(): number | undefined {
    return this.guarantee ? undefined : this.budget?.priority;
  }

  openSlot(now: number): void {
    const { slotSeconds } = this.config;
    const { deliveredBits, seat } = this;
    const { idle, queuedBits } = this.users.backlogs;
    // A steady stream is never reported with an empty queue, however promptly it is served.
    const ranDry = this.wasCovered && deliveredBits > 0;
    if (deliveredBits > 0 || idle[seat]) this.wasCovered = false;
    const weight = Math.min(1, slotSeconds / WINDOW_SECONDS);
    this.recentBps += weight * (deliveredBits / slotSeconds - this.recentBps);
    this.fades.hear(seat, this.terms.guaranteedBps ?? BURSTINESS * this.recentBps);
    this.guarantee?.take(deliveredBits, !idle[seat], ranDry ? queuedBits[seat] : NaN);
    this.tellBudget(now);
    this.topRate?.take(now, deliveredBits);
    this.log.take(deliveredBits, !idle[seat], ranDry);
    this.deliveredBits = 0;
    this.ask();
  }

  /** Before the grant has left its backlog. */
  noteGrant(rateBps: number): void {
    const bits = this.dataIn(rateBps);
    this.wasCovered ||= bits === this.users.backlogs.bitsLeft[this.seat];
    this.topRate?.noteGrant(bits);
    this.ask();
  }

  /** Counts its last deliveries. */
  leave(now: number): void {
    this.tellBudget(now - 1);
  }

  private tellBudget(now: number): void {
    const { idle, queuedBits } = this.users.backlogs;
    const bits = idle[this.seat] ? 0 : queuedBits[this.seat];
    this.budget?.take(now, bits, this.deliveredBits, this.recentBps);
  }

  private ask(): void {
    const grantedBits = this.deliveredBits + this.users.deliveries.unconfirmedBits(this.seat);
    for (const demand of this.demands) demand.ask(grantedBits);
  }

  /** The bits that a grant at this rate would carry, less padding. */
  private dataIn(rateBps: number): number {
    const bitsLeft = this.users.backlogs.bitsLeft[this.seat] || Infinity;
    return Math.min(rateBps * this.config.slotSeconds, bitsLeft);
  }
}
