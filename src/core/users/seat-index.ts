export const NO_SEAT = -1;

/** 2^32 over the golden ratio, which spreads runs of ids evenly. */
const SPREAD = 0x9e3779b1;
const HINTS_PER_SEAT = 4;

/**
 * Finds a user's seat by id. A Map holds the truth, and a direct-mapped cache in front of it
 * answers most look-ups several times faster. Colliding ids only fall through to the Map.
 */
export class SeatIndex {
  private readonly seats = new Map<number, number>();
  /** Pairs of id and seat. */
  private hints = new Int32Array(0);
  private shift = 0;

  /** `capacity` is a power of two. */
  resize(capacity: number): void {
    const entries = capacity * HINTS_PER_SEAT;
    this.hints = new Int32Array(2 * entries).fill(NO_SEAT);
    this.shift = Math.clz32(entries) + 1;
  }

  find(user: number): number {
    // As signed numbers, ids from 2^31 up need no allocation.
    const key = user | 0;
    const at = this.hintAt(key);
    const hinted = this.hints[at + 1];
    if (this.hints[at] === key && hinted !== NO_SEAT) return hinted;
    const seat = this.seats.get(key);
    if (seat === undefined) return NO_SEAT;
    this.hints[at] = key;
    this.hints[at + 1] = seat;
    return seat;
  }

  add(user: number, seat: number): void {
    this.seats.set(user | 0, seat);
  }

  remove(user: number): void {
    this.seats.delete(user | 0);
    this.hints[this.hintAt(user | 0) + 1] = NO_SEAT;
  }

  private hintAt(key: number): number {
    return (Math.imul(key, SPREAD) >>> this.shift) << 1;
  }
}
