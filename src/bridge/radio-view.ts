import type { SlotReport } from '../core/messages.js';
import type { Carrier } from './carrier.js';
import type { Frame } from './flavour.js';
import type { UeMetrics } from './ue.js';
import { LostFrames } from './lost-frames.js';
import { type Reporter, departed } from './reports.js';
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
  /** This frame's own, unless it is passed over. */
  report: SlotReport | undefined;
}

/** Follows the radio's frames, and says them as reports with no slot left out. */
export class RadioView {
  ues: readonly UeMetrics[] = [];
  uplinkSlots = new UplinkSlots();
  /** Those that were missed or passed over, and have yet to pass in the cell. */
  unseenSlots = 0;
  private readonly lostFrames = new LostFrames();
  private tti: number | undefined;
  private unlistedSlots = 0;
  /** Acknowledgements come in uplink slots, and so are lost if those list nobody. */
  private losesAcks = false;

  constructor(private readonly reporter: Reporter) {}

  /** Undefined for a frame that repeats the last. One that is `stale` is counted, but not decided. */
  advance({ tti, ues: listed }: Frame, carrier: Carrier, isStale: boolean): Step | undefined {
    const elapsed = (tti - (this.tti ?? tti - 1)) >>> 0;
    if (elapsed === 0) return undefined;
    this.tti = tti;
    const restarted = elapsed > MOST_MISSED_SLOTS;
    const missedSlots = restarted ? 0 : elapsed - 1;
    const { ues: before, reporter, lostFrames } = this;
    if (restarted) this.uplinkSlots = new UplinkSlots();

    this.unlistedSlots = listed ? 0 : this.unlistedSlots + elapsed;
    const stay = !restarted && this.unlistedSlots < MOST_UNLISTED_SLOTS;
    const ues = (this.ues =
      listed ?? (stay ? before.map((ue) => ({ ...ue, sentBits: 0, prbs: 0, ackedBits: 0 })) : []));
    this.losesAcks ||= !listed && ues.length > 0;
    if (this.losesAcks) for (const ue of ues) ue.ackedBits = ue.sentBits;
    // A restarted radio gives out the same RNTIs again, to UEs that start afresh.
    const departures = departed(before, restarted ? [] : ues);
    for (const rnti of departures) lostFrames.forget(rnti);

    if (missedSlots > 0) this.makeUp(tti, missedSlots, before, carrier);
    lostFrames.hear(tti, ues, carrier);
    for (const { rnti, ackedBits } of ues) reporter.deliver(rnti, ackedBits);
    const isPassedOver = isStale && departures.length === 0;
    this.unseenSlots += missedSlots + Number(isPassedOver);
    const report = isPassedOver
      ? undefined
      : reporter.seen(tti, this.uplinkSlots.has(tti + 1), ues, departures);
    return { restarted, missedSlots, before: elapsed === 1 ? before : [], report };
  }

  /** The report that lets one of the unseen slots pass. */
  nextUnseen(): SlotReport {
    const slot = ((this.tti ?? 0) - this.unseenSlots--) >>> 0;
    return this.reporter.unseen(slot, this.uplinkSlots.has(slot + 1));
  }

  /** Counts what was delivered in the slots just before `now`, whose frames never came. */
  private makeUp(now: number, slots: number, before: readonly UeMetrics[], carrier: Carrier): void {
    const { ues, reporter, uplinkSlots } = this;
    const lost = Array.from({ length: slots }, (_, at) => {
      const tti = (now - slots + at) >>> 0;
      return { tti, isUplink: uplinkSlots.has(tti) };
    });
    this.lostFrames
      .acknowledged(lost, before, ues, carrier)
      .forEach((bits, at) => reporter.deliver(ues[at].rnti, bits));
  }
}
