import { type SeatListener, grown } from '../../users/seat-events.js';

/** A burst outlasts a shorter pause, such as one of TCP's time-outs. */
const PAUSE_SECONDS = 0.5;
/** What comes after an empty queue of this long, about a round trip, is all new. */
const GAP_SECONDS = 0.02;
/** A backlog's level is its highest over this long, which hides the swings of TCP's round trips. */
const LEVEL_SECONDS = 0.5;
/** A new download shows only its window, and others end meanwhile, so a rise stands for far more. */
const BITS_PER_RISE = 20;
/** Of what it is granted. TCP slowly fills a deep buffer, and that is no new download. */
const CREEP = 0.05;
/** So that a bulk download soon lives down the rise of its own start. */
const MOST_LEVELS_OWED = 3;
/** A user is half bulk, or half piled, at what the cell carries at its peak in this time. */
const BULK_SECONDS = 2;
const PILE_SECONDS = 1;
/** Few short downloads ever get this far. */
const LONG_BULK = 0.01;

const chanceOf = (odds: number): number => odds / (1 + odds);

/**
 * Tells one endless download from many that pile up. Each new download raises the backlog, while
 * a bulk one's stays level. So a burst's balance is what it was granted, less what the rises explain.
 */
export class Balances implements SeatListener {
  /** From 0 to 1, as of the user's last grant. One of the two is always 0. */
  bulk = new Float64Array(0);
  piled = new Float64Array(0);
  /** 1 for a user that waits with a long download, and how many do. */
  isLong = new Uint8Array(0);
  longUsers = 0;
  private balanceBits = new Float64Array(0);
  /** NaN until the burst's first grant. */
  private levelBits = new Float64Array(0);
  /** The highest backlog since `levelledAt`, which becomes the level in its turn. */
  private nextLevelBits = new Float64Array(0);
  private levelledAt = new Float64Array(0);
  private prolongedAt = new Float64Array(0);

  constructor(private readonly slotSeconds: number) {}

  onGrow(capacity: number): void {
    this.bulk = grown(this.bulk, capacity);
    this.piled = grown(this.piled, capacity);
    this.isLong = grown(this.isLong, capacity);
    this.balanceBits = grown(this.balanceBits, capacity);
    this.levelBits = grown(this.levelBits, capacity);
    this.nextLevelBits = grown(this.nextLevelBits, capacity);
    this.levelledAt = grown(this.levelledAt, capacity);
    this.prolongedAt = grown(this.prolongedAt, capacity);
  }

  /** Starts a burst. */
  onAdd(seat: number, now: number): void {
    this.bulk[seat] = this.piled[seat] = this.balanceBits[seat] = this.nextLevelBits[seat] = 0;
    this.levelBits[seat] = NaN;
    this.levelledAt[seat] = now;
    this.prolongedAt[seat] = -Infinity;
  }

  onFree(seat: number): void {
    this.setLong(seat, false);
  }

  onWaitChange(seat: number, now: number, waiting: boolean): void {
    if (!waiting) return this.setLong(seat, false);
    const pauseSeconds = (now - this.prolongedAt[seat]) * this.slotSeconds;
    if (pauseSeconds > PAUSE_SECONDS) this.onAdd(seat, now);
    else if (pauseSeconds > GAP_SECONDS) this.levelBits[seat] = this.nextLevelBits[seat] = 0;
  }

  /** A pause counts from the last grant that was more than a call's. */
  prolong(seat: number, now: number): void {
    this.prolongedAt[seat] = now;
  }

  /** `backlogBits` is 0 if it is unknown. */
  grant(seat: number, now: number, bits: number, backlogBits: number, peakBps: number): void {
    const riseBits = this.riseTo(seat, now, backlogBits);
    const balanceBits = (this.balanceBits[seat] = Math.max(
      this.balanceBits[seat] + bits - BITS_PER_RISE * riseBits,
      -MOST_LEVELS_OWED * this.levelBits[seat],
    ));
    this.levelBits[seat] += CREEP * bits;
    const pileBits = Math.min(Math.max(0, -balanceBits), backlogBits);
    const age = Math.max(0, balanceBits) / (BULK_SECONDS * peakBps);
    this.bulk[seat] = chanceOf(age * age);
    this.piled[seat] = chanceOf(pileBits / (PILE_SECONDS * peakBps));
    this.setLong(seat, this.bulk[seat] >= LONG_BULK);
  }

  private setLong(seat: number, isLong: boolean): void {
    this.longUsers += +isLong - this.isLong[seat];
    this.isLong[seat] = +isLong;
  }

  private riseTo(seat: number, now: number, backlogBits: number): number {
    const { levelBits, nextLevelBits, levelledAt } = this;
    // A burst's first backlog is no rise, so one large flow is no pile.
    if (Number.isNaN(levelBits[seat])) levelBits[seat] = backlogBits;
    const riseBits = Math.max(0, backlogBits - levelBits[seat]);
    levelBits[seat] += riseBits;
    nextLevelBits[seat] = Math.max(nextLevelBits[seat], backlogBits);
    if ((now - levelledAt[seat]) * this.slotSeconds >= LEVEL_SECONDS) {
      levelBits[seat] = nextLevelBits[seat];
      nextLevelBits[seat] = backlogBits;
      levelledAt[seat] = now;
    }
    return riseBits;
  }
}
