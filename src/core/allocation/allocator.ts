import { type CellConfig, toSlots } from '../config/options.js';
import type { Distributions } from '../learning/distributions.js';
import type { Grant } from '../messages.js';
import { Random } from '../random.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Rule } from '../rules/rule.js';
import type { SeatListener } from '../users/seat-events.js';
import { NO_SEAT } from '../users/seat-index.js';
import type { Users } from '../users/users.js';
import { SeatView } from './seat-view.js';
import { ServedRates } from './served-rates.js';
import { Waits } from './waits.js';

const WORTH_COPYING = 48;

/** Gives each band of a slot to the user that the rule ranks highest. */
export class Allocator implements SeatListener {
  idleSlots = 0;
  /** A slot with several bands counts by the share of them. */
  bestConditionSlots = 0;
  grantedBits = 0;
  readonly waits: Waits;

  private readonly servedRates: ServedRates;
  private readonly random: Random;
  private readonly view: SeatView;
  private readonly staleSlots: number;
  private readonly maxWaitSlots: number;
  /** The seats that may still be served in this slot. */
  private ready = new Int32Array(0);
  private readyCount = 0;
  private tied = new Int32Array(0);

  constructor(
    private readonly config: CellConfig,
    private readonly rule: Rule,
    private readonly ladder: RateLadder,
    private readonly users: Users,
    distributions: Distributions,
  ) {
    this.random = new Random(config.seed);
    this.waits = new Waits(users.seats);
    this.servedRates = new ServedRates(config, users);
    this.view = new SeatView(config, ladder, users, distributions, this.servedRates, this.waits);
    this.staleSlots = toSlots(config.staleSeconds, config.slotSeconds);
    this.maxWaitSlots = toSlots(config.maxWaitSeconds, config.slotSeconds);
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.ready = new Int32Array(capacity);
    this.tied = new Int32Array(capacity);
  }

  allocate(now: number): Grant[] {
    this.view.now = now;
    this.servedRates.nextSlot();
    this.gatherReady(now);
    const grants: Grant[] = [];
    for (let band = 0; band < this.config.bands && this.readyCount > 0; band++) {
      let seat = this.maxWaitSlots < Infinity ? this.mostOverdue(band, now) : NO_SEAT;
      if (seat === NO_SEAT) seat = this.highestRanked(band);
      if (seat !== NO_SEAT) grants.push(this.grant(seat, band, now));
    }
    if (grants.length === 0) this.idleSlots++;
    return grants;
  }

  private gatherReady(now: number): void {
    const { order, count } = this.users.seats;
    const { idle, waitingUsers } = this.users.backlogs;
    const { reportedAt, listedUsers } = this.users.conditions;
    const { ready } = this;
    // Where all have just reported and all wait, a plain copy is quicker.
    if (listedUsers === count && waitingUsers === count && count >= WORTH_COPYING) {
      ready.set(this.users.seats.inUse());
      this.readyCount = count;
      return;
    }
    const freshFrom = now - this.staleSlots;
    let readyCount = 0;
    for (let at = 0; at < count; at++) {
      const seat = order[at];
      if (idle[seat] === 0 && reportedAt[seat] >= freshFrom) ready[readyCount++] = seat;
    }
    this.readyCount = readyCount;
  }

  private highestRanked(band: number): number {
    const { view, rule, ready, readyCount, tied } = this;
    const { latest } = this.users.conditions;
    const { ratesBps } = this.ladder;
    const { bands } = this.config;
    let bestIndex = this.config.kappa;
    let bestTieBreak = -Infinity;
    let ties = 0;
    for (let at = 0; at < readyCount; at++) {
      const seat = ready[at];
      const condition = latest[seat * bands + band];
      if (ratesBps[condition] === 0) continue;
      view.seat = seat;
      view.condition = condition;
      const index = rule.index(view);
      if (!(index >= bestIndex)) continue;
      const tieBreak = rule.tieBreak ? rule.tieBreak(view) : 0;
      if (index > bestIndex || tieBreak > bestTieBreak) ties = 0;
      else if (tieBreak < bestTieBreak) continue;
      bestIndex = index;
      bestTieBreak = tieBreak;
      tied[ties++] = seat;
    }
    if (ties === 0) return NO_SEAT;
    return tied[ties === 1 ? 0 : this.random.below(ties)];
  }

  private mostOverdue(band: number, now: number): number {
    const { latest } = this.users.conditions;
    const { since } = this.waits;
    let overdue = NO_SEAT;
    let earliest = now - this.maxWaitSlots + 1;
    for (let at = 0; at < this.readyCount; at++) {
      const seat = this.ready[at];
      const rateBps = this.ladder.ratesBps[latest[seat * this.config.bands + band]];
      if (since[seat] < earliest && rateBps > 0) {
        earliest = since[seat];
        overdue = seat;
      }
    }
    return overdue;
  }

  private grant(seat: number, band: number, now: number): Grant {
    const { view, config } = this;
    view.seat = seat;
    view.condition = this.users.conditions.latest[seat * config.bands + band];
    const { user, condition, rateBps, slotBits } = view;
    const index = this.rule.index(view);

    this.grantedBits += slotBits;
    if (view.gain === 0) this.bestConditionSlots += 1 / config.bands;
    for (const part of this.users.seats.audience.onGrant) part.onGrant(seat, now, rateBps);
    if (this.users.backlogs.drain(seat, rateBps)) {
      this.ready[this.ready.indexOf(seat)] = this.ready[--this.readyCount];
    }
    return config.bands === 1
      ? { user, condition, rateBps, index }
      : { user, condition, rateBps, index, band };
  }
}
