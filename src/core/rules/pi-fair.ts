import type { CellConfig } from '../config/options.js';
import { MOST_FADING, Received } from './received.js';
import type { Candidate, Rule } from './rule.js';

// The constants are ours; docs/rules.md derives the index and says what they were tuned on.

/** What a user is expected to need still, over the discount's horizon: shares of two rates. */
const SHARE_OF_PEAK = 0.002;
const YOUNG_SHARE_OF_AVERAGE = 0.5;
const BULK_SHARE_OF_AVERAGE = 3;
/** A burst is half bulk once it has had what the cell carries at its peak in this time. */
const BULK_SECONDS = 3;
/** Under 0.5 s, with room for slots that the radio keeps and for answers that act late. */
const PATIENCE_SECONDS = 0.48;
/** Grants that a wait forces ignore the channel. Past this share of the cell, patience grows. */
const MOST_FORCED_SHARE = 0.1;

/** Equation 4 with a chance of ending that falls as a burst goes on: PI at first, and later fair. */
export class PiFair implements Rule {
  readonly keepsHistory = true;
  readonly drift = { perWaitSlot: 0, mostRise: MOST_FADING };
  readonly seatState: Received;
  private readonly bands: number;
  private readonly usualPatience: number;
  private patienceSlots: number;

  constructor({ slotSeconds, bands }: CellConfig) {
    this.seatState = new Received(slotSeconds, bands);
    this.bands = bands;
    this.patienceSlots = this.usualPatience = PATIENCE_SECONDS / slotSeconds;
  }

  get epoch(): number {
    return this.seatState.epoch;
  }

  index(user: Candidate): number {
    const { seatState: received, bands } = this;
    const patienceLeft = 1 - user.waitSlots / this.patienceSlots;
    if (patienceLeft <= 0) return Infinity;
    const peakBps = Math.max(received.peakBps, user.rateBps * bands);
    const size = received.burstBits[user.seat] / (BULK_SECONDS * peakBps);
    // Steep, so that a few downloads in a row are not yet taken for a bulk one.
    const odds = size * size * size * size;
    const bulkiness = odds / (1 + odds);
    const share = YOUNG_SHARE_OF_AVERAGE + BULK_SHARE_OF_AVERAGE * bulkiness;
    const needBps = SHARE_OF_PEAK * peakBps + share * received.averageBps(user.seat);
    return (user.cost * user.rateBps) / ((user.gainBps + needBps / bands) * patienceLeft);
  }

  tieBreak(user: Candidate): number {
    return user.waitSlots;
  }

  openSlot(waitingUsers: number): void {
    const { usualPatience } = this;
    this.seatState.nextSlot();
    // So many slots go by if all run out of patience at once.
    const roundSlots = waitingUsers / this.bands;
    const crowding = roundSlots / (MOST_FORCED_SHARE * usualPatience);
    this.patienceSlots = Math.max(usualPatience - roundSlots, usualPatience * crowding ** 2);
    this.drift.perWaitSlot = 1 / this.patienceSlots;
  }
}
