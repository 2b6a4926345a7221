import type { Grant } from '../core/messages.js';
import type { UeMetrics, Weight } from './frames.js';

/** The radio rounds resource blocks down, and a weight is only a float. */
const ROUND_UP = 1 + 1e-6;
/** srsRAN splits a slot among a quarter of the UEs that wait, up to a limit, whatever their weights. */
const UES_PER_GRANT = 4;
const MOST_GRANTS = 8;

function waiting(ues: readonly UeMetrics[]): UeMetrics[] {
  return ues.filter(({ queuedBits, cqi }) => queuedBits > 0 && cqi > 0);
}

export function isCrowded(ues: readonly UeMetrics[]): boolean {
  return waiting(ues).length >= 2 * UES_PER_GRANT;
}

/** Turns grants into a weight for every UE. */
export class Weigher {
  private readonly grantedAt = new Map<number, number>();
  private decisions = 0;

  forget(rnti: number): void {
    this.grantedAt.delete(rnti);
  }

  /** Bands that nobody needed are shared out too, since the radio caps each UE at its need. */
  weigh(grants: readonly Grant[], ues: readonly UeMetrics[], spreads: boolean): Weight[] {
    const shares = new Map<number, number>();
    for (const { user } of grants)
      shares.set(user, (shares.get(user) ?? 0) + ROUND_UP / grants.length);
    this.decisions++;
    for (const user of shares.keys()) this.grantedAt.set(user, this.decisions);
    if (spreads && isCrowded(ues)) this.spread(shares, waiting(ues));
    return ues.map(({ rnti }) => ({ rnti, weight: Math.min(1, shares.get(rnti) ?? 0) }));
  }

  /** The latest winners fill the places that the radio would leave empty, and it splits the slot. */
  private spread(shares: Map<number, number>, candidates: UeMetrics[]): void {
    // Rounding can make it take one more.
    const places = Math.min(Math.floor(candidates.length / UES_PER_GRANT), MOST_GRANTS) + 1;
    const grantedAt = ({ rnti }: UeMetrics): number => this.grantedAt.get(rnti) ?? 0;
    candidates.sort((a, b) => grantedAt(b) - grantedAt(a));
    for (const { rnti } of candidates.slice(0, Math.max(places, shares.size))) shares.set(rnti, 1);
  }
}
