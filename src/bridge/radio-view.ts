import type { SlotReport } from '../core/messages.js';
import type { Frame, UeMetrics } from './frames.js';
import { departed, emptyReport, reportOf } from './reports.js';
import { UplinkSlots } from './uplink-slots.js';

/** A longer leap of the slot count is taken for a restart. */
const MOST_MISSED_SLOTS = 10_000;
/** No cell has only uplink for this long, so its last UE has left. */
const MOST_UNLISTED_SLOTS = 100;

export interface Step {
  restarted: boolean;
  missedSlots: number;
  /** The UEs as the slot began. Empty if the frame before was missed. */
  before: readonly UeMetrics[];
  /** One for each slot since the last frame. The last is this frame's own. */
  reports: SlotReport[];
}

/** Follows the radio's frames, and says them as reports with no slot left out. */
export class RadioView {
  ues: readonly UeMetrics[] = [];
  uplinkSlots = new UplinkSlots();
  private tti: number | undefined;
  private unlistedSlots = 0;
  /** Acknowledgements come in uplink slots, and so are lost if those list nobody. */
  private losesAcks = false;

  constructor(private readonly costs: ReadonlyMap<number, number>) {}

  /** Undefined for a frame that repeats the last. */
  advance({ tti, ues: listed }: Frame): Step | undefined {
    const elapsed = (tti - (this.tti ?? tti - 1)) >>> 0;
    if (elapsed === 0) return undefined;
    this.tti = tti;
    const restarted = elapsed > MOST_MISSED_SLOTS;
    const missedSlots = restarted ? 0 : elapsed - 1;
    const before = this.ues;
    if (restarted) this.uplinkSlots = new UplinkSlots();

    this.unlistedSlots = listed ? 0 : this.unlistedSlots + elapsed;
    const stay = !restarted && this.unlistedSlots < MOST_UNLISTED_SLOTS;
    this.ues =
      listed ?? (stay ? before.map((ue) => ({ ...ue, sentBits: 0, prbs: 0, ackedBits: 0 })) : []);
    this.losesAcks ||= !listed && this.ues.length > 0;
    if (this.losesAcks) for (const ue of this.ues) ue.ackedBits = ue.sentBits;

    const reports = Array.from({ length: missedSlots }, (_, at) =>
      emptyReport(tti - missedSlots + at),
    );
    // A restarted radio gives out the same RNTIs again, to UEs that start afresh.
    const departures = departed(before, restarted ? [] : this.ues);
    reports.push(reportOf(tti, this.ues, departures, this.costs, this.uplinkSlots.has(tti + 1)));
    return { restarted, missedSlots, before: elapsed === 1 ? before : [], reports };
  }
}
