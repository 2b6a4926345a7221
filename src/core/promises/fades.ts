import type { CellConfig } from '../config/options.js';
import type { Conditions } from '../users/conditions.js';

/** A poor spell that outlasts this is not worth waiting out. */
const SPELL_SECONDS = 0.2;
/** The deepest fade and the peak are forgotten over this long. */
const MEMORY_SECONDS = 20;
/** Being further ahead than this would help no promise. */
const DEEPEST_SECONDS = 0.2;
const LIGHT_SHARE = 0.02;

/** What q does not say of a user's channel: how it has been of late, and how long its fades last. */
export class Fades {
  /** The rate of its best band: in this slot, and lately. */
  bestBandBps = 0;
  peakBandBps = 0;
  /** What the whole cell would lately have carried for it. */
  recentBps = NaN;
  /** How far it would lately have fallen behind its rate, even with the whole cell. */
  deepestSeconds = 0;
  private behindSeconds = 0;

  constructor(
    private readonly config: CellConfig,
    private readonly conditions: Conditions,
  ) {}

  /** A rate that takes as little of the cell as a call's saves next to nothing by waiting. */
  isLight(bps: number): boolean {
    return bps < LIGHT_SHARE * this.recentBps;
  }

  /** Once a slot. `neededBps` is the user's rate. */
  hear(seat: number, neededBps: number): void {
    const { conditions } = this;
    const { bands, ratesBps, slotSeconds } = this.config;
    if (!conditions.wasReported(seat)) return;
    const heard = conditions.uneven[seat] ? bands : 1;
    let bps = 0;
    this.bestBandBps = 0;
    for (let band = 0; band < heard; band++) {
      const rateBps = ratesBps[conditions.on(seat, band)];
      bps += rateBps / heard;
      this.bestBandBps = Math.max(this.bestBandBps, rateBps / bands);
    }
    if (Number.isNaN(this.recentBps)) this.recentBps = bps;
    this.recentBps += Math.min(1, slotSeconds / SPELL_SECONDS) * (bps - this.recentBps);
    const behind = neededBps > 0 ? this.behindSeconds + slotSeconds * (1 - bps / neededBps) : 0;
    this.behindSeconds = Math.min(Math.max(0, behind), DEEPEST_SECONDS);
    const kept = 1 - slotSeconds / MEMORY_SECONDS;
    this.deepestSeconds = Math.max(this.behindSeconds, kept * this.deepestSeconds);
    this.peakBandBps = Math.max(this.bestBandBps, kept * this.peakBandBps);
  }
}
