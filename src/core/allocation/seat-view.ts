import type { CellConfig } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Distributions } from '../learning/distributions.js';
import type { Candidate } from '../rules/rule.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import type { ServedRates } from './served-rates.js';
import type { Waits } from './waits.js';

/** Shows a rule one seat at a time. Each value is worked out only if the rule asks for it. */
export class SeatView implements Candidate, SeatListener {
  seat = 0;
  condition = 0;
  /** What this band would take from the user's other bands, by lowering their shared rate. */
  lossBps = 0;
  now = 0;
  private readonly ratesBps: Float64Array;
  private readonly slotSeconds: number;
  /** Others' arrays, kept at hand because most rules read them for every user. */
  private costs!: Float64Array;
  private muPerBps!: Float64Array;
  private gainsBps!: Float64Array;

  constructor(
    config: CellConfig,
    ladder: RateLadder,
    private readonly users: Users,
    private readonly distributions: Distributions,
    private readonly servedRates: ServedRates,
    private readonly waits: Waits,
  ) {
    this.slotSeconds = config.slotSeconds;
    this.ratesBps = ladder.ratesBps;
    users.seats.listen(this);
  }

  onGrow(): void {
    this.costs = this.users.roster.cost;
    this.muPerBps = this.users.roster.muPerBps;
    this.gainsBps = this.distributions.gainBps;
  }

  get user(): number {
    return this.users.seats.userOf[this.seat];
  }

  get classIndex(): number {
    return this.users.roster.classIndex[this.seat];
  }

  get cost(): number {
    return this.costs[this.seat];
  }

  get weight(): number {
    return this.users.roster.weight[this.seat];
  }

  get rateBps(): number {
    return this.ratesBps[this.condition] - this.lossBps;
  }

  get slotBits(): number {
    return this.rateBps * this.slotSeconds;
  }

  get mu(): number {
    return this.toMu(this.rateBps);
  }

  get gain(): number {
    return this.toMu(this.gainBps);
  }

  get gainBps(): number {
    if (this.lossBps > 0) return this.distributions.gainOver(this.seat, this.rateBps);
    return this.gainsBps[this.seat * this.ratesBps.length + this.condition];
  }

  get meanMu(): number {
    // A user that has shown only rate 0 so far is taken at its word now.
    return this.toMu(this.distributions.meanRateBps[this.seat] || this.rateBps);
  }

  get bestMu(): number {
    return this.toMu(Math.max(this.distributions.bestRateBps[this.seat], this.rateBps));
  }

  get probability(): number {
    return this.distributions.q[this.seat * this.ratesBps.length + this.condition];
  }

  get percentile(): number {
    // Taken from the top, so that the best condition gives exactly 1.
    const { ratesBps, rateBps } = this;
    const row = this.seat * ratesBps.length;
    let above = 0;
    for (let other = 0; other < ratesBps.length; other++) {
      if (ratesBps[other] > rateBps) above += this.distributions.q[row + other];
    }
    return Math.max(0, 1 - above);
  }

  get bitsLeft(): number {
    return this.users.backlogs.bitsLeft[this.seat];
  }

  get typicalSizeBits(): number {
    return this.users.backlogs.typicalSizeBits;
  }

  get averageRateBps(): number {
    return this.servedRates.averageBps(this.seat);
  }

  get waitSlots(): number {
    return this.now - this.waits.since[this.seat];
  }

  private toMu(rateBps: number): number {
    return rateBps * this.muPerBps[this.seat];
  }
}
