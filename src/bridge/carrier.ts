import { sum } from '../core/arithmetic.js';
import { namedRatesBps } from '../core/config/rate-tables.js';
import type { UeMetrics } from './ue.js';

/** Of a CQI table's rate: srsRAN carries 4,992 bytes in a slot of 10 MHz at CQI 12 of 256QAM's. */
const CARRIED_SHARE = 0.719;
const SLOTS_TO_MEASURE = 200;
/** Those that carried most have lost least to control channels, and gained least from link adaptation. */
const SLOTS_TO_BELIEVE = 50;
const TOLERANCE = 1.05;
/** These steps settle where a tenth of the blocks are larger. */
const GAIN_STEPS = { up: 1.045, down: 0.995 };

export interface FullSlot {
  /** In slots at the rates that were assumed. */
  fill: number;
  bits: number;
}

/** What a slot carries at each CQI. */
export class Carrier {
  readonly ratesBps: number[];
  /** By CQI: how far link adaptation has lifted its blocks above the table. */
  private readonly gains: number[];
  private heard: FullSlot[] = [];

  /** A stated bandwidth is kept, whatever is measured. */
  constructor(
    readonly rateTable: string,
    readonly bandwidthHz: number,
    readonly slotSeconds: number,
    readonly isStated = false,
  ) {
    this.ratesBps = namedRatesBps(rateTable, CARRIED_SHARE * bandwidthHz) ?? [];
    this.gains = this.ratesBps.map(() => 1);
  }

  /** Its bandwidth is more than a guess. */
  get isKnown(): boolean {
    return this.isStated || this.heard.length === SLOTS_TO_MEASURE;
  }

  slotBits(cqi: number): number {
    return this.gains[cqi] * this.ratesBps[cqi] * this.slotSeconds;
  }

  /** Learns from a slot with data to spare, of which the radio could fill `share`. */
  hearFull(ues: readonly UeMetrics[], share: number): FullSlot {
    const { gains } = this;
    const served = ues.filter(({ sentBits, cqi }) => sentBits > 0 && cqi > 0);
    const fill = sum(served.map(({ sentBits, cqi }) => gains[cqi] * this.slotsOf(sentBits, cqi)));
    if (served.length === 1) {
      const [{ sentBits, cqi }] = served;
      const step = sentBits > this.slotBits(cqi) ? GAIN_STEPS.up : GAIN_STEPS.down;
      gains[cqi] = Math.max(1, step * gains[cqi]);
    }
    return { fill: fill / share, bits: sum(served.map(({ sentBits }) => sentBits)) / share };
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
   * these, it gives the carrier that fits: the nearest of those offered, if any are.
   */
  measure(
    slot: FullSlot,
    bandwidthsFor?: (slotsBits: readonly number[]) => number[],
  ): Carrier | undefined {
    const { heard } = this;
    if (heard.length === SLOTS_TO_MEASURE) return undefined;
    if (!(slot.fill > 0) || heard.push(slot) < SLOTS_TO_MEASURE) return undefined;
    const best = heard.sort((a, b) => b.bits - a.bits).slice(0, SLOTS_TO_BELIEVE);
    const median = best.sort((a, b) => a.fill - b.fill)[SLOTS_TO_BELIEVE / 2];
    const measuredHz = median.fill * this.bandwidthHz;
    const gap = (a: number, b = measuredHz): number => Math.max(a / b, b / a);
    const bandwidthHz =
      bandwidthsFor?.(heard.map(({ bits }) => bits)).reduce((a, b) => (gap(b) < gap(a) ? b : a)) ??
      Number(measuredHz.toPrecision(3));
    if (gap(bandwidthHz, this.bandwidthHz) < TOLERANCE) return undefined;
    const fitting = new Carrier(this.rateTable, bandwidthHz, this.slotSeconds);
    fitting.heard = heard;
    return fitting;
  }
}
