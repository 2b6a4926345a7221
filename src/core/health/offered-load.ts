import type { CellConfig } from '../config/options.js';
import type { Estimator } from '../learning/estimator.js';
import type { Arrival } from '../messages.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

/** Long enough to hold the noise near 0.02 at a few flows a second. */
const WINDOW_SECONDS = 120;

/** One class's flows that came without a size, each sum fading over the window. */
interface UnsizedFlows {
  secondsPerBit: number;
  finished: number;
  finishedBits: number;
}

/**
 * Estimates rho: the seconds of work that arrive per second, if each flow were served only in its
 * best condition. A flow counts when it arrives and is corrected as its best rate is learned;
 * counting finished flows instead could never read above 1.
 */
export class OfferedLoad implements SeatListener {
  /** As announced, or NaN. */
  private sizeBits = new Float64Array(0);
  /** The rate at which the flow has been counted, or 0. */
  private countedRateBps = new Float64Array(0);
  private grantedBits = new Float64Array(0);
  private workSeconds = 0;
  private elapsedSeconds = 0;
  private fadedAt = 0;
  private readonly unsized: UnsizedFlows[] = [];

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
    private readonly estimator: Estimator,
  ) {
    users.seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.sizeBits = grown(this.sizeBits, capacity);
    this.countedRateBps = grown(this.countedRateBps, capacity);
    this.grantedBits = grown(this.grantedBits, capacity);
  }

  onAdd(seat: number, _now: number, { sizeBits }: Arrival): void {
    this.sizeBits[seat] = sizeBits ?? NaN;
    this.countedRateBps[seat] = this.grantedBits[seat] = 0;
  }

  onGrant(seat: number, _now: number, rateBps: number): void {
    this.grantedBits[seat] += rateBps * this.config.slotSeconds;
  }

  onLearn(seat: number, now: number): void {
    const userClass = this.users.roster.classOf(seat);
    const bestBps = this.estimator.ownBestBps(seat);
    const formerBps = this.countedRateBps[seat];
    if (bestBps === formerBps) return;
    this.countedRateBps[seat] = bestBps;
    const secondsPerBit = (rateBps: number): number =>
      rateBps > 0 ? 1 / (rateBps * this.config.bands) : 0;
    this.fade(now);
    const change =
      (secondsPerBit(bestBps) - secondsPerBit(formerBps)) *
      this.fading(now - this.users.roster.arrivedAt[seat]);
    const sizeBits = this.sizeBits[seat] || userClass.meanSizeBits;
    if (sizeBits) this.workSeconds += sizeBits * change;
    else this.unsizedIn(userClass.index).secondsPerBit += change;
  }

  onFree(seat: number, now: number, departed: boolean): void {
    if (!departed) return;
    this.fade(now);
    const flows = this.unsizedIn(this.users.roster.classIndex[seat]);
    flows.finished++;
    flows.finishedBits += this.grantedBits[seat];
  }

  estimate(now: number): number {
    let work = this.workSeconds;
    for (const flows of this.unsized) {
      if (flows.finished > 0) work += (flows.secondsPerBit * flows.finishedBits) / flows.finished;
    }
    const kept = this.fading(now - this.fadedAt);
    const elapsed = this.elapsedSeconds * kept + WINDOW_SECONDS * (1 - kept);
    return elapsed > 0 ? Math.max(0, (work * kept) / elapsed) : 0;
  }

  private fading(slots: number): number {
    return Math.exp((-slots * this.config.slotSeconds) / WINDOW_SECONDS);
  }

  private fade(now: number): void {
    if (now === this.fadedAt) return;
    const kept = this.fading(now - this.fadedAt);
    this.fadedAt = now;
    this.elapsedSeconds = this.elapsedSeconds * kept + WINDOW_SECONDS * (1 - kept);
    this.workSeconds *= kept;
    for (const flows of this.unsized) {
      flows.secondsPerBit *= kept;
      flows.finished *= kept;
      flows.finishedBits *= kept;
    }
  }

  private unsizedIn(classIndex: number): UnsizedFlows {
    while (this.unsized.length <= classIndex) {
      this.unsized.push({ secondsPerBit: 0, finished: 0, finishedBits: 0 });
    }
    return this.unsized[classIndex];
  }
}
