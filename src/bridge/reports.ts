import { DEFAULT_CLASS } from '../core/config/options.js';
import { quote } from '../core/input-error.js';
import type { Arrival, SlotReport } from '../core/messages.js';
import { type UeMetrics, rntiText } from './ue.js';

/** A share of the slot is a number of these. At 10 MHz each is two resource blocks. */
export const BANDS = 26;
const ALL_BANDS = Array.from({ length: BANDS }, (_, band) => band);

/** A cell may have dropped its users after this many slots in which none was listed. */
const MOST_UNSEEN_SLOTS = 1000;

export interface ReporterOptions {
  /** By RNTI. Any other costs 1. */
  costs: ReadonlyMap<number, number>;
  /** By RNTI, where the cell has promises. */
  classOf?: ReadonlyMap<number, string>;
  onNotice(notice: string): void;
}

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

  /** Those whose class the cell has been told. */
  private readonly announced = new Set<number>();
  private unseenSlots = 0;

  constructor(private readonly options: ReporterOptions) {}

  /** The reports now go to an empty cell. */
  forgetTold(): void {
    this.announced.clear();
  }

  deliver(rnti: number, bits: number): void {
    if (bits > 0) this.unreportedBits.set(rnti, (this.unreportedBits.get(rnti) ?? 0) + bits);
  }

  /** The radio has served this slot without us. Its bands stay free, since they were capacity. */
  unseen(slot: number, isUplink: boolean): SlotReport {
    if (++this.unseenSlots === MOST_UNSEEN_SLOTS) this.forgetTold();
    const busyBands = isUplink ? ALL_BANDS : undefined;
    return { slot, users: [], conditions: [], blockedUsers: this.listed, busyBands };
  }

  seen(
    slot: number,
    isUplink: boolean,
    ues: readonly UeMetrics[],
    departures: number[],
  ): SlotReport {
    const { unreportedBits } = this;
    const { costs } = this.options;
    this.unseenSlots = 0;
    const users = (this.listed = ues.map(({ rnti }) => rnti));
    const deliveredBits = users.map((rnti) => unreportedBits.get(rnti) ?? 0);
    unreportedBits.clear();
    return {
      slot,
      ...this.moves(users, departures),
      users,
      conditions: ues.map(({ cqi }) => cqi),
      backlogBits: ues.map(({ queuedBits }) => queuedBits),
      deliveredBits,
      costs: costs.size > 0 ? users.map((rnti) => costs.get(rnti) ?? 1) : undefined,
      busyBands: isUplink ? ALL_BANDS : undefined,
    };
  }

  private moves(
    users: number[],
    departures: number[],
  ): Pick<SlotReport, 'departures' | 'arrivals'> {
    const { announced, options } = this;
    if (!options.classOf) return { departures };
    for (const rnti of departures) announced.delete(rnti);
    const arrivals: Arrival[] = [];
    for (const user of users) {
      if (announced.has(user)) continue;
      announced.add(user);
      const className = options.classOf.get(user) ?? DEFAULT_CLASS;
      arrivals.push({ user, className });
      // A radio gives out a new RNTI at each attach, so a file's are easily out of date.
      options.onNotice(`UE ${rntiText(user)} is in class ${quote(className)}.`);
    }
    // The cell may still hold one that is announced again.
    return {
      arrivals,
      departures: [...new Set([...departures, ...arrivals.map(({ user }) => user)])],
    };
  }
}
