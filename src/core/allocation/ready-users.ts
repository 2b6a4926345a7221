import { type CellConfig, toSlots } from '../config/options.js';
import type { SeatListener } from '../users/seat-events.js';
import { NO_SEAT } from '../users/seat-index.js';
import type { Users } from '../users/users.js';

/** No place in the list of those who are ready. */
export const NOBODY = -1;

export interface Seated {
  /** The first `count` entries are their seats. */
  seats: Int32Array;
  count: number;
}

const WORTH_COPYING = 48;

/** Who may still be served in this slot: waiting, lately heard from, and not blocked. */
export class ReadyUsers implements Seated, SeatListener {
  seats = new Int32Array(0);
  count = 0;
  /** How many would be ready if they were not blocked. */
  blocked = 0;
  private blockedAt = new Float64Array(0);
  private readonly staleSlots: number;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    this.staleSlots = toSlots(config.staleSeconds, config.slotSeconds);
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.seats = new Int32Array(capacity);
    this.blockedAt = new Float64Array(capacity).fill(-1);
  }

  gather(blockedUsers: readonly number[] | undefined, now: number): void {
    const { order, count } = this.users.seats;
    const { idle, waitingUsers } = this.users.backlogs;
    const { reportedAt, listedUsers } = this.users.conditions;
    const { seats } = this;
    // Where all have just reported and all wait, a plain copy is quicker.
    if (listedUsers === count && waitingUsers === count && count >= WORTH_COPYING) {
      seats.set(this.users.seats.inUse());
      this.count = count;
    } else {
      const freshFrom = now - this.staleSlots;
      let ready = 0;
      for (let at = 0; at < count; at++) {
        const seat = order[at];
        if (idle[seat] === 0 && reportedAt[seat] >= freshFrom) seats[ready++] = seat;
      }
      this.count = ready;
    }
    this.blocked = 0;
    if (blockedUsers?.length) this.block(blockedUsers, now);
  }

  /** The last one takes its place. */
  remove(place: number): void {
    this.seats[place] = this.seats[--this.count];
  }

  anyInRange(): boolean {
    for (let place = 0; place < this.count; place++) if (this.isInRange(place)) return true;
    return false;
  }

  /** Whether it has a rate above 0 on any band. */
  isInRange(place: number): boolean {
    const { bands, ratesBps } = this.config;
    const { conditions } = this.users;
    const seat = this.seats[place];
    for (let band = conditions.uneven[seat] ? bands - 1 : 0; band >= 0; band--) {
      if (ratesBps[conditions.on(seat, band)] > 0) return true;
    }
    return false;
  }

  private block(users: readonly number[], now: number): void {
    const { seats, blockedAt } = this;
    for (const user of users) {
      const seat = this.users.seats.find(user);
      if (seat !== NO_SEAT) blockedAt[seat] = now;
    }
    let ready = 0;
    for (let at = 0; at < this.count; at++) {
      if (blockedAt[seats[at]] !== now) seats[ready++] = seats[at];
    }
    this.blocked = this.count - ready;
    this.count = ready;
  }
}
