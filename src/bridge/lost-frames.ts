import { sum } from '../core/arithmetic.js';
import type { Carrier } from './carrier.js';
import { type UeMetrics, isWaiting } from './ue.js';

/** An acknowledgement comes fewer slots than this after its block. */
const LAGS = 16;
/** The weight of the latest slot in the means below. */
const LATEST = 0.02;
/** Full slots differ in size by about this share. */
const NOISE = 0.2;

interface History {
  /** By slot, modulo the length. */
  sentBits: Float64Array;
  /** Its recent part of a slot. */
  airtime: number;
}

/** Works out what was acknowledged in slots whose frames never came. */
export class LostFrames {
  private readonly histories = new Map<number, History>();
  /** How often a block's size came back as acknowledged after each number of slots. */
  private readonly matches = new Float64Array(LAGS);
  /** The recent size of a slot that left data waiting. */
  private fullSlot: number | undefined;

  forget(rnti: number): void {
    this.histories.delete(rnti);
  }

  hear(tti: number, ues: readonly UeMetrics[], carrier: Carrier): void {
    let size = 0;
    for (const ue of ues) {
      const history = this.historyOf(ue.rnti);
      const airtime = carrier.slotsOf(ue.sentBits, ue.cqi);
      history.sentBits[tti % LAGS] = ue.sentBits;
      history.airtime += LATEST * (airtime - history.airtime);
      size += airtime;
      for (let lag = 0; ue.ackedBits > 0 && lag < LAGS; lag++)
        if (history.sentBits[(tti + LAGS - lag) % LAGS] === ue.ackedBits) this.matches[lag]++;
    }
    if (size === 0 || !ues.some(isWaiting)) return;
    this.fullSlot ??= size;
    this.fullSlot += LATEST * (size - this.fullSlot);
  }

  /** The bits of each UE of `after`. `lost` are the slots between the two frames. */
  acknowledged(
    lost: readonly { tti: number; isUplink: boolean }[],
    before: readonly UeMetrics[],
    after: readonly UeMetrics[],
    carrier: Carrier,
  ): number[] {
    const downlinkSlots = lost.filter(({ isUplink }) => !isUplink).length;
    const sent = this.sentBetween(before, after, downlinkSlots, carrier);
    const lag = this.matches.indexOf(Math.max(...this.matches));
    return after.map(({ rnti }, at) => {
      const { sentBits } = this.historyOf(rnti);
      let bits = 0;
      for (const { tti, isUplink } of lost) {
        sentBits[tti % LAGS] = isUplink ? 0 : sent[at] / downlinkSlots;
        bits += sentBits[(tti + LAGS - lag) % LAGS];
      }
      return bits;
    });
  }

  /**
   * What left a backlog was sent. Arrivals can hide that, so the rest of a busy cell's slots goes to
   * those whose backlog rose, or else to all who waited, as it lately did.
   */
  private sentBetween(
    before: readonly UeMetrics[],
    after: readonly UeMetrics[],
    slots: number,
    carrier: Carrier,
  ): number[] {
    const ues = after.map(({ rnti, cqi, queuedBits, sentBits }) => {
      const wasBits = before.find((each) => each.rnti === rnti)?.queuedBits ?? 0;
      const leftBits = queuedBits + sentBits;
      const drainedBits = Math.max(0, wasBits - leftBits);
      const { airtime } = this.historyOf(rnti);
      return {
        cqi,
        drainedBits,
        airtime,
        waited: wasBits > 0 && leftBits > 0,
        rose: leftBits > wasBits,
      };
    });
    const seenSlots = sum(ues.map(({ cqi, drainedBits }) => carrier.slotsOf(drainedBits, cqi)));
    const missingSlots = slots * (this.fullSlot ?? 0) - seenSlots;
    const isHidden = missingSlots > NOISE * slots && ues.some(({ waited }) => waited);
    const risen = ues.filter(({ rose }) => rose);
    const claimants = !isHidden
      ? []
      : risen.length > 0
        ? risen
        : ues.filter(({ waited }) => waited);
    const claims = sum(claimants.map(({ airtime }) => airtime + LATEST));
    return ues.map((ue) => {
      const share = claimants.includes(ue) ? (ue.airtime + LATEST) / claims : 0;
      return ue.drainedBits + share * missingSlots * carrier.slotBits(ue.cqi);
    });
  }

  private historyOf(rnti: number): History {
    let history = this.histories.get(rnti);
    if (!history)
      this.histories.set(rnti, (history = { sentBits: new Float64Array(LAGS), airtime: 0 }));
    return history;
  }
}
