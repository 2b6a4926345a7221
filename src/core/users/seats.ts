import type { Work } from '../work.js';
import { type SeatListener, createAudience, grown, join } from './seat-events.js';
import { SeatIndex } from './seat-index.js';

const FIRST_CAPACITY = 16;
/** Arrays this long grow seldom and by much. Memory that no seat has touched costs next to nothing. */
const LONG_TO_COPY = 4096;

/** Gives each user a seat: its place in every part's arrays, which it keeps until it goes. */
export class Seats {
  readonly audience = createAudience();
  capacity = 0;
  count = 0;
  /** While this stays the same, seats that were looked up stay valid. */
  removals = 0;
  /** The first `count` entries are the seats in use; the rest are free. */
  order = new Int32Array(0);
  userOf = new Uint32Array(0);
  /** Kept, since making a view costs as much as a few users' reports. */
  private used = this.order;
  private placeOf = new Int32Array(0);
  private readonly index = new SeatIndex();

  constructor() {
    this.lengthen(FIRST_CAPACITY);
  }

  /** A part calls this last in its constructor, since it hears `onGrow` at once. */
  listen(listener: SeatListener): void {
    join(this.audience, listener);
    listener.onGrow?.(this.capacity);
  }

  inUse(): Int32Array {
    if (this.used.length !== this.count) this.used = this.order.subarray(0, this.count);
    return this.used;
  }

  /** The user's seat, or `NO_SEAT`. */
  find(user: number): number {
    return this.index.find(user);
  }

  *makeRoom(users: number): Work {
    let { capacity } = this;
    while (capacity < users) capacity *= capacity < LONG_TO_COPY ? 2 : 8;
    this.lengthen(capacity);
    for (const part of this.audience.onGrow) {
      part.onGrow(this.capacity);
      yield;
    }
  }

  /** There must be room. */
  take(user: number): number {
    const seat = this.order[this.count++];
    this.userOf[seat] = user;
    this.index.add(user, seat);
    return seat;
  }

  release(seat: number): void {
    this.removals++;
    this.index.remove(this.userOf[seat]);
    const last = this.order[--this.count];
    this.place(last, this.placeOf[seat]);
    this.place(seat, this.count);
  }

  private place(seat: number, place: number): void {
    this.order[place] = seat;
    this.placeOf[seat] = place;
  }

  private lengthen(capacity: number): void {
    this.order = grown(this.order, capacity);
    this.used = this.order.subarray(0, this.count);
    this.placeOf = grown(this.placeOf, capacity);
    this.userOf = grown(this.userOf, capacity);
    for (let seat = this.capacity; seat < capacity; seat++) this.place(seat, seat);
    this.capacity = capacity;
    this.index.resize(capacity);
  }
}
