import type { Decision, SlotReport } from '../../core/messages.js';
import { Random } from '../../core/random.js';
import type { ChannelModel } from '../channels/channel.js';
import { channelModelOf } from '../channels/create.js';
import { Tally } from '../results/tally.js';
import { type Scenario, hasArrivals } from '../scenarios/scenario.js';
import { Call } from './call.js';
import { Downlink } from './downlink.js';
import { Download, drawSize } from './download.js';
import { RadioUser, type UserKind } from './radio-user.js';
import { ReportBuilder } from './report-builder.js';

/** Keeps the world's draws apart from the cell's, which start from the same seed. */
const WORLD_STREAM = 0x5bd1e995;

/**
 * The radio side of a cell: downloads arrive, channels fade, and grants drain the queues. Each class
 * and each user draws from a stream of its own, so every rule meets the same.
 */
export class World {
  readonly tally: Tally;
  private readonly downlink: Downlink;
  private readonly list: RadioUser[] = [];
  /** By class: those who get its bursts. */
  private readonly attached: RadioUser[][];
  private readonly calls: Call[] = [];
  /** Those whose grants may fail, each with a stream of its own. */
  private readonly lossy = new Map<RadioUser, Random>();
  private readonly streams: Random[];
  private readonly usersSoFar: number[];
  private readonly nextArrivalAt: number[];
  private readonly arrivalsGoOn: boolean;
  private readonly reports: ReportBuilder;
  private nextId = 0;
  private roundsStarted = 0;

  /** Without `labelled`, every user that has no promise is announced in the default class. */
  constructor(
    readonly scenario: Scenario,
    seed: number,
    labelled: boolean,
    private readonly models: readonly ChannelModel[] = scenario.classes.map((userClass) =>
      channelModelOf(userClass.channel, scenario),
    ),
  ) {
    const root = new Random(seed ^ WORLD_STREAM);
    this.tally = new Tally(scenario);
    this.downlink = new Downlink(scenario, this.tally, (flow) => this.endFlow(flow));
    this.reports = new ReportBuilder(scenario, labelled);
    this.streams = scenario.classes.map(() => root.fork());
    this.usersSoFar = scenario.classes.map(() => 0);
    this.nextArrivalAt = scenario.classes.map((_, classIndex) => this.slotsToArrival(classIndex));
    this.arrivalsGoOn = hasArrivals(scenario);
    this.attached = scenario.classes.map(({ attached, bulk, calls }, classIndex) => {
      const users = Array.from({ length: attached }, () => this.addUser(classIndex, 'attached'));
      for (let user = 0; user < bulk; user++) this.addUser(classIndex, 'bulk');
      for (let user = 0; user < calls; user++) this.addUser(classIndex, 'call');
      return users;
    });
  }

  /** True once a fixed set of jobs has been run to its end as often as asked. */
  get finished(): boolean {
    return this.roundIsOver && this.roundsStarted >= this.scenario.rounds;
  }

  /** Those who have not left. */
  get users(): readonly RadioUser[] {
    return this.list;
  }

  /** Moves on to the next slot. The report is reused, and holds until `apply` is called. */
  report(): SlotReport {
    const { reports, scenario } = this;
    const now = this.tally.slots;
    if (now === 0 || this.roundIsOver) this.startRound();
    for (let classIndex = 0; classIndex < scenario.classes.length; classIndex++) {
      if (this.nextArrivalAt[classIndex] > now) continue;
      if (this.attached[classIndex].length > 0) this.startBurst(classIndex);
      else this.addUser(classIndex, 'flow');
      this.nextArrivalAt[classIndex] = now + 1 + this.slotsToArrival(classIndex);
    }
    for (const call of this.calls) call.send(now, this.downlink);
    if (this.lossy.size > 0) this.drawFailures();

    const every = scenario.reportEverySlots;
    for (const user of this.list) {
      const inCell = user.channel.next(user.conditions);
      const joins = inCell && !user.inCell;
      if (inCell !== user.inCell) this.move(user, inCell);
      if (!inCell) continue;
      if (joins || every === 1 || user.slotsInCell % every === 0) reports.list(user);
      user.slotsInCell++;
    }
    this.tally.countSlot();
    return reports.finish(now);
  }

  apply(decision: Decision): void {
    this.reports.clear();
    this.downlink.apply(decision);
  }

  private get roundIsOver(): boolean {
    return !this.arrivalsGoOn && this.list.length === 0;
  }

  /** Bernoulli arrivals, drawn as geometric gaps. */
  private slotsToArrival(classIndex: number): number {
    const chance = this.scenario.classes[classIndex].arrivalProbability;
    if (chance === 0) return Infinity;
    return Math.floor(this.streams[classIndex].exponential() / -Math.log1p(-chance));
  }

  private drawFailures(): void {
    for (const [user, random] of this.lossy) {
      user.isFailing = random.uniform() < this.scenario.classes[user.classIndex].loss;
    }
  }

  private startRound(): void {
    this.roundsStarted++;
    this.scenario.classes.forEach(({ jobs }, classIndex) => {
      for (let job = 0; job < jobs; job++) this.addUser(classIndex, 'flow');
    });
  }

  private addUser(classIndex: number, kind: UserKind): RadioUser {
    const userClass = this.scenario.classes[classIndex];
    const random = this.streams[classIndex].fork();
    const channel = this.models[classIndex].open(random, this.usersSoFar[classIndex]++);
    const user = new RadioUser(this.nextId++ >>> 0, classIndex, kind, channel, this.scenario.bands);
    if (kind === 'call') this.calls.push(new Call(user, this.scenario, random));
    else if (kind !== 'attached') {
      user.enqueue(
        new Download(kind === 'bulk' ? Infinity : drawSize(userClass, random), 0, userClass),
      );
    }
    if (userClass.loss > 0) this.lossy.set(user, random.fork());
    this.downlink.users.set(user.id, user);
    this.list.push(user);
    return user;
  }

  private startBurst(classIndex: number): void {
    const userClass = this.scenario.classes[classIndex];
    const [users, random] = [this.attached[classIndex], this.streams[classIndex]];
    const user = users[random.below(users.length)];
    const burst = new Download(drawSize(userClass, random), user.slotsInCell, userClass);
    this.downlink.addBurst(user, burst);
  }

  private move(user: RadioUser, inCell: boolean): void {
    user.inCell = inCell;
    if (user.kind === 'flow') this.tally.enter(user.classIndex, inCell ? 1 : -1);
    if (inCell) this.reports.announce(user);
    else this.reports.withdraw(user);
  }

  private endFlow(user: RadioUser): void {
    this.move(user, false);
    this.downlink.users.delete(user.id);
    this.lossy.delete(user);
    this.list.splice(this.list.indexOf(user), 1);
    if (this.roundIsOver) this.tally.endRound();
  }
}
