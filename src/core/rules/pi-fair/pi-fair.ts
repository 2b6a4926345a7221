import type { CellConfig } from '../../config/options.js';
import type { SeatListener } from '../../users/seat-events.js';
import type { Candidate, Rule } from '../rule.js';
import { Averages } from './averages.js';
import { Balances } from './balances.js';
import { Patience } from './patience.js';
import { SmallBacklogs } from './small-backlogs.js';

// docs/rules.md gives the index. With gamma 1, equation 4 is c * mu / (1 - beta + beta * gain). Let a
// download have L bits left, so that mu = s * slot / L, and let 1 - beta = slot / H for a horizon H.
// With beta near 1 that is c * s / (gain + L / H), and the need stands for L / H. It is small beside
// the gain for a short download, which gives PI. For a bulk one it is large: proportional fair.
// The constants in this folder are ours; docs/results.md says what they were tuned on.

const RECENT_SECONDS = 0.2;
const AVERAGE_SECONDS = 4;
/** What a user is expected to need still, over the discount's horizon: shares of three rates. */
const SHARE_OF_PEAK = 0.002;
const SHARE_OF_RECENT = 0.16;
const BULK_SHARE_OF_AVERAGE = 2.7;
/** The gain that a lone download may hope for before it has had anything, as a share of the peak. */
const LEAST_HOPE = 0.02;
/** A deep pile costs as much as so many further downloads. */
const COST_OF_PILE = 3;
/** Small backlogs that take more of the cell than this are a download that trickles. */
const MOST_SHARE_OF_CALL = 0.1;

/** Equation 4, with the backlog saying how much is left: nothing, some downloads, or no end. */
export class PiFair implements Rule {
  readonly keepsHistory = true;
  readonly seatStates: readonly SeatListener[];
  private readonly balances: Balances;
  private readonly small: SmallBacklogs;
  private readonly patience: Patience;
  private readonly recentBps: Averages;
  private readonly averageBps: Averages;
  private readonly bands: number;
  private now = 0;
  /** The square of the number of short downloads that wait. */
  private crowding = 1;
  /** The highest rate granted before this slot. A table may hold rates that no user ever has. */
  private peakBps = 0;
  private nextPeakBps = 0;

  constructor({ slotSeconds, bands }: CellConfig) {
    this.bands = bands;
    this.balances = new Balances(slotSeconds);
    this.small = new SmallBacklogs(slotSeconds);
    this.patience = new Patience(slotSeconds, bands, this.balances);
    this.recentBps = new Averages(slotSeconds, RECENT_SECONDS);
    this.averageBps = new Averages(slotSeconds, AVERAGE_SECONDS);
    const { balances, small, patience, recentBps, averageBps } = this;
    this.seatStates = [balances, small, patience, patience.airtimes, recentBps, averageBps];
  }

  index(user: Candidate): number {
    const { balances, bands } = this;
    const { seat } = user;
    const patienceLeft = this.patience.left(seat);
    if (patienceLeft <= 0 || this.isSmall(user)) return Infinity;
    const rateBps = user.rateBps * bands;
    const peakBps = Math.max(this.peakBps, rateBps);
    const recentBps = this.recentBps.get(seat);
    // A user that has lately had little is in a long fade, and better conditions may come too late.
    const hopeBps = this.crowding * (LEAST_HOPE * peakBps + recentBps);
    const gainBps = Math.min(user.gainBps * bands, hopeBps);
    const needBps =
      SHARE_OF_PEAK * peakBps +
      SHARE_OF_RECENT * recentBps +
      BULK_SHARE_OF_AVERAGE * balances.bulk[seat] * this.averageBps.get(seat);
    const cost = user.cost * (1 + COST_OF_PILE * balances.piled[seat]);
    return (cost * rateBps) / ((gainBps + needBps) * patienceLeft);
  }

  /** The longest unserved. A small backlog is due as it arrives, so it starts with a whole wait. */
  tieBreak(user: Candidate): number {
    return user.waitSlots + (this.isSmall(user) ? this.patience.mostSlots : 0);
  }

  openSlot(now: number, waitingUsers: number): void {
    this.now = now;
    this.peakBps = this.nextPeakBps;
    const shortUsers = Math.max(1, waitingUsers - this.balances.longUsers);
    this.crowding = shortUsers * shortUsers;
    this.recentBps.nextSlot();
    this.averageBps.nextSlot();
    this.small.openSlot(now);
    this.patience.openSlot(now, waitingUsers, shortUsers);
  }

  /** It counts grants and not deliveries, or a user whose grants fail would look starved. */
  granted(user: Candidate, bandsGiven: number): void {
    const { balances, bands, now } = this;
    const { seat, rateBps } = user;
    const slots = bandsGiven / bands;
    const isSmall = this.isSmall(user);
    const isCall = isSmall && this.recentBps.get(seat) < MOST_SHARE_OF_CALL * rateBps * bands;
    if (!isCall) balances.prolong(seat, now);
    this.nextPeakBps = Math.max(this.nextPeakBps, rateBps * bands);
    this.recentBps.add(seat, bandsGiven * rateBps);
    this.averageBps.add(seat, bandsGiven * rateBps);
    this.small.grant(seat, slots, isSmall);
    balances.grant(seat, now, bandsGiven * user.slotBits, user.bitsLeft || 0, this.nextPeakBps);
    this.patience.grant(seat, slots, user.cost);
  }

  private isSmall(user: Candidate): boolean {
    return this.small.has(user.seat, user.bitsLeft, user.slotBits * this.bands);
  }
}
