import type { Decision, Grant, SlotReport } from '../../core/messages.js';
import { Random } from '../../core/random.js';
import type { ChannelModel } from '../channels/channel.js';
import { channelModelOf } from '../channels/create.js';
import { Tally } from '../results/tally.js';
import { type Scenario, hasArrivals } from '../scenarios/scenario.js';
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
  private readonly byId = new Map<number, RadioUser>();
  private readonly list: RadioUser[] = [];
  /** By class: those who get its bursts. */
  private readonly attached: RadioUser[][];
  private readonly streams: Random[];
  private readonly nextArrivalAt: number[];
  private readonly arrivalsGoOn: boolean;
  private readonly reports: ReportBuilder;
  /** Decided, but not yet on the air. */
  private readonly delayed: Decision[] = [];
  private nextId = 0;
  private roundsStarted = 0;

  /** Without `labelled`, every user is announced in the default class. */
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
    this.reports = new ReportBuilder(scenario, labelled);
    this.streams = scenario.classes.map(() => root.fork());
    this.nextArrivalAt = scenario.classes.map((_, classIndex) => this.slotsToArrival(classIndex));
    this.arrivalsGoOn = hasArrivals(scenario);
    this.attached = scenario.classes.map(({ attached, bulk }, classIndex) => {
      const users = Array.from({ length: attached }, () => this.addUser(classIndex, 'attached'));
      for (let user = 0; user < bulk; user++) this.addUser(classIndex, 'bulk');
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
    const { delaySlots } = this.scenario;
    this.reports.clear();
    let due: Decision | undefined = decision;
    if (delaySlots > 0) {
      const place = this.tally.slots % delaySlots;
      due = this.delayed.at(place);
      this.delayed[place] = decision;
    }
    if (due) for (const grant of due.grants) this.transmit(grant);
  }

  private get roundIsOver(): boolean {
    return !this.arrivalsGoOn && this.list.length === 0;
  }

  private transmit(grant: Grant): void {
    const { ratesBps, bands, slotSeconds } = this.scenario;
    const user = this.byId.get(grant.user);
    if (!user?.inCell) return;
    // A grant made on an old report cannot carry more than the channel does now.
    const trueRateBps = ratesBps[user.conditions[grant.band ?? 0]] / bands;
    let bits = Math.min(grant.rateBps, trueRateBps) * slotSeconds;
    for (let download; bits > 0 && (download = user.first);) {
      const used = download.serve(bits);
      bits -= used;
      user.noteDelivery(used);
      this.tally.classes[user.classIndex].deliveredBits += used;
      if (download.bitsLeft <= 0) this.complete(user, download);
    }
  }

  /** Bernoulli arrivals, drawn as geometric gaps. */
  private slotsToArrival(classIndex: number): number {
    const chance = this.scenario.classes[classIndex].arrivalProbability;
    if (chance === 0) return Infinity;
    return Math.floor(this.streams[classIndex].exponential() / -Math.log1p(-chance));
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
    const channel = this.models[classIndex].open(random);
    const user = new RadioUser(this.nextId++ >>> 0, classIndex, kind, channel, this.scenario.bands);
    if (kind !== 'attached') {
      user.enqueue(
        new Download(kind === 'bulk' ? Infinity : drawSize(userClass, random), 0, userClass),
      );
    }
    this.byId.set(user.id, user);
    this.list.push(user);
    return user;
  }

  private startBurst(classIndex: number): void {
    const userClass = this.scenario.classes[classIndex];
    const [users, random] = [this.attached[classIndex], this.streams[classIndex]];
    const user = users[random.below(users.length)];
    if (user.first) this.tally.queuedBursts.users++;
    else this.tally.enter(classIndex, 1);
    user.enqueue(new Download(drawSize(userClass, random), user.slotsInCell, userClass));
  }

  private move(user: RadioUser, inCell: boolean): void {
    user.inCell = inCell;
    if (user.kind === 'flow') this.tally.enter(user.classIndex, inCell ? 1 : -1);
    if (inCell) this.reports.announce(user);
    else this.reports.withdraw(user);
  }

  private complete(user: RadioUser, download: Download): void {
    const { tally } = this;
    tally.complete(user, download.deliveredBits, user.complete(download));
    if (user.kind === 'attached') {
      if (user.first) tally.queuedBursts.users--;
      else tally.enter(user.classIndex, -1);
      return;
    }
    this.move(user, false);
    this.byId.delete(user.id);
    this.list.splice(this.list.indexOf(user), 1);
    if (this.roundIsOver) tally.endRound();
  }
}
