import type { Scenario } from '../scenarios/scenario.js';
import type { RadioUser } from '../world/radio-user.js';
import { countOne } from '../../core/statistics.js';

/** The path is kept at between half this many and this many points, however long the run. */
const MOST_BINS = 640;

class ClassTally {
  users = 0;
  userSlots = 0;
  /** `userSlots` at the start and at the end of each bin. */
  marks = [0];
  completed = 0;
  deliveredBits = 0;
}

/** What the radio side counts as a run goes. */
export class Tally {
  readonly classes: ClassTally[];
  /** Its `users` are the bursts that wait behind another of the same user. */
  readonly queuedBursts = new ClassTally();
  /** Together these count every open download. */
  readonly downloads: ClassTally[];
  slots = 0;
  /** Those with a backlog, except bulk users and calls. */
  users = 0;
  binSlots = 16;
  /** How many slots began with 0, 1, 2, ... users. */
  readonly slotsWithUsers: number[] = [0];
  /** How many flows took each number of slots. */
  readonly flowsBySlots = new Map<number, number>();
  readonly burstsBySlots = new Map<number, number>();
  readonly packetsBySlots = new Map<number, number>();
  /** Calls' packets are no downloads, and count only here. */
  queuedPackets = 0;
  /** Of finished downloads' bits per slot, for the fairness index. */
  readonly flowRates = { sum: 0, squares: 0 };
  /** The holding cost of each finished round of a fixed set of jobs. */
  readonly roundCosts: number[] = [];
  private costSoFar = 0;

  constructor(private readonly scenario: Scenario) {
    this.classes = scenario.classes.map(() => new ClassTally());
    this.downloads = [...this.classes, this.queuedBursts];
  }

  enter(classIndex: number, change: number): void {
    this.classes[classIndex].users += change;
    this.users += change;
    if (this.users === this.slotsWithUsers.length) this.slotsWithUsers.push(0);
  }

  /** Users are counted at the start of a slot, after arrivals. */
  countSlot(): void {
    for (const each of this.downloads) each.userSlots += each.users;
    this.slotsWithUsers[this.users]++;
    if (++this.slots % this.binSlots === 0) this.closeBin();
  }

  complete(user: RadioUser, bits: number, slots: number): void {
    this.classes[user.classIndex].completed++;
    countOne(user.kind === 'flow' ? this.flowsBySlots : this.burstsBySlots, slots);
    const rate = bits / slots;
    this.flowRates.sum += rate;
    this.flowRates.squares += rate * rate;
  }

  endRound(): void {
    const cost = this.scenario.classes.reduce(
      (total, each, at) => total + each.cost * this.classes[at].userSlots,
      0,
    );
    this.roundCosts.push(cost - this.costSoFar);
    this.costSoFar = cost;
  }

  /** The mean number of users in each bin so far. */
  path(classes: readonly ClassTally[] = this.classes): number[] {
    return Array.from(
      { length: this.classes[0].marks.length - 1 },
      (_, bin) =>
        classes.reduce((total, { marks }) => total + marks[bin + 1] - marks[bin], 0) /
        this.binSlots,
    );
  }

  private closeBin(): void {
    for (const each of this.downloads) each.marks.push(each.userSlots);
    if (this.classes[0].marks.length <= MOST_BINS) return;
    for (const each of this.downloads) each.marks = each.marks.filter((_, at) => at % 2 === 0);
    this.binSlots *= 2;
  }
}
