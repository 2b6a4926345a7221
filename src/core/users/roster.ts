import { type CellConfig, type ClassOptions, DEFAULT_CLASS } from '../config/options.js';
import { Refusal } from '../input-error.js';
import { type CellLimits, checkLimit } from '../config/limits.js';
import type { Slice } from '../config/promise-terms.js';
import type { Arrival } from '../messages.js';
import type { Rule } from '../rules/rule.js';
import { ruleName } from '../rules/registry.js';
import { UserClass } from './user-class.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/** Who is in a cell: each user's class and cost, and since when. */
export class Roster implements SeatListener {
  readonly classes: UserClass[] = [];
  /** With the shares that are now in force. */
  slices: readonly Slice[];
  classIndex = new Int32Array(0);
  cost = new Float64Array(0);
  /** The cost that a report's `costs` last gave, and 1 until then. */
  weight = new Float64Array(0);
  /** Turns a rate into mu: the slot's length over the class's mean size. */
  muPerBps = new Float64Array(0);
  arrivedAt = new Float64Array(0);
  private readonly classByName = new Map<string, UserClass>();

  constructor(
    private readonly config: CellConfig,
    private readonly limits: CellLimits,
    private readonly rule: Rule,
    private readonly seats: Seats,
  ) {
    this.slices = config.slices;
    this.checkRoomForClasses(config.classes.length);
    for (const options of config.classes) this.addClass(options);
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.classIndex = grown(this.classIndex, capacity);
    this.cost = grown(this.cost, capacity);
    this.weight = grown(this.weight, capacity);
    this.muPerBps = grown(this.muPerBps, capacity);
    this.arrivedAt = grown(this.arrivedAt, capacity);
  }

  hasClass(name: string): boolean {
    return this.classByName.has(name);
  }

  checkRoomForClasses(more: number): void {
    const classes = this.classes.length + more;
    checkLimit('classes in the cell', classes, 'max_classes', this.limits.classes);
    const { mostClasses = Infinity } = this.rule;
    if (classes > mostClasses) {
      const rule = ruleName(this.config.rule);
      const message = `rule ${rule} takes at most ${mostClasses} classes, and this makes ${classes}`;
      throw new Refusal('limit_exceeded', message);
    }
  }

  classOf(seat: number): UserClass {
    return this.classes[this.classIndex[seat]];
  }

  admit(arrival: Arrival, now: number): number {
    const name = arrival.className || DEFAULT_CLASS;
    const userClass = this.classByName.get(name) ?? this.addClass({ name });
    const seat = this.seats.take(arrival.user);
    this.classIndex[seat] = userClass.index;
    this.cost[seat] = arrival.cost ?? userClass.cost;
    this.weight[seat] = 1;
    this.muPerBps[seat] = userClass.muPerBps;
    this.arrivedAt[seat] = now;
    for (const part of this.seats.audience.onAdd) part.onAdd(seat, now, arrival);
    return seat;
  }

  takeCosts(listed: Int32Array, costs: readonly number[]): void {
    for (let at = 0; at < costs.length; at++) {
      const seat = listed[at];
      this.weight[seat] = costs[at];
      if (this.cost[seat] === costs[at]) continue;
      this.cost[seat] = costs[at];
      for (const part of this.seats.audience.onCostChange) part.onCostChange(seat);
    }
  }

  remove(seat: number, now: number, departed: boolean): void {
    for (const part of this.seats.audience.onFree) part.onFree(seat, now, departed);
    this.seats.release(seat);
  }

  private addClass(options: ClassOptions): UserClass {
    const userClass = new UserClass(this.classes.length, options, this.config);
    this.classes.push(userClass);
    this.classByName.set(userClass.name, userClass);
    return userClass;
  }
}
