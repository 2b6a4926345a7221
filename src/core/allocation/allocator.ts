import { type CellConfig, toSlots } from '../config/options.js';
import type { Grant } from '../messages.js';
import { Random } from '../random.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { Roster } from '../users/roster.js';
import type { Rule } from '../rules/rule.js';
import { NO_SEAT } from '../users/seat-index.js';
import { SeatView } from './seat-view.js';

/** Gives each band of a slot to the user that the rule ranks highest. */
export class Allocator {
  idleSlots = 0;
  /** A slot with several bands counts by the share of them. */
  bestConditionSlots = 0;
  grantedBits = 0;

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
    private readonly roster: Roster,
    private readonly ladder: RateLadder,
  ) {
    this.random = new Random(config.seed);
    this.view = new SeatView(roster.table.columns, ladder, config);
    this.staleSlots = toSlots(config.staleSeconds, config.slotSeconds);
    this.maxWaitSlots = toSlots(config.maxWaitSeconds, config.slotSeconds);
  }

  allocate(now: number): Grant[] {
    this.view.columns = this.roster.table.columns;
    this.view.typicalSizeBits = this.roster.typicalSizeBits;
    this.view.now = now;
    this.view.servedRates.nextSlot(this.view.columns);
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

  /**
   * At its first report, a user's average starts at an equal share of its rate. From 0, proportional
   * fair would serve every newcomer whatever its channel, and its queues would be far longer.
   */
  welcome(seat: number): void {
    const { columns, count } = this.roster.table;
    const rateBps = this.config.ratesBps[columns.conditions[seat * this.config.bands]];
    const waiting = Math.max(1, count - this.roster.idleUsers);
    this.view.servedRates.start(columns, seat, rateBps / waiting);
  }

  private gatherReady(now: number): void {
    const { seats, count, capacity, columns } = this.roster.table;
    if (this.ready.length < capacity) {
      this.ready = new Int32Array(capacity);
      this.tied = new Int32Array(capacity);
    }
    const { idle, reportedAt } = columns;
    const { ready } = this;
    const freshFrom = now - this.staleSlots;
    let readyCount = 0;
    for (let at = 0; at < count; at++) {
      const seat = seats[at];
      if (idle[seat] === 0 && reportedAt[seat] >= freshFrom) ready[readyCount++] = seat;
    }
    this.readyCount = readyCount;
  }

  private highestRanked(band: number): number {
    const { view, rule, ready, readyCount, tied } = this;
    const { conditions } = view.columns;
    const { ratesBps } = this.ladder;
    const { bands } = this.config;
    let bestIndex = this.config.kappa;
    let bestTieBreak = -Infinity;
    let ties = 0;
    for (let at = 0; at < readyCount; at++) {
      const seat = ready[at];
      const condition = conditions[seat * bands + band];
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
    const { conditions, waitingSince } = this.view.columns;
    let overdue = NO_SEAT;
    let earliest = now - this.maxWaitSlots + 1;
    for (let at = 0; at < this.readyCount; at++) {
      const seat = this.ready[at];
      const rateBps = this.ladder.ratesBps[conditions[seat * this.config.bands + band]];
      if (waitingSince[seat] < earliest && rateBps > 0) {
        earliest = waitingSince[seat];
        overdue = seat;
      }
    }
    return overdue;
  }

  private grant(seat: number, band: number, now: number): Grant {
    const { view, config } = this;
    const { columns } = view;
    view.seat = seat;
    view.condition = columns.conditions[seat * config.bands + band];
    const { user, condition, rateBps, slotBits } = view;
    const index = this.rule.index(view);

    this.grantedBits += slotBits;
    if (view.gain === 0) this.bestConditionSlots += 1 / config.bands;
    columns.grantedBits[seat] += slotBits;
    view.servedRates.add(columns, seat, rateBps);
    columns.waitingSince[seat] = now;
    columns.bitsLeft[seat] -= slotBits;
    if (columns.bitsLeft[seat] <= 0) {
      // Covered. Only the client ends a flow, so if the user stays, its backlog is unknown.
      columns.bitsLeft[seat] = NaN;
      this.ready[this.ready.indexOf(seat)] = this.ready[--this.readyCount];
    }
    return config.bands === 1
      ? { user, condition, rateBps, index }
      : { user, condition, rateBps, index, band };
  }
}
