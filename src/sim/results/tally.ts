import type { Flow } from '../world/flow.js';
import type { Scenario } from '../scenarios/scenario.js';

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
  slots = 0;
  users = 0;
  binSlots = 16;
  /** How many slots began with 0, 1, 2, ... users. */
  readonly slotsWithUsers: number[] = [0];
  /** How many flows took each number of slots. */
  readonly flowsBySlots = new Map<number, number>();
  /** Of finished flows' bits per slot, for the fairness index. */
  readonly flowRates = { sum: 0, squares: 0 };
  /** The holding cost of each finished round of a fixed set of jobs. */
  readonly roundCosts: number[] = [];
  private costSoFar = 0;

  constructor(private readonly scenario: Scenario) {
    this.classes = scenario.classes.map(() => new ClassTally());
  }

  enter(classIndex: number, change: number): void {
    this.classes[classIndex].users += change;
    this.users += change;
    if (this.users === this.slotsWithUsers.length) this.slotsWithUsers.push(0);
  }

  /** Users are counted at the start of a slot, after arrivals. */
  countSlot(): void {
    for (const each of this.classes) each.userSlots += each.users;
    this.slotsWithUsers[this.users]++;
    if (++this.slots % this.binSlots === 0) this.closeBin();
  }

  complete(flow: Flow): void {
    this.classes[flow.classIndex].completed++;
    this.flowsBySlots.set(flow.slotsInCell, (this.flowsBySlots.get(flow.slotsInCell) ?? 0) + 1);
    const rate = flow.deliveredBits / flow.slotsInCell;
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
    for (const each of this.classes) each.marks.push(each.userSlots);
    if (this.classes[0].marks.length <= MOST_BINS) return;
    for (const each of this.classes) each.marks = each.marks.filter((_, at) => at % 2 === 0);
    this.binSlots *= 2;
  }
}
