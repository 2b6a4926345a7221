import { sum } from '../../core/arithmetic.js';
import type { Carrier } from '../carrier.js';
import type { Weigher, Weight } from '../flavour.js';
import { type UeMetrics, isWaiting } from '../ue.js';

/** The radio rounds resource blocks down, and a weight is only a float. */
const ROUND_UP = 1 + 1e-6;
/** Not 0, and so no loss of uplink priority. It may cost the downlink one resource block. */
const NEARLY_NOTHING = 1e-6;
/** srsRAN splits a slot among a quarter of the UEs that wait, up to a limit, whatever their weights. */
const UES_PER_GRANT = 4;
const MOST_GRANTS = 8;
/** No UE has this RNTI. */
const NOBODY = -1;

/** How many may share a slot. Rounding can make it one more, and its control channel fewer. */
function mostPlaces(waiting: readonly UeMetrics[]): number {
  const grants = Math.min(Math.floor(waiting.length / UES_PER_GRANT), MOST_GRANTS);
  return grants < 2 ? 1 : grants + 1;
}

/** For a gNB whose weight is a share of the slot. It schedules a UE that has none by itself. */
export class Shares implements Weigher {
  readonly canLeaveEmpty = true;
  /** How many the radio was found to split a crowd's slot among. It wastes the places that we leave. */
  private places = 1;
  /** RNTIs, the latest first. */
  private winners: number[] = [];
  private uplinkTurn = 0;
  /** By RNTI: the slots that it was granted, less those that it was given. */
  private credits = new Map<number, number>();

  weigh(
    granted: ReadonlyMap<number, number>,
    ues: readonly UeMetrics[],
    carrier: Carrier,
  ): Weight[] {
    const waiting = ues.filter(isWaiting);
    const shares = this.inTurns(granted, waiting, carrier);
    const sharing = this.latestWinners(shares, waiting);
    const weights = waiting.map(({ rnti }) => ({
      rnti,
      weight: sharing.includes(rnti) ? 1 : Math.min(1, ROUND_UP * (shares.get(rnti) ?? 0)),
    }));
    // A weight of 0 puts a UE last in the uplink too, so those that want it are spared in turn.
    const senders = weights.filter(({ weight }, at) => weight === 0 && waiting[at].wantsUplink);
    if (senders.length > 0) senders[this.uplinkTurn++ % senders.length].weight = NEARLY_NOTHING;
    return weights;
  }

  adapt(ues: readonly UeMetrics[], share: number): boolean {
    const { places } = this;
    const needed = Math.max(places + 1, Math.round(places / share));
    this.places = Math.max(places, Math.min(needed, mostPlaces(ues.filter(isWaiting))));
    return this.places > places;
  }

  /**
   * UEs that could each fill the slot take turns in place of parts of it. The radio would cut a
   * large part to an equal one if it went first, and leave the rest empty. What the shares leave
   * empty takes its turns likewise.
   */
  private inTurns(
    granted: ReadonlyMap<number, number>,
    waiting: readonly UeMetrics[],
    carrier: Carrier,
  ): ReadonlyMap<number, number> {
    const shares = new Map(granted);
    const credits = new Map<number, number>();
    let pool = 0;
    for (const { rnti, cqi, queuedBits } of waiting) {
      if (queuedBits < carrier.slotBits(cqi)) continue;
      const share = shares.get(rnti) ?? 0;
      credits.set(rnti, (this.credits.get(rnti) ?? 0) + share);
      pool += share;
      shares.delete(rnti);
    }
    const empty = 1 - sum(granted.values());
    if (empty > NEARLY_NOTHING) {
      credits.set(NOBODY, (this.credits.get(NOBODY) ?? 0) + empty);
      pool += empty;
    }
    this.credits = credits;
    if (pool === 0) return shares;
    const [rnti, credit] = [...credits].reduce((a, b) => (b[1] > a[1] ? b : a));
    credits.set(rnti, credit - pool);
    return rnti === NOBODY ? shares : shares.set(rnti, pool);
  }

  /** They fill the places. With more of them than places, the radio would choose among them. */
  private latestWinners(shares: ReadonlyMap<number, number>, waiting: UeMetrics[]): number[] {
    const places = Math.min(this.places, mostPlaces(waiting));
    if (places === 1) return [];
    const rntis = new Set(waiting.map(({ rnti }) => rnti));
    return (this.winners = [...new Set([...shares.keys(), ...this.winners, ...rntis])]
      .filter((rnti) => rntis.has(rnti))
      .slice(0, Math.max(places, shares.size)));
  }
}
