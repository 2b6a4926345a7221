import type { SlotReport } from '../core/messages.js';
import type { UeMetrics } from './ue.js';

/** A share of the slot is a number of these. At 10 MHz each is two resource blocks. */
export const BANDS = 26;
const ALL_BANDS = Array.from({ length: BANDS }, (_, band) => band);

/** Those of `before` that are gone. */
export function departed(before: readonly UeMetrics[], now: readonly UeMetrics[]): number[] {
  if (before.every(({ rnti }, at) => now[at]?.rnti === rnti)) return [];
  const staying = new Set(now.map(({ rnti }) => rnti));
  return before.map(({ rnti }) => rnti).filter((rnti) => !staying.has(rnti));
}

/**
 * Says slots as reports. A decision acts in the next slot, so that is the one that `isUplink` is about.
 */
export class Reporter {
  private listed: number[] = [];
  private readonly unreportedBits = new Map<number, number>();

  constructor(private readonly costs: ReadonlyMap<number, number>) {}

  deliver(rnti: number, bits: number): void {
    if (bits > 0) this.unreportedBits.set(rnti, (this.unreportedBits.get(rnti) ?? 0) + bits);
  }

  /** The radio has served this slot without us. Its bands stay free, since they were capacity. */
  unseen(slot: number, isUplink: boolean): SlotReport {
    const busyBands = isUplink ? ALL_BANDS : undefined;
    return { slot, users: [], conditions: [], blockedUsers: this.listed, busyBands };
  }

  seen(
    slot: number,
    isUplink: boolean,
    ues: readonly UeMetrics[],
    departures: number[],
  ): SlotReport {
    const { costs, unreportedBits } = this;
    const users = (this.listed = ues.map(({ rnti }) => rnti));
    const deliveredBits = users.map((rnti) => unreportedBits.get(rnti) ?? 0);
    unreportedBits.clear();
    return {
      slot,
      departures,
      users,
      conditions: ues.map(({ cqi }) => cqi),
      backlogBits: ues.map(({ queuedBits }) => queuedBits),
      deliveredBits,
      costs: costs.size > 0 ? users.map((rnti) => costs.get(rnti) ?? 1) : undefined,
      busyBands: isUplink ? ALL_BANDS : undefined,
    };
  }
}
