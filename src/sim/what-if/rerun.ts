import { sum } from '../../core/arithmetic.js';
import type { Cell } from '../../core/cell.js';
import { type CellConfig, toSlots } from '../../core/config/options.js';
import type { SlotReport } from '../../core/messages.js';
import { type RunResult, summarize } from '../results/run-result.js';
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
import type { Survey } from './survey.js';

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
  private readonly downlink: Downlink;
  private readonly relistEvery: number;

  constructor(
    private readonly recovery: Recovery,
    private readonly survey: Survey,
    { slotSeconds, ratesBps, bands, staleSeconds }: CellConfig,
    private readonly cell: Cell | undefined,
  ) {
    const classes = survey.classNames.map((name) => ({ ...RECORDED_CLASS, name }));
    const { delaySlots, efficiency } = survey;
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
    this.downlink = new Downlink(this.scenario, this.tally, () => undefined, efficiency);
    this.relistEvery = toSlots(staleSeconds, slotSeconds);
  }

  /** After the recovery has taken the slot of this report. */
  step(recorded: SlotReport): void {
    const { recovery, downlink, cell } = this;
    for (const user of recovery.joined) this.join(user);
    for (const user of recovery.left) this.leave(this.users[user.stay]);
    for (const user of recovery.listed) this.arrive(user);
    for (const user of downlink.users.values()) user.slotsInCell++;
    this.tally.countSlot();
    if (cell) downlink.apply(cell.step(this.reportLike(recorded)));
  }

  /** Bursts that are still open count with the time that they have had, so that starving gains nothing. */
  finish(): RunResult {
    const open = this.users.map((user) =>
      user.kind === 'bulk' ? 0 : [...user.downloads()].length,
    );
    for (const user of this.users) this.leave(user);
    const result = summarize(this, false);
    const unfinished = sum(open);
    return { ...result, unfinished, completed: result.completed - unfinished };
  }

  private join({ id, stay, className, conditions }: RecordedUser): void {
    const classIndex = this.survey.classNames.indexOf(className);
    const kind = this.survey.bulkUsers.has(stay) ? 'bulk' : 'attached';
    const channel = { next: (into: Uint8Array): boolean => (into.set(conditions), true) };
    const user = new RadioUser(id, classIndex, kind, channel, this.scenario.bands);
    if (kind === 'bulk') user.enqueue(new Download(Infinity, 0, this.scenario.classes[classIndex]));
    user.inCell = true;
    this.users.push(user);
    this.downlink.users.set(id, user);
  }

  private leave(user: RadioUser): void {
    if (this.downlink.users.get(user.id) === user) this.downlink.users.delete(user.id);
    if (user.kind === 'bulk') return;
    // Waits are read off a user that still has a backlog.
    if (user.first) user.noteDelivery(0);
    while (user.first) this.downlink.complete(user, user.first);
  }

  private arrive({ stay, arrivedBits, deliveredBits, backlogBits }: RecordedUser): void {
    const { downlink } = this;
    const user = this.users[stay];
    user.channel.next(user.conditions);
    // A backlog can also shrink by what is never delivered: headers, or packets that are dropped.
    const goneBits =
      user.kind === 'bulk' ? deliveredBits : user.backlogBits + arrivedBits - backlogBits;
    const replays = !this.cell && goneBits > LEAST_BITS;
    const spareBits = replays ? downlink.deliver(user, goneBits + LEAST_BITS) : 0;
    if (user.kind === 'bulk' || arrivedBits === 0) return;
    // A radio's own scheduler can send bits before any report has shown them.
    const sentAtOnce = spareBits >= BYTE;
    const userClass = this.scenario.classes[user.classIndex];
    downlink.addBurst(user, new Download(arrivedBits, user.slotsInCell - +sentAtOnce, userClass));
    if (sentAtOnce) downlink.deliver(user, spareBits);
  }

  private reportLike(recorded: SlotReport): SlotReport {
    const { now, users, listed } = this.recovery;
    // A client may leave out a user that it has served, and that here still waits.
    const isOverdue = ({ stay, listedAt, grantedBits, backlogBits }: RecordedUser): boolean =>
      listedAt < now &&
      (now - listedAt) % this.relistEvery === 0 &&
      grantedBits >= backlogBits &&
      !!this.users[stay].first;
    const shown =
      listed.length === users.size ? listed : [...listed, ...[...users.values()].filter(isOverdue)];
    const own = shown.map(({ stay }) => this.users[stay]);
    const deliveredBits = own.map((user) => user.unreportedBits);
    for (const user of own) user.unreportedBits = 0;
    const isWideband = !recorded.bandConditions?.length && recorded.users.length > 0;
    return {
      ...recorded,
      slot: recorded.slot,
      users: own.map(({ id }) => id),
      conditions: isWideband ? own.map(({ conditions }) => conditions[0]) : [],
      bandConditions: isWideband ? [] : own.flatMap(({ conditions }) => [...conditions]),
      backlogBits: own.map((user, at) => (user.kind === 'bulk' ? shown[at] : user).backlogBits),
      deliveredBits: recorded.deliveredBits?.length ? deliveredBits : [],
      costs: recorded.costs?.length ? shown.map(({ cost }) => cost) : [],
    };
  }
}
