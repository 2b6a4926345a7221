import { sum } from '../../core/arithmetic.js';
import type { Cell } from '../../core/cell.js';
import type { CellConfig } from '../../core/config/options.js';
import type { SlotReport } from '../../core/messages.js';
import { type RunResult, summarize, withPromises } from '../results/run-result.js';
import { Tally } from '../results/tally.js';
import {
  CLASS_DEFAULTS,
  SCENARIO_DEFAULTS,
  type Scenario,
  type ScenarioClass,
} from '../scenarios/scenario.js';
import { Downlink } from '../world/downlink.js';
import { Download } from '../world/download.js';
import { RadioUser } from '../world/radio-user.js';
import { LEAST_BITS, type RecordedUser, type Recovery } from './recovery.js';
import { Retelling } from './retelling.js';
import { Senders } from './senders.js';
import { Spread } from './spread.js';
import type { Survey } from './survey.js';
import { SMALL_BITS } from './traffic.js';

const BYTE = 8;

/** The recording gives the sizes and channels, so these are never drawn from. */
const RECORDED_CLASS: Omit<ScenarioClass, 'name'> = {
  ...CLASS_DEFAULTS,
  meanSizeBits: Infinity,
  sizes: 'fixed',
  channel: { model: 'independent', probabilities: [1] },
};

/** Recovered traffic on recorded channels. A cell drains it, or with none the recorded deliveries do. */
export class Rerun {
  readonly scenario: Scenario;
  readonly tally: Tally;
  /** By the number of their stay, those that have left included. */
  readonly users: RadioUser[] = [];
  readonly spread: Spread;
  private readonly downlink: Downlink;
  private readonly senders = new Map<RadioUser, Senders>();
  /** Bursts and downloads that have begun, apart from those that `senders` still count. */
  private bursts = 0;
  private readonly retelling: Retelling;

  constructor(
    private readonly recovery: Recovery,
    private readonly survey: Survey,
    config: CellConfig,
    private readonly cell: Cell | undefined,
  ) {
    const { slotSeconds, ratesBps, bands } = config;
    const classes = survey.classNames.map((name) => ({ ...RECORDED_CLASS, name }));
    const { delaySlots } = survey;
    this.scenario = {
      ...SCENARIO_DEFAULTS,
      name: 'recording',
      slotSeconds,
      ratesBps,
      bands,
      delaySlots,
      classes,
    };
    this.tally = new Tally(this.scenario);
    this.downlink = new Downlink(this.scenario, this.tally, () => undefined);
    this.spread = new Spread(survey.slots);
    this.retelling = new Retelling(recovery, this.users, config);
  }

  /** After the recovery has taken the slot of this report. */
  step(recorded: SlotReport): void {
    const { recovery, downlink, cell } = this;
    for (const user of recovery.joined) this.join(user);
    for (const user of recovery.left) this.leave(this.users[user.stay]);
    for (const user of recovery.listed) this.arrive(user);
    for (const senders of this.senders.values()) senders.step(recovery.now);
    for (const user of downlink.users.values()) user.slotsInCell++;
    this.tally.countSlot();
    this.spread.hear(recovery.now, this.openDownloads(), this.users);
    if (cell) downlink.apply(cell.step(this.retelling.reportLike(recorded)));
  }

  /** Bursts that are still open count with the time that they have had, so that starving gains nothing. */
  finish(): RunResult {
    const countCompleted = (): number => sum(this.tally.classes.map(({ completed }) => completed));
    const completed = countCompleted();
    for (const user of this.users) this.leave(user);
    const unfinished = countCompleted() - completed;
    return withPromises({ ...summarize(this, false), completed, unfinished }, this.cell);
  }

  private openDownloads(): number {
    let open = this.bursts;
    for (const { started } of this.senders.values()) open += started;
    for (const { completed } of this.tally.classes) open -= completed;
    return open;
  }

  private join({ id, stay, className, conditions }: RecordedUser): void {
    const classIndex = this.survey.classNames.indexOf(className);
    const userClass = this.scenario.classes[classIndex];
    const { demand } = this.survey.users[stay];
    const kind = demand.kind === 'bulk' || demand.kind === 'call' ? demand.kind : 'attached';
    const channel = { next: (into: Uint8Array): boolean => (into.set(conditions), true) };
    const user = new RadioUser(id, classIndex, kind, channel, this.scenario.bands);
    if (kind === 'bulk') user.enqueue(new Download(Infinity, 0, userClass));
    if (demand.kind === 'downloads') {
      const { downloads } = demand;
      this.senders.set(user, new Senders(downloads, user, userClass, this.downlink, !!this.cell));
    }
    user.efficiency = this.survey.lossyUsers.get(stay) ?? this.survey.efficiency;
    user.inCell = true;
    this.users.push(user);
    this.downlink.users.set(id, user);
  }

  private leave(user: RadioUser): void {
    if (this.downlink.users.get(user.id) === user) this.downlink.users.delete(user.id);
    if (user.kind === 'bulk') return;
    const senders = this.senders.get(user);
    senders?.end(this.tally.slots);
    this.bursts += senders?.started ?? 0;
    this.senders.delete(user);
    // Waits are read off a user that still has a backlog.
    if (user.first) user.noteDelivery(0);
    while (user.first) this.downlink.complete(user, user.first);
  }

  private arrive(recorded: RecordedUser): void {
    const { stay, arrivedBits, deliveredBits, backlogBits } = recorded;
    const { downlink } = this;
    const user = this.users[stay];
    user.channel.next(user.conditions);
    // A backlog can also shrink by what is never delivered: headers, or packets that are dropped.
    const goneBits =
      user.kind === 'bulk' ? deliveredBits : user.backlogBits + arrivedBits - backlogBits;
    const replays = !this.cell && goneBits > LEAST_BITS;
    const spareBits = replays ? downlink.deliver(user, goneBits + LEAST_BITS) : 0;
    if (user.kind === 'bulk' || arrivedBits === 0) return;
    const countsAs = this.arrivalCountsAs(user, recorded);
    if (!countsAs) return;
    // A radio's own scheduler can send bits before any report has shown them.
    const sentAtOnce = spareBits >= BYTE;
    const userClass = this.scenario.classes[user.classIndex];
    const burst = new Download(arrivedBits, user.slotsInCell - +sentAtOnce, userClass, countsAs);
    if (user.kind === 'call') downlink.addPacket(user, burst);
    else downlink.addBurst(user, burst);
    if (countsAs === 'download') this.bursts++;
    if (sentAtOnce) downlink.deliver(user, spareBits);
  }

  /**
   * Of a user with downloads, only lone small packets come as recorded, unless this is the recording.
   * One that meets a queue tells nothing of the rule.
   */
  private arrivalCountsAs(
    user: RadioUser,
    { arrivedBits, wasIdle }: RecordedUser,
  ): Download['countsAs'] | undefined {
    if (user.kind === 'call') return 'packet';
    if (!this.senders.has(user)) return 'download';
    const isLone = wasIdle && arrivedBits <= SMALL_BITS;
    if (isLone && !user.first) return 'packet';
    return this.cell ? undefined : 'nothing';
  }
}
