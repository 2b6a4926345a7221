import type { Arrival, Decision, SlotReport } from '../../core/messages.js';
import { Random } from '../../core/random.js';
import type { ChannelModel } from '../channels/channel.js';
import { channelModelOf } from '../channels/create.js';
import { Flow } from './flow.js';
import { type Scenario, hasArrivals } from '../scenarios/scenario.js';
import { Tally } from '../results/tally.js';

/** Keeps the world's draws apart from the cell's, which start from the same seed. */
const WORLD_STREAM = 0x5bd1e995;

/** The radio side of a cell: flows arrive, channels fade, and grants drain the flows. */
export class World {
  readonly tally: Tally;
  private readonly flows = new Map<number, Flow>();
  private readonly list: Flow[] = [];
  private readonly streams: Random[];
  private readonly nextArrivalAt: number[];
  private readonly tellsSizes: boolean;
  private readonly arrivalsGoOn: boolean;
  private nextId = 0;
  private roundsStarted = 0;
  private readonly next = {
    slot: 0,
    arrivals: [] as Arrival[],
    departures: [] as number[],
    users: [] as number[],
    conditions: [] as number[],
    backlogBits: [] as number[],
    bandConditions: [] as number[],
  };

  /** Without `labelled`, every flow is announced in the default class. */
  constructor(
    readonly scenario: Scenario,
    seed: number,
    private readonly labelled: boolean,
    private readonly models: readonly ChannelModel[] = scenario.classes.map((userClass) =>
      channelModelOf(userClass.channel, scenario),
    ),
  ) {
    const root = new Random(seed ^ WORLD_STREAM);
    this.tally = new Tally(scenario);
    this.streams = scenario.classes.map(() => root.fork());
    this.nextArrivalAt = scenario.classes.map((_, classIndex) => this.slotsToArrival(classIndex));
    this.arrivalsGoOn = hasArrivals(scenario);
    this.tellsSizes = scenario.classes.every(
      ({ sizes, meanSizeBits }) => sizes !== 'coin' && meanSizeBits < Infinity,
    );
  }

  /** True once a fixed set of jobs has been run to its end as often as asked. */
  get finished(): boolean {
    return (
      !this.arrivalsGoOn && this.list.length === 0 && this.roundsStarted >= this.scenario.rounds
    );
  }

  /** Moves on to the next slot. The report is reused, and holds until `apply` is called. */
  report(): SlotReport {
    const { next, scenario } = this;
    const now = this.tally.slots;
    next.slot = now >>> 0;
    if (now === 0 || (!this.arrivalsGoOn && this.list.length === 0)) this.startRound();
    for (let classIndex = 0; classIndex < scenario.classes.length; classIndex++) {
      if (this.nextArrivalAt[classIndex] > now) continue;
      this.startFlow(classIndex);
      this.nextArrivalAt[classIndex] = now + 1 + this.slotsToArrival(classIndex);
    }

    const every = scenario.reportEverySlots;
    let listed = 0;
    for (const flow of this.list) {
      const inCell = flow.channel.next(flow.conditions);
      const joins = inCell && !flow.inCell;
      if (joins) this.announce(flow);
      else if (flow.inCell && !inCell) this.withdraw(flow);
      if (!inCell) continue;
      if (joins || every === 1 || flow.slotsInCell % every === 0) this.listAt(listed++, flow);
      flow.slotsInCell++;
    }
    if (next.users.length > listed) this.cutLists(listed);
    this.tally.countSlot();
    return next;
  }

  apply(decision: Decision): void {
    const { next, scenario } = this;
    if (next.arrivals.length > 0) next.arrivals = [];
    if (next.departures.length > 0) next.departures = [];
    for (const grant of decision.grants) {
      const flow = this.flows.get(grant.user);
      if (!flow?.inCell) continue;
      // A grant made on an old report cannot carry more than the channel does now.
      const trueRateBps = scenario.ratesBps[flow.conditions[grant.band ?? 0]] / scenario.bands;
      const bits = flow.serve(Math.min(grant.rateBps, trueRateBps) * scenario.slotSeconds);
      this.tally.classes[flow.classIndex].deliveredBits += bits;
      if (flow.bitsLeft <= 0) this.complete(flow);
    }
  }

  get unfinished(): readonly Flow[] {
    return this.list;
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
      for (let job = 0; job < jobs; job++) this.startFlow(classIndex);
    });
  }

  private startFlow(classIndex: number): void {
    const { classes, bands } = this.scenario;
    const random = this.streams[classIndex].fork();
    const channel = this.models[classIndex].open(random);
    const flow = new Flow(
      this.nextId++ >>> 0,
      classIndex,
      classes[classIndex],
      channel,
      random,
      bands,
    );
    this.flows.set(flow.id, flow);
    this.list.push(flow);
  }

  private announce(flow: Flow): void {
    const { name, cost } = this.scenario.classes[flow.classIndex];
    flow.inCell = true;
    this.tally.enter(flow.classIndex, 1);
    this.next.arrivals.push({
      user: flow.id,
      className: this.labelled ? name : undefined,
      cost: this.labelled ? undefined : cost,
      sizeBits: this.tellsSizes ? flow.bitsLeft : undefined,
    });
  }

  private withdraw(flow: Flow): void {
    flow.inCell = false;
    this.tally.enter(flow.classIndex, -1);
    this.next.departures.push(flow.id);
  }

  private complete(flow: Flow): void {
    this.withdraw(flow);
    this.flows.delete(flow.id);
    this.list.splice(this.list.indexOf(flow), 1);
    this.tally.complete(flow);
    if (!this.arrivalsGoOn && this.list.length === 0) this.tally.endRound();
  }

  private listAt(at: number, flow: Flow): void {
    const { next } = this;
    const { bands } = this.scenario;
    next.users[at] = flow.id;
    if (this.tellsSizes) next.backlogBits[at] = flow.bitsLeft;
    const conditions = bands === 1 ? next.conditions : next.bandConditions;
    for (let band = 0; band < bands; band++) conditions[at * bands + band] = flow.conditions[band];
  }

  private cutLists(length: number): void {
    const { next } = this;
    const { bands } = this.scenario;
    next.users.length = length;
    if (this.tellsSizes) next.backlogBits.length = length;
    (bands === 1 ? next.conditions : next.bandConditions).length = length * bands;
  }
}
