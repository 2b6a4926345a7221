import { sum } from '../core/arithmetic.js';
import { namedRatesBps } from '../core/config/rate-tables.js';
import type { UeMetrics } from './flavour.js';

/** Of a CQI table's rate: srsRAN carries 4,992 bytes in a slot of 10 MHz at CQI 12 of 256QAM's. */
const CARRIED_SHARE = 0.719;
const SLOTS_TO_MEASURE = 200;
/** Those that carried most have lost least to control channels, and gained least from link adaptation. */
const SLOTS_TO_BELIEVE = 50;
const TOLERANCE = 1.05;

export interface FullSlot {
  /** In slots of the carrier that was assumed. */
  fill: number;
  bits: number;
}

/** What a slot carries at each CQI. */
export class Carrier {
  readonly ratesBps: number[];
  private heard: FullSlot[] = [];

  /** A stated bandwidth is kept, whatever is measured. */
  constructor(
    readonly rateTable: string,
    readonly bandwidthHz: number,
    readonly slotSeconds: number,
    readonly isStated = false,
  ) {
    this.ratesBps = namedRatesBps(rateTable, CARRIED_SHARE * bandwidthHz) ?? [];
  }

  /** Its bandwidth is more than a guess. */
  get isKnown(): boolean {
    return this.isStated || this.heard.length === SLOTS_TO_MEASURE;
  }

  slotBits(cqi: number): number {
    return this.ratesBps[cqi] * this.slotSeconds;
  }

  /** How many slots these bits would take. */
  slotsOf(bits: number, cqi: number): number {
    return cqi > 0 ? bits / this.slotBits(cqi) : 0;
  }

  slotsFor(ues: readonly UeMetrics[], bits: 'queuedBits' | 'sentBits'): number {
    return sum(ues.map((ue) => this.slotsOf(ue[bits], ue.cqi)));
  }

  /**
   * Hears full slots. Once, if they show other rates than
   * these, it gives the carrier that fits: the nearest of `choicesHz`, if there are any.
   */
  measure(slot: FullSlot, choicesHz?: readonly number[]): Carrier | undefined {
    const { heard } = this;
    if (heard.length === SLOTS_TO_MEASURE) return undefined;
    if (!(slot.fill > 0) || heard.push(slot) < SLOTS_TO_MEASURE) return undefined;
    const best = heard.sort((a, b) => b.bits - a.bits).slice(0, SLOTS_TO_BELIEVE);
    const median = best.sort((a, b) => a.fill - b.fill)[SLOTS_TO_BELIEVE / 2];
    const measuredHz = median.fill * this.bandwidthHz;
    const gap = (a: number, b = measuredHz): number => Math.max(a / b, b / a);
    const bandwidthHz =
      choicesHz?.reduce((a, b) => (gap(b) < gap(a) ? b : a)) ?? Number(measuredHz.toPrecision(3));
    if (gap(bandwidthHz, this.bandwidthHz) < TOLERANCE) return undefined;
    const fitting = new Carrier(this.rateTable, bandwidthHz, this.slotSeconds);
    fitting.heard = heard;
    return fitting;
  }
}
