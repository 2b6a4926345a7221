import type { Carrier } from '../carrier.js';
import type { Weigher, Weight } from '../flavour.js';
import type { UeMetrics } from '../ue.js';
import { groupsOf } from './carriers.js';

export const LAG_SLOTS = 4;
/** A UE is capped once it has lately had this many slots more than it was granted. */
const LEAST_LEAD_SLOTS = 5;
/** A capped UE's control message can leave no room for another's. Caps pause after this many such slots. */
const MOST_WASTED_SLOTS = 5;
/** Both counts fade over 200 slots. */
const KEPT = 1 - 1 / 200;

/**
 * For an eNB whose weight only caps a UE, at one group of resource blocks or more, while 0 lifts the
 * cap. A cap splits the slot and takes a control message, which costs more than a choice in each
 * slot would gain. So the eNB chooses, and a UE is capped only while it is ahead of its grants.
 */
export class Caps implements Weigher {
  readonly canLeaveEmpty = false;
  private leads = new Map<number, number>();
  private wastedSlots = 0;
  private isCapping = false;

  weigh(
    shares: ReadonlyMap<number, number>,
    ues: readonly UeMetrics[],
    carrier: Carrier,
  ): Weight[] {
    const shareOf = ({ rnti }: UeMetrics): number => shares.get(rnti) ?? 0;
    const leadOf = ({ rnti }: UeMetrics): number => this.leads.get(rnti) ?? 0;
    const used = carrier.slotsFor(ues, 'sentBits');
    this.wastedSlots = KEPT * this.wastedSlots + Number(this.isCapping && used < 1 / 2);
    this.leads = new Map(
      ues.map((ue) => {
        const gained = carrier.slotsOf(ue.sentBits, ue.cqi) / (used || 1) - shareOf(ue);
        return [ue.rnti, KEPT * leadOf(ue) + gained];
      }),
    );
    const groups = carrier.isKnown ? (groupsOf(carrier.bandwidthHz) ?? 0) : 0;
    const lasts = (ue: UeMetrics): boolean => carrier.slotsOf(ue.queuedBits, ue.cqi) > LAG_SLOTS;
    const ahead = ues
      .filter((ue) => leadOf(ue) > LEAST_LEAD_SLOTS && shareOf(ue) < 1 / 2 && lasts(ue))
      .sort((a, b) => leadOf(b) - leadOf(a))
      .slice(0, groups >> 1);
    // What a cap keeps free would stay empty if the others' data were gone by then.
    const canFill = ues.some((ue) => !ahead.includes(ue) && lasts(ue));
    this.isCapping = ahead.length > 0 && canFill && this.wastedSlots < MOST_WASTED_SLOTS;
    return capsOf(ues, this.isCapping ? ahead : [], groups).map((each, at) => ({
      ...each,
      share: shareOf(ues[at]),
    }));
  }

  standBack(ues: readonly UeMetrics[]): Weight[] {
    return capsOf(ues, [], 0);
  }
}

/**
 * Every UE is listed, since weights are matched by position. They sum to 1, since the eNB would hand
 * out the rest as caps of one group. So one UE holds the rest: the attached one that needs it least.
 */
function capsOf(ues: readonly UeMetrics[], capped: readonly UeMetrics[], groups: number): Weight[] {
  const holder = ues
    .filter((ue) => !capped.includes(ue))
    .sort((a, b) => Number(b.cqi > 0) - Number(a.cqi > 0) || a.queuedBits - b.queuedBits)
    .at(0);
  const rest = capped.length > 0 ? 1 - capped.length / groups : 1;
  return ues.map((ue) => ({
    rnti: ue.rnti,
    weight: ue === holder ? rest : capped.includes(ue) ? 1 / groups : 0,
  }));
}
