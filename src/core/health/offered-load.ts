import type { CellConfig } from '../config/options.js';
import type { RateLadder } from '../config/rate-ladder.js';
import type { UserClass } from '../users/user-class.js';
import type { UserColumns } from '../users/seats.js';

/** Long enough to hold the noise near 0.02 at a few flows a second. */
const WINDOW_SECONDS = 120;

/** With no label, a user's q keeps a trace of everyone's rates. Below this share they are not its own. */
const LEAST_OWN_SHARE = 0.01;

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
export class OfferedLoad {
  private workSeconds = 0;
  private elapsedSeconds = 0;
  private fadedAt = 0;
  private readonly unsized: UnsizedFlows[] = [];

  constructor(
    private readonly config: CellConfig,
    private readonly ladder: RateLadder,
    private readonly classes: readonly UserClass[],
  ) {}

  /** Called whenever the seat's q has been worked out. */
  recount(columns: UserColumns, seat: number, now: number): void {
    const userClass = this.classes[columns.classIndex[seat]];
    const bestBps = userClass.unlabelled
      ? this.ownBestBps(columns, seat)
      : columns.bestRateBps[seat];
    const formerBps = columns.countedRateBps[seat];
    if (bestBps === formerBps) return;
    columns.countedRateBps[seat] = bestBps;
    const secondsPerBit = (rateBps: number): number =>
      rateBps > 0 ? 1 / (rateBps * this.config.bands) : 0;
    this.fade(now);
    const change =
      (secondsPerBit(bestBps) - secondsPerBit(formerBps)) *
      this.fading(now - columns.arrivedAt[seat]);
    const sizeBits = columns.sizeBits[seat] || userClass.meanSizeBits;
    if (sizeBits) this.workSeconds += sizeBits * change;
    else this.unsizedIn(userClass.index).secondsPerBit += change;
  }

  finish(columns: UserColumns, seat: number, now: number): void {
    this.fade(now);
    const flows = this.unsizedIn(columns.classIndex[seat]);
    flows.finished++;
    flows.finishedBits += columns.grantedBits[seat];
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

  private ownBestBps({ q, counts }: UserColumns, seat: number): number {
    const { ratesBps, bestFirst } = this.ladder;
    const row = seat * ratesBps.length;
    let share = 0;
    for (const condition of bestFirst) {
      share += q[row + condition];
      if (share >= LEAST_OWN_SHARE || (share > 0 && counts[row + condition] > 0))
        return ratesBps[condition];
    }
    return 0;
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
