import { mean } from '../core/statistics.js';
import { GROSS_SHARE, LEAST_SHARE, type SlotUse, Trial } from './trial.js';

/** So many slots' worth may go missing below the least share before a trial begins. */
const MOST_DEFICIT_SLOTS = 15;
const MINUTE_SECONDS = 60;

/**
 * Sees that steering does not cost the cell. When slots have been emptier than they could be, and
 * once a minute, it holds a trial against the radio's own scheduler.
 */
export class Guard {
  hasStopped = false;
  private trial: Trial | undefined;
  /** What the last trial found harmless. Until then, the largest slot stands in. */
  private usualSize: number | undefined;
  private largestSize = 0;
  /** A cumulative sum, in slots, and for how many it has been above 0. */
  private deficit = 0;
  private deficitSlots = 0;
  private radioSeconds = 0;
  private sinceMs = performance.now();

  /** `onHarm` says whether to stop. A trial suspends promises, so with those it is not `routine`. */
  constructor(
    private readonly settlingSlots: number,
    private readonly routine: boolean,
    private readonly onHarm: (share: number) => boolean,
  ) {}

  get allowsSteering(): boolean {
    return !this.hasStopped && (this.trial?.isOurTurn ?? true);
  }

  /** Of every frame: the time since the last, and how much of its slot was used, in any one unit. */
  see(seconds: number, size: number): void {
    this.largestSize = Math.max(this.largestSize, size);
    this.radioSeconds += seconds;
    // An emulated radio may run faster or slower than the clock.
    const waited = Math.max(this.radioSeconds, (performance.now() - this.sinceMs) / 1000);
    if (waited < MINUTE_SECONDS) return;
    if (!this.hasStopped && this.routine) this.trial ??= new Trial(this.settlingSlots, false);
    this.begin(false);
  }

  /** Of a slot with enough data to fill it. */
  hear(slot: SlotUse): void {
    if (this.hasStopped) return;
    const { trial } = this;
    if (!trial) return this.suspect(slot.size);
    const verdict = trial.hear(slot);
    if (!verdict) return;
    this.trial = undefined;
    const { sizes, bits } = trial;
    this.usualSize = mean(bits.share >= LEAST_SHARE && sizes.share < 1 ? sizes.ours : sizes.own);
    this.begin(verdict === 'harm' && this.onHarm(bits.share));
  }

  private suspect(size: number): void {
    const share = size / (this.usualSize ?? this.largestSize) || 0;
    this.deficit = Math.max(0, this.deficit + LEAST_SHARE - share);
    this.deficitSlots = this.deficit > 0 ? this.deficitSlots + 1 : 0;
    if (this.deficit < MOST_DEFICIT_SLOTS) return;
    const meanShare = LEAST_SHARE - this.deficit / this.deficitSlots;
    this.trial = new Trial(this.settlingSlots, meanShare < GROSS_SHARE);
  }

  private begin(isStop: boolean): void {
    this.hasStopped = isStop;
    this.deficit = this.deficitSlots = this.radioSeconds = 0;
    this.sinceMs = performance.now();
  }
}
