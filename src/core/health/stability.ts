import { measureTrend } from './trend.js';

export const STABILITY_STATES = ['unknown', 'stable', 'unstable'] as const;
export type Stability = (typeof STABILITY_STATES)[number];

// Windows are in samples, one for each second of cell time.
// The numbers are ours; `npm run bench:stability` measures the error rates that they give.
const WARM_UP = 30;
const DRIFT_WINDOW = 60;
export const LONG_WINDOW = 300;
/** Short windows catch a gross overload early, and the long one a slight overload. */
const WINDOWS = [WARM_UP, 100, LONG_WINDOW];

/**
 * What a trend has to show. A series that has given back much of its rise is draining, and one that
 * rose in one leap is a crowd joining or a large download. It takes far more to turn unstable than
 * to stay so, which keeps the verdict from wavering.
 */
interface Bar {
  growth: number;
  strength: number;
  givenBack: number;
  inOneLeap: number;
}

const TO_STAY = { strength: 0, givenBack: 0.7, inOneLeap: Infinity };
const IN_USERS = {
  toTurn: { growth: 40, strength: 1.2, givenBack: 0.5, inOneLeap: 0.6 },
  toStay: { ...TO_STAY, growth: 5 },
};
const IN_SECONDS_OF_WORK = {
  toTurn: { growth: 5, strength: 2, givenBack: 0.5, inOneLeap: 0.6 },
  toStay: { ...TO_STAY, growth: 1 },
};

/** One measure of what waits, and whether it diverges. */
class Series {
  readonly samples: number[] = [];
  diverges = false;

  constructor(private readonly bars: { toTurn: Bar; toStay: Bar }) {}

  add(sample: number): void {
    const { samples, bars } = this;
    samples.push(sample);
    if (samples.length > LONG_WINDOW) samples.shift();
    this.diverges =
      samples.length >= WARM_UP && this.clears(this.diverges ? bars.toStay : bars.toTurn);
  }

  private clears(bar: Bar): boolean {
    const { samples } = this;
    const peak = Math.max(...samples);
    const rise = peak - Math.min(...samples);
    if (rise === 0 || peak - samples[samples.length - 1] > bar.givenBack * rise) return false;
    return WINDOWS.some((window) => {
      const { growth, strength, leap } = measureTrend(samples, window);
      return growth >= bar.growth && strength >= bar.strength && leap <= bar.inOneLeap * growth;
    });
  }
}

/**
 * Judges a cell by trends, since a poor rule diverges even below load 1. Flows show in the number of
 * waiting users. Users that stay attached cannot, and show in their backlog.
 */
export class StabilityMonitor {
  verdict: Stability = 'unknown';
  driftPerSecond = 0;
  readonly queue = new Series(IN_USERS);
  private readonly backlog = new Series(IN_SECONDS_OF_WORK);

  constructor(private readonly sampleSeconds: number) {}

  sample(meanQueue: number, backlogSeconds: number): void {
    const { queue, backlog } = this;
    queue.add(meanQueue);
    backlog.add(backlogSeconds);
    this.driftPerSecond = measureTrend(queue.samples, DRIFT_WINDOW).slope / this.sampleSeconds;
    if (queue.samples.length < WARM_UP) return;
    this.verdict = queue.diverges || backlog.diverges ? 'unstable' : 'stable';
  }
}
