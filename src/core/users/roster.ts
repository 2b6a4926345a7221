import { type CellConfig, type ClassOptions, DEFAULT_CLASS } from '../config/options.js';
import { Refusal } from '../input-error.js';
import { type CellLimits, checkLimit } from '../config/limits.js';
import type { Arrival } from '../messages.js';
import type { Rule } from '../rules/rule.js';
import { ruleName } from '../rules/registry.js';
import { UserClass } from './user-class.js';
import { UserTable } from './seats.js';

/** How many flows the typical size is averaged over. */
const SIZE_WINDOW = 1000;

/** Who is in a cell: its users, their classes, and how many of them wait. */
export class Roster {
  readonly table: UserTable;
  readonly classes: UserClass[] = [];
  idleUsers = 0;
  typicalSizeBits = NaN;
  private sizesSeen = 0;
  private readonly classByName = new Map<string, UserClass>();

  constructor(
    private readonly config: CellConfig,
    private readonly limits: CellLimits,
    private readonly rule: Rule,
  ) {
    this.table = new UserTable(config.ratesBps.length, config.bands);
    this.checkRoomForClasses(config.classes.length);
    for (const options of config.classes) this.addClass(options);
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
    return this.classes[this.table.columns.classIndex[seat]];
  }

  admit(arrival: Arrival, now: number): number {
    const name = arrival.className || DEFAULT_CLASS;
    const userClass = this.classByName.get(name) ?? this.addClass({ name });
    userClass.arrivals++;
    userClass.queueLength++;

    const seat = this.table.add(arrival.user);
    const { columns } = this.table;
    columns.classIndex[seat] = userClass.index;
    columns.cost[seat] = arrival.cost ?? userClass.cost;
    columns.muPerBps[seat] = userClass.muPerBps;
    columns.arrivedAt[seat] = columns.waitingSince[seat] = now;
    columns.reportedAt[seat] = -Infinity;
    columns.sizeBits[seat] = columns.bitsLeft[seat] = arrival.sizeBits ?? NaN;
    if (arrival.sizeBits) this.noteSize(arrival.sizeBits);
    return seat;
  }

  remove(seat: number): void {
    if (this.table.columns.idle[seat]) this.idleUsers--;
    else this.classOf(seat).queueLength--;
    this.table.remove(seat);
  }

  /** NaN says that the user has something to send, but not how much. */
  setBacklog(seat: number, bits: number, now: number): void {
    const { bitsLeft, idle, waitingSince } = this.table.columns;
    // The first backlog of a flow or of a burst is its size.
    if (bits > 0 && !(bitsLeft[seat] > 0)) this.noteSize(bits);
    bitsLeft[seat] = bits;
    const isIdle = bits === 0 ? 1 : 0;
    if (isIdle === idle[seat]) return;
    idle[seat] = isIdle;
    waitingSince[seat] = now;
    const change = isIdle ? 1 : -1;
    this.idleUsers += change;
    this.classOf(seat).queueLength -= change;
  }

  private noteSize(bits: number): void {
    const mean = this.sizesSeen > 0 ? this.typicalSizeBits : 0;
    this.sizesSeen = Math.min(this.sizesSeen + 1, SIZE_WINDOW);
    this.typicalSizeBits = mean + (bits - mean) / this.sizesSeen;
  }

  private addClass(options: ClassOptions): UserClass {
    const userClass = new UserClass(this.classes.length, options, this.config);
    this.classes.push(userClass);
    this.classByName.set(userClass.name, userClass);
    return userClass;
  }
}
