import { sum } from '../core/arithmetic.js';
import { namedRatesBps } from '../core/config/rate-tables.js';
import type { UeMetrics } from './frames.js';

/** Of a CQI table's rate: srsRAN carries 4,992 bytes in a slot of 10 MHz at CQI 12 of 256QAM's. */
const CARRIED_SHARE = 0.719;
const SLOTS_TO_MEASURE = 200;
/** Some full slots lose a part to control channels. */
const QUANTILE = 0.75;
const TOLERANCE = 1.15;

/** What a slot carries at each CQI. */
export class Carrier {
  readonly ratesBps: number[];
  private readonly fills: number[] = [];

  constructor(
    readonly rateTable: string,
    readonly bandwidthHz: number,
    readonly slotSeconds: number,
  ) {
    this.ratesBps = namedRatesBps(rateTable, CARRIED_SHARE * bandwidthHz) ?? [];
  }

  slotBits(cqi: number): number {
    return this.ratesBps[cqi] * this.slotSeconds;
  }

  /** How many slots these UEs' bits would take. */
  slotsFor(ues: readonly UeMetrics[], bits: 'queuedBits' | 'sentBits'): number {
    return sum(ues.map((ue) => (ue.cqi > 0 ? ue[bits] / this.slotBits(ue.cqi) : 0)));
  }

  /** Hears full slots. Once, if they show other rates than these, it gives the carrier that fits. */
  measure(ues: readonly UeMetrics[]): Carrier | undefined {
    const { fills } = this;
    if (fills.length === SLOTS_TO_MEASURE) return undefined;
    const fill = this.slotsFor(ues, 'sentBits');
    if (fill === 0 || fills.push(fill) < SLOTS_TO_MEASURE) return undefined;
    const factor = fills.sort((a, b) => a - b)[QUANTILE * SLOTS_TO_MEASURE];
    if (factor < TOLERANCE && factor > 1 / TOLERANCE) return undefined;
    const bandwidthHz = Number((factor * this.bandwidthHz).toPrecision(3));
    const fitting = new Carrier(this.rateTable, bandwidthHz, this.slotSeconds);
    fitting.fills.push(...fills);
    return fitting;
  }
}
