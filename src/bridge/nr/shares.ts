import { type UeMetrics, type Weigher, type Weight, isWaiting } from '../flavour.js';

/** The radio rounds resource blocks down, and a weight is only a float. */
const ROUND_UP = 1 + 1e-6;
/** Not 0, and so no loss of uplink priority. It may cost the downlink one resource block. */
const NEARLY_NOTHING = 1e-6;
/** srsRAN splits a slot among a quarter of the UEs that wait, up to a limit, whatever their weights. */
const UES_PER_GRANT = 4;
const MOST_GRANTS = 8;

const isCrowd = (waiting: readonly UeMetrics[]): boolean => waiting.length >= 2 * UES_PER_GRANT;

/** For a gNB whose weight is a share of the slot. It schedules a UE that has none by itself. */
export class Shares implements Weigher {
  /** The radio wastes part of the slot if one UE is to have it all. */
  private spreads = false;
  /** RNTIs, the latest first. */
  private winners: number[] = [];
  private uplinkTurn = 0;

  /** Bands that nobody needed are shared out too, since the radio caps each UE at its need. */
  weigh(shares: ReadonlyMap<number, number>, ues: readonly UeMetrics[]): Weight[] {
    const waiting = ues.filter(isWaiting);
    const sharing = this.spreads ? this.latestWinners(shares, waiting) : [];
    const weights = waiting.map(({ rnti }) => ({
      rnti,
      weight: sharing.includes(rnti) ? 1 : Math.min(1, ROUND_UP * (shares.get(rnti) ?? 0)),
    }));
    // A weight of 0 puts a UE last in the uplink too, so those that want it are spared in turn.
    const senders = weights.filter(({ weight }, at) => weight === 0 && waiting[at].wantsUplink);
    if (senders.length > 0) senders[this.uplinkTurn++ % senders.length].weight = NEARLY_NOTHING;
    return weights;
  }

  adapt(ues: readonly UeMetrics[]): boolean {
    if (this.spreads) return false;
    return (this.spreads = isCrowd(ues.filter(isWaiting)));
  }

  /** They fill the places that the radio would leave empty, and it splits the slot. */
  private latestWinners(shares: ReadonlyMap<number, number>, waiting: UeMetrics[]): number[] {
    if (!isCrowd(waiting)) return [];
    const rntis = new Set(waiting.map(({ rnti }) => rnti));
    // Rounding can make it take one more.
    const places = Math.min(Math.floor(waiting.length / UES_PER_GRANT), MOST_GRANTS) + 1;
    return (this.winners = [...new Set([...shares.keys(), ...this.winners, ...rntis])]
      .filter((rnti) => rntis.has(rnti))
      .slice(0, Math.max(places, shares.size)));
  }
}
