import { sum } from '../arithmetic.js';
import type { CellConfig } from '../config/options.js';
import type { Estimator } from '../learning/estimator.js';
import type { Arrival } from '../messages.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

/** Long enough to hold the noise near 0.02 at a few flows a second. */
const WINDOW_SECONDS = 120;

/** A flow's delivered and queued bits may sum to a hair above its size. */
const ROUNDING = 1 + 1e-6;

/** One class's work, each sum fading over the window. */
const NO_WORK = {
  /** Of users that gave a size or a backlog. */
  sizedSeconds: 0,
  /** Of the others: what they were sent, and what each bit of a flow of theirs would take. */
  unsizedSeconds: 0,
  unsizedSecondsPerBit: 0,
  finished: 0,
  finishedBits: 0,
};
type ClassWork = typeof NO_WORK;

/**
 * Estimates rho: the seconds of work that arrive per second, if each user were served only in its
 * best condition. Work counts when it arrives, since what is delivered could never read above 1.
 * It is kept in bits while the user stays, and so follows its best rate as that is learned.
 */
export class OfferedLoad implements SeatListener {
  /** As announced, or 0. */
  private sizeBits = new Float64Array(0);
  /** What had come by its first report. NaN until then. */
  private firstBits = new Float64Array(0);
  /** At the user's best rate. 0 while it has shown none. */
  private secondsPerBit = new Float64Array(0);
  /** As of the last `fade`: `arrivedBits`, those bits faded, and what is left of the arrival itself. */
  private countedBits = new Float64Array(0);
  private fadedBits = new Float64Array(0);
  private fadedArrival = new Float64Array(0);
  /** By class, of the users that have left. */
  private readonly past: ClassWork[] = [];
  private freeSeconds = 0;

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly estimator: Estimator,
  ) {
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.sizeBits = grown(this.sizeBits, capacity);
    this.firstBits = grown(this.firstBits, capacity);
    this.secondsPerBit = grown(this.secondsPerBit, capacity);
    this.countedBits = grown(this.countedBits, capacity);
    this.fadedBits = grown(this.fadedBits, capacity);
    this.fadedArrival = grown(this.fadedArrival, capacity);
  }

  onAdd(seat: number, _now: number, { sizeBits }: Arrival): void {
    this.sizeBits[seat] = sizeBits ?? 0;
    this.firstBits[seat] = NaN;
    this.secondsPerBit[seat] = this.countedBits[seat] = this.fadedBits[seat] = 0;
    this.fadedArrival[seat] = 1;
  }

  onLearn(seat: number): void {
    if (Number.isNaN(this.firstBits[seat])) this.firstBits[seat] = this.arrivedBits(seat);
    const bestBps = this.estimator.ownBestBps(seat) * this.config.bands;
    // In a long outage the last best rate stands.
    if (bestBps > 0) this.secondsPerBit[seat] = 1 / bestBps;
  }

  onFree(seat: number, _now: number, departed: boolean): void {
    const work = (this.past[this.users.roster.classIndex[seat]] ??= { ...NO_WORK });
    this.addTo(work, seat);
    if (!departed) return;
    work.finished++;
    work.finishedBits += this.users.deliveries.userBits[seat];
  }

  /** Busy bands are no part of what the cell can carry. */
  countSlot(freeShare: number): void {
    this.freeSeconds += freeShare * this.config.slotSeconds;
  }

  fade(seconds: number): void {
    const kept = Math.exp(-seconds / WINDOW_SECONDS);
    this.freeSeconds *= kept;
    this.past.forEach((work) => {
      for (const key of Object.keys(work) as (keyof ClassWork)[]) work[key] *= kept;
    });
    for (const seat of this.users.seats.inUse()) {
      this.fadedBits[seat] = this.recentBits(seat) * kept;
      this.countedBits[seat] = this.arrivedBits(seat);
      this.fadedArrival[seat] *= kept;
    }
  }

  estimate(): number {
    const { roster, seats } = this.users;
    const works = roster.classes.map(({ index }) => ({ ...(this.past[index] ?? NO_WORK) }));
    for (const seat of seats.inUse()) this.addTo(works[roster.classIndex[seat]], seat);
    const seconds = works.map((work, at) => {
      const finishedMeanBits = work.finished > 0 ? work.finishedBits / work.finished : 0;
      const meanBits = roster.classes[at].meanSizeBits ?? finishedMeanBits;
      // The first is right for flows, and the second for users that stay.
      return (
        work.sizedSeconds + Math.max(meanBits * work.unsizedSecondsPerBit, work.unsizedSeconds)
      );
    });
    return this.freeSeconds > 0 ? Math.max(0, sum(seconds)) / this.freeSeconds : 0;
  }

  /**
   * How long backlogs would take at their users' best rates. It leaves out users that brought all
   * their work with them: the count of users shows those, and their sizes would only add noise.
   */
  refilledBacklogSeconds(now: number): number {
    let seconds = 0;
    for (const seat of this.users.seats.inUse()) {
      if (!(this.arrivedBits(seat) > ROUNDING * this.firstBits[seat])) continue;
      seconds += (this.users.backlogBits(seat, now) || 0) * this.secondsPerBit[seat];
    }
    return seconds;
  }

  /** All that has come for the user so far. A size includes the backlogs that are reported later. */
  private arrivedBits(seat: number): number {
    const { backlogs, deliveries, roster } = this.users;
    const sizeBits = this.sizeBits[seat];
    const deliveredBits = deliveries.userBits[seat];
    if (backlogs.told[seat])
      return Math.max(sizeBits, deliveredBits + (backlogs.queuedBits[seat] || 0));
    // Grants beyond a size may only mean that the client was slow to end the flow.
    const hasSize = sizeBits > 0 || roster.classOf(seat).meanSizeBits !== undefined;
    return hasSize && !deliveries.confirms[seat] ? sizeBits : Math.max(sizeBits, deliveredBits);
  }

  private recentBits(seat: number): number {
    return this.fadedBits[seat] + this.arrivedBits(seat) - this.countedBits[seat];
  }

  private addTo(work: ClassWork, seat: number): void {
    const seconds = this.recentBits(seat) * this.secondsPerBit[seat];
    if (this.sizeBits[seat] > 0 || this.users.backlogs.told[seat]) {
      work.sizedSeconds += seconds;
    } else {
      work.unsizedSeconds += seconds;
      work.unsizedSecondsPerBit += this.fadedArrival[seat] * this.secondsPerBit[seat];
    }
  }
}
