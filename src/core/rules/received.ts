import { FadingSums } from '../users/fading-sums.js';
import { type SeatListener, grown } from '../users/seat-events.js';

const AVERAGE_SECONDS = 5;
const EPOCH_SECONDS = 0.5;
/** Within an epoch, an average falls by this factor at most. */
export const MOST_FADING = Math.exp(EPOCH_SECONDS / AVERAGE_SECONDS);
/** A burst outlasts a shorter pause, such as one of TCP's time-outs. */
const PAUSE_SECONDS = 0.5;

/** What each user has received in its present burst, and the most that the cell has carried. */
export class Received implements SeatListener {
  /** The highest rate granted so far. A table may hold rates that no user ever has. */
  peakBps = 0;
  /** It goes up with the peak, and as time passes. */
  epoch = 0;
  private epochSeconds = 0;
  burstBits = new Float64Array(0);
  private pausedAt = new Float64Array(0);
  private readonly recentBits: FadingSums;

  constructor(
    private readonly slotSeconds: number,
    private readonly bands: number,
  ) {
    this.recentBits = new FadingSums(Math.exp(-slotSeconds / AVERAGE_SECONDS));
  }

  onGrow(capacity: number): void {
    this.burstBits = grown(this.burstBits, capacity);
    this.pausedAt = grown(this.pausedAt, capacity);
    this.recentBits.grow(capacity);
  }

  onAdd(seat: number): void {
    this.burstBits[seat] = 0;
    this.recentBits.set(seat, 0);
  }

  onWaitChange(seat: number, now: number, waiting: boolean): void {
    if (!waiting) this.pausedAt[seat] = now;
    else if ((now - this.pausedAt[seat]) * this.slotSeconds > PAUSE_SECONDS) this.onAdd(seat);
  }

  onGrant(_seat: number, _now: number, rateBps: number): void {
    if (rateBps * this.bands <= this.peakBps) return;
    this.peakBps = rateBps * this.bands;
    this.epoch++;
  }

  onDelivery(seat: number, _now: number, bits: number): void {
    this.burstBits[seat] += bits;
    this.recentBits.add(seat, bits);
  }

  nextSlot(): void {
    this.recentBits.nextSlot();
    if ((this.epochSeconds += this.slotSeconds) < EPOCH_SECONDS) return;
    this.epochSeconds = 0;
    this.epoch++;
  }

  averageBps(seat: number): number {
    return this.recentBits.get(seat) / AVERAGE_SECONDS;
  }
}
