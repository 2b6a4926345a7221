import type { SlotReport } from '../core/messages.js';
import type { UeMetrics } from './frames.js';

/** A share of the slot is a number of these. At 10 MHz each is two resource blocks. */
export const BANDS = 26;
const ALL_BANDS = Array.from({ length: BANDS }, (_, band) => band);

/** Only lets the cell's time pass. */
export function emptyReport(slot: number): SlotReport {
  return { slot: slot >>> 0, users: [], conditions: [], busyBands: ALL_BANDS };
}

/** Those of `before` that are gone. */
export function departed(before: readonly UeMetrics[], now: readonly UeMetrics[]): number[] {
  if (before.every(({ rnti }, at) => now[at]?.rnti === rnti)) return [];
  const staying = new Set(now.map(({ rnti }) => rnti));
  return before.map(({ rnti }) => rnti).filter((rnti) => !staying.has(rnti));
}

/** Its decision acts in the next slot, so that is the one that `isUplink` is about. */
export function reportOf(
  slot: number,
  ues: readonly UeMetrics[],
  departures: number[],
  costs: ReadonlyMap<number, number>,
  isUplink: boolean,
): SlotReport {
  return {
    slot,
    departures,
    users: ues.map(({ rnti }) => rnti),
    conditions: ues.map(({ cqi }) => cqi),
    backlogBits: ues.map(({ queuedBits }) => queuedBits),
    deliveredBits: ues.map(({ ackedBits }) => ackedBits),
    costs: costs.size > 0 ? ues.map(({ rnti }) => costs.get(rnti) ?? 1) : undefined,
    busyBands: isUplink ? ALL_BANDS : undefined,
  };
}
