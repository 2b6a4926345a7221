import { SeatIndex } from './seat-index.js';

const FIRST_CAPACITY = 16;
export const LOOKS_KEPT = 4;

/** One entry per seat, except where a comment gives a row's width. */
export class UserColumns {
  readonly id: Uint32Array;
  readonly classIndex: Int32Array;
  readonly cost: Float64Array;
  /** Turns a rate into mu: the slot's length over the class's mean size. */
  readonly muPerBps: Float64Array;
  /** A row of bands. */
  readonly conditions: Uint8Array;
  /** 1 while the reported backlog is 0. */
  readonly idle: Uint8Array;

  readonly arrivedAt: Float64Array;
  /** Minus infinity until the first condition arrives. */
  readonly reportedAt: Float64Array;
  readonly waitingSince: Float64Array;

  /** As announced, or NaN. */
  readonly sizeBits: Float64Array;
  /** NaN when unknown. */
  readonly bitsLeft: Float64Array;
  /** The rate at which `OfferedLoad` has counted the flow, or 0. */
  readonly countedRateBps: Float64Array;
  readonly grantedBits: Float64Array;
  /** See `ServedRates`. */
  readonly scaledServedBps: Float64Array;

  /** The distribution that rules see, and what follows from it. Two rows of conditions. */
  readonly q: Float64Array;
  readonly gainBps: Float64Array;
  readonly meanRateBps: Float64Array;
  readonly bestRateBps: Float64Array;

  /** A row of conditions: how often each was reported since the last refresh. */
  readonly freshCounts: Uint32Array;
  readonly freshSquaredSteps: Float64Array;
  /** A row of conditions: earlier reports, fading with age. */
  readonly counts: Float64Array;
  /** A row of `LOOKS_KEPT`, the latest first. */
  readonly looks: Float64Array;
  readonly refreshedAt: Float64Array;
  readonly refreshDueAt: Float64Array;

  constructor(capacity: number, conditions: number, bands: number) {
    const numbers = (width = 1): Float64Array => new Float64Array(capacity * width);
    this.id = new Uint32Array(capacity);
    this.classIndex = new Int32Array(capacity);
    this.cost = numbers();
    this.muPerBps = numbers();
    this.conditions = new Uint8Array(capacity * bands);
    this.idle = new Uint8Array(capacity);
    this.arrivedAt = numbers();
    this.reportedAt = numbers();
    this.waitingSince = numbers();
    this.sizeBits = numbers();
    this.bitsLeft = numbers();
    this.countedRateBps = numbers();
    this.grantedBits = numbers();
    this.scaledServedBps = numbers();
    this.q = numbers(conditions);
    this.gainBps = numbers(conditions);
    this.meanRateBps = numbers();
    this.bestRateBps = numbers();
    this.freshCounts = new Uint32Array(capacity * conditions);
    this.freshSquaredSteps = numbers();
    this.counts = numbers(conditions);
    this.looks = numbers(LOOKS_KEPT);
    this.refreshedAt = numbers();
    this.refreshDueAt = numbers();
  }
}

type Column = UserColumns[keyof UserColumns];

function listColumns(columns: UserColumns): Column[] {
  return Object.values(columns) as Column[];
}

/** A cell's users in flat arrays. A user keeps its seat, its place in each array, until it goes. */
export class UserTable {
  /** Replaced when the table grows. */
  columns: UserColumns;
  capacity = FIRST_CAPACITY;
  count = 0;
  /** While this stays the same, seats that were looked up stay valid. */
  removals = 0;
  /** The first `count` entries are the seats in use; the rest are free. */
  seats = Int32Array.from({ length: FIRST_CAPACITY }, (_, seat) => seat);
  private placeOfSeat = this.seats.slice();
  private readonly index = new SeatIndex();

  constructor(
    private readonly conditions: number,
    private readonly bands: number,
  ) {
    this.columns = new UserColumns(this.capacity, conditions, bands);
    this.index.resize(this.capacity);
  }

  /** The user's seat, or `NO_SEAT`. */
  find(user: number): number {
    return this.index.find(user);
  }

  /** Seats a user, with zero in every other column. */
  add(user: number): number {
    if (this.count === this.capacity) this.grow();
    const seat = this.seats[this.count++];
    this.columns.id[seat] = user;
    this.index.add(user, seat);
    return seat;
  }

  remove(seat: number): void {
    this.removals++;
    this.index.remove(this.columns.id[seat]);
    for (const column of listColumns(this.columns)) {
      const width = column.length / this.capacity;
      column.fill(0, seat * width, (seat + 1) * width);
    }
    const last = this.seats[--this.count];
    this.place(last, this.placeOfSeat[seat]);
    this.place(seat, this.count);
  }

  private place(seat: number, place: number): void {
    this.seats[place] = seat;
    this.placeOfSeat[seat] = place;
  }

  private grow(): void {
    const old = listColumns(this.columns);
    this.capacity *= 2;
    this.columns = new UserColumns(this.capacity, this.conditions, this.bands);
    listColumns(this.columns).forEach((column, at) => column.set(old[at]));
    this.seats = this.extended(this.seats);
    this.placeOfSeat = this.extended(this.placeOfSeat);
    this.index.resize(this.capacity);
  }

  private extended(order: Int32Array): Int32Array<ArrayBuffer> {
    const longer = new Int32Array(this.capacity).map((_, at) => at);
    longer.set(order);
    return longer;
  }
}
