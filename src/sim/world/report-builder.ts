import type { Arrival, SlotReport } from '../../core/messages.js';
import { type Scenario, hasDownloads, hasLoss, stayersOf } from '../scenarios/scenario.js';
import type { RadioUser } from './radio-user.js';

/** With no window, a bulk user's queue still holds a bounded amount: this much time at the top rate. */
const BULK_QUEUE_SECONDS = 0.1;

/** Says what a radio would say of its users, in one report that is reused from slot to slot. */
export class ReportBuilder {
  private readonly tellsSizes: boolean;
  private readonly tellsDeliveries: boolean;
  private readonly bulkBacklogBits: number;
  private listed = 0;
  private readonly report = {
    slot: 0,
    arrivals: [] as Arrival[],
    departures: [] as number[],
    users: [] as number[],
    conditions: [] as number[],
    backlogBits: [] as number[],
    deliveredBits: [] as number[],
    bandConditions: [] as number[],
  };

  /** Without `labelled`, every user that has no promise is announced in the default class. */
  constructor(
    private readonly scenario: Scenario,
    private readonly labelled: boolean,
  ) {
    const { classes, ratesBps, slotSeconds, reportEverySlots, delaySlots } = scenario;
    this.tellsSizes = classes
      .filter(hasDownloads)
      .every(({ sizes, meanSizeBits }) => sizes !== 'coin' && meanSizeBits < Infinity);
    this.tellsDeliveries = stayersOf(scenario) > 0 || hasLoss(scenario) || delaySlots > 0;
    const seconds = Math.max(BULK_QUEUE_SECONDS, 2 * reportEverySlots * slotSeconds);
    this.bulkBacklogBits = Math.max(...ratesBps) * seconds;
  }

  announce(user: RadioUser): void {
    const { name, cost, windowBits, terms } = this.scenario.classes[user.classIndex];
    const labelled = this.labelled || !!terms;
    const showsSize = this.tellsSizes && user.kind === 'flow' && windowBits === Infinity;
    this.report.arrivals.push({
      user: user.id,
      className: labelled ? name : undefined,
      cost: labelled ? undefined : cost,
      sizeBits: showsSize ? user.backlogBits : undefined,
    });
  }

  withdraw(user: RadioUser): void {
    this.report.departures.push(user.id);
  }

  list(user: RadioUser): void {
    const { report } = this;
    const { bands } = this.scenario;
    const at = this.listed++;
    report.users[at] = user.id;
    if (this.tellsSizes) {
      const { backlogBits } = user;
      report.backlogBits[at] = backlogBits < Infinity ? backlogBits : this.bulkBacklogBits;
    }
    if (this.tellsDeliveries) report.deliveredBits[at] = user.unreportedBits;
    user.unreportedBits = 0;
    const conditions = bands === 1 ? report.conditions : report.bandConditions;
    for (let band = 0; band < bands; band++) conditions[at * bands + band] = user.conditions[band];
  }

  /** The report holds until `clear` is called. */
  finish(slot: number): SlotReport {
    const { report, listed } = this;
    const { bands } = this.scenario;
    report.slot = slot >>> 0;
    if (report.users.length > listed) {
      report.users.length = listed;
      if (this.tellsSizes) report.backlogBits.length = listed;
      if (this.tellsDeliveries) report.deliveredBits.length = listed;
      (bands === 1 ? report.conditions : report.bandConditions).length = listed * bands;
    }
    return report;
  }

  clear(): void {
    const { report } = this;
    this.listed = 0;
    if (report.arrivals.length > 0) report.arrivals = [];
    if (report.departures.length > 0) report.departures = [];
  }
}
