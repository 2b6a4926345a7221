import { type SeatListener, grown } from '../../users/seat-events.js';
import { Averages } from './averages.js';
import type { Balances } from './balances.js';

/** Under 0.5 s, with room for slots that the radio keeps and for answers that act late. */
const PATIENCE_SECONDS = 0.48;
/** Grants that a wait forces ignore the channel. Past this share of the cell, patience grows. */
const MOST_FORCED_SHARE = 0.1;
/** What each of two users is owed. It falls with their number to the power 2.5. */
const FLOOR_OF_TWO = 0.3;
/**
 * A bulk user is owed this share of the busiest other user's airtime. Once that one's downloads pile
 * up all the same, favouring them gains little, and the share rises until the two are served alike.
 */
const SHARE_OF_BUSIEST = 0.2;
const MORE_FOR_PILE = 2;
const MOST_SHARE_OF_BUSIEST = 1.1;
/** A starved user is slow to become bulk, so that floor is owed in full from this much on. */
const LEAST_BULK = 1 / 6;
const AIRTIME_SECONDS = 10;

/** Each user is owed a floor, a share of the cell. Its wait is how far its grants lag behind that. */
export class Patience implements SeatListener {
  /** The slot up to which each user has had its floor. */
  private paidUntil = new Float64Array(0);
  /** Each user's share of the cell. */
  readonly airtimes: Averages;
  private readonly keptEachSlot: number;
  private readonly usualSlots: number;
  private slots: number;
  private now = 0;
  private commonFloor = 0;
  private shortUsers = 1;
  /** These three are recent highs, which fade. */
  private bulkFloor = 0;
  private longAirtime = 0;
  private highestCost = 0;

  constructor(
    slotSeconds: number,
    private readonly bands: number,
    private readonly balances: Balances,
  ) {
    this.slots = this.usualSlots = PATIENCE_SECONDS / slotSeconds;
    this.keptEachSlot = Math.exp(-slotSeconds / AIRTIME_SECONDS);
    this.airtimes = new Averages(slotSeconds, AIRTIME_SECONDS);
  }

  /** The longest wait. */
  get mostSlots(): number {
    return this.slots;
  }

  onGrow(capacity: number): void {
    this.paidUntil = grown(this.paidUntil, capacity);
  }

  onAdd(seat: number, now: number): void {
    this.paidUntil[seat] = now;
  }

  onWaitChange(seat: number, now: number): void {
    this.paidUntil[seat] = now;
  }

  openSlot(now: number, waitingUsers: number, shortUsers: number): void {
    const { usualSlots, keptEachSlot } = this;
    this.now = now;
    this.shortUsers = shortUsers;
    this.airtimes.nextSlot();
    this.bulkFloor *= keptEachSlot;
    this.longAirtime *= keptEachSlot;
    this.highestCost *= keptEachSlot;
    const pairs = Math.max(1, waitingUsers / 2);
    this.commonFloor = FLOOR_OF_TWO / (pairs * pairs * Math.sqrt(pairs));
    // So many slots go by if all run out of patience at once.
    const roundSlots = waitingUsers / this.bands;
    const crowding = roundSlots / (MOST_FORCED_SHARE * usualSlots);
    this.slots = Math.max(usualSlots - roundSlots, usualSlots * crowding * crowding);
  }

  /** 1 with no wait, and 0 or less once the user is overdue. */
  left(seat: number): number {
    return 1 - (this.now - this.paidUntil[seat]) / this.slots;
  }

  /** After the user's balance has heard of it. */
  grant(seat: number, slots: number, cost: number): void {
    const { now, paidUntil } = this;
    this.airtimes.add(seat, slots);
    this.highestCost = Math.max(this.highestCost, cost);
    const ownFloor = Math.max(this.commonFloor, this.matchOtherKind(seat));
    // Otherwise the floor would undo the priorities that costs set.
    const floor = (ownFloor * cost) / this.highestCost;
    // Time that a user spent out of range is not made up for.
    const owedFrom = Math.max(paidUntil[seat], now - this.slots);
    paidUntil[seat] = Math.min(now, owedFrom + slots / floor);
  }

  /** Long and short downloads set each other's floors. Notes this user's part, and returns its own. */
  private matchOtherKind(seat: number): number {
    const { bulk, piled, isLong } = this.balances;
    const airtime = this.airtimes.get(seat);
    const lasting = Math.min(1, bulk[seat] / LEAST_BULK);
    const share = Math.min(MOST_SHARE_OF_BUSIEST, SHARE_OF_BUSIEST + MORE_FOR_PILE * piled[seat]);
    this.bulkFloor = Math.max(this.bulkFloor, (1 - lasting) * share * airtime);
    if (!isLong[seat]) return Math.min(FLOOR_OF_TWO, this.longAirtime) / this.shortUsers;
    this.longAirtime = Math.max(this.longAirtime, airtime);
    return lasting * this.bulkFloor;
  }
}
