import { toSlots } from './config.js';
import { measureTrend } from './trend.js';

export const STABILITY_STATES = ['unknown', 'stable', 'unstable'] as const;
export type Stability = (typeof STABILITY_STATES)[number];

// Windows are in samples, each the mean queue over a second of cell time.
// The numbers are ours; `npm run bench:stability` measures the error rates that they give.
const WARM_UP = 30;
const DRIFT_WINDOW = 60;
const LONG_WINDOW = 300;
/** Short windows catch a gross overload early, and the long one a slight overload. */
const WINDOWS = [WARM_UP, 100, LONG_WINDOW];
const LEAST_GROWTH_USERS = 30;
const STRENGTH_TO_ENTER = 2;
const STRENGTH_TO_STAY = 0.25;
/** A queue that has given back this share of its rise is draining. */
const GIVEN_BACK_TO_CLEAR = 0.5;

/** Judges a cell by its queue's trend, since a poor rule diverges even below load 1. */
export class StabilityMonitor {
  verdict: Stability = 'unknown';
  driftPerSecond = 0;
  readonly samples: number[] = [];
  readonly slotsPerSample: number;
  private slots = 0;
  private userSlots = 0;

  constructor(private readonly slotSeconds: number) {
    this.slotsPerSample = toSlots(1, slotSeconds);
  }

  observe(queueLength: number): void {
    this.userSlots += queueLength;
    if (++this.slots < this.slotsPerSample) return;
    this.samples.push(this.userSlots / this.slots);
    if (this.samples.length > LONG_WINDOW) this.samples.shift();
    this.slots = this.userSlots = 0;

    const { slope } = measureTrend(this.samples, DRIFT_WINDOW);
    this.driftPerSecond = slope / (this.slotsPerSample * this.slotSeconds);
    if (this.samples.length >= WARM_UP) this.verdict = this.diverges() ? 'unstable' : 'stable';
  }

  private diverges(): boolean {
    const { samples } = this;
    const peak = Math.max(...samples);
    const givenBack = peak - samples[samples.length - 1];
    if (givenBack > GIVEN_BACK_TO_CLEAR * (peak - Math.min(...samples))) return false;
    const least = this.verdict === 'unstable' ? STRENGTH_TO_STAY : STRENGTH_TO_ENTER;
    return WINDOWS.some((window) => {
      const { growth, strength } = measureTrend(samples, window);
      return growth >= LEAST_GROWTH_USERS && strength >= least;
    });
  }
}
