import { toSlots } from '../config/options.js';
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
/**
 * Growth is in users. A queue that has given back much of its rise is draining, and one that rose in
 * one leap is a crowd joining. It takes far more to turn unstable than to stay so, which keeps the
 * verdict from wavering.
 */
const TO_TURN = { growth: 40, strength: 1.2, givenBack: 0.5, inOneLeap: 0.6 };
const TO_STAY = { growth: 5, strength: 0, givenBack: 0.7, inOneLeap: Infinity };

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
    const bar = this.verdict === 'unstable' ? TO_STAY : TO_TURN;
    const peak = Math.max(...samples);
    const givenBack = peak - samples[samples.length - 1];
    if (givenBack > bar.givenBack * (peak - Math.min(...samples))) return false;
    return WINDOWS.some((window) => {
      const { growth, strength, leap } = measureTrend(samples, window);
      return growth >= bar.growth && strength >= bar.strength && leap <= bar.inOneLeap * growth;
    });
  }
}
