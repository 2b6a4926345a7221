import { sum } from '../core/arithmetic.js';
import type { Grant } from '../core/messages.js';
import type { Carrier } from './carrier.js';
import type { Flavour, Weigher, Weight } from './flavour.js';
import { Guard } from './guard.js';
import { BANDS } from './reports.js';
import { type UeMetrics, isWaiting } from './ue.js';

/** A gNB goes on using weights for a slot more, and an eNB's lag varies by as much. */
const LINGERING_SLOTS = 1;

/** Turns grants into weights, for as long as that does not cost the cell. It lasts for one run of the radio. */
export class Steering {
  readonly guard: Guard;
  private readonly weigher: Weigher;
  private ues: readonly UeMetrics[] = [];

  constructor(
    private readonly flavour: Flavour,
    private readonly hasPromises: boolean,
    private readonly onNotice: (notice: string) => void,
  ) {
    this.weigher = flavour.createWeigher();
    this.guard = new Guard(flavour.lagSlots + LINGERING_SLOTS, !hasPromises, (share) =>
      this.givesUp(share),
    );
  }

  /**
   * By RNTI. Bands that nobody needed are shared out too, since the radio caps each UE at its need.
   * Those that a limit has held back are not. Undefined if there is nothing to say.
   */
  sharesOf(
    grants: readonly Grant[],
    ues: readonly UeMetrics[],
    { slotSeconds }: Carrier,
    isUplink: boolean,
  ): Map<number, number> | undefined {
    const wantsMore = (ue: UeMetrics): boolean =>
      isWaiting(ue) &&
      ue.queuedBits >
        slotSeconds * sum(grants.map(({ user, rateBps }) => (user === ue.rnti ? rateBps : 0)));
    const mayHoldBack = this.hasPromises && this.weigher.canLeaveEmpty && !isUplink;
    const holdsBack = mayHoldBack && grants.length < BANDS && ues.some(wantsMore);
    const whole = holdsBack ? BANDS : grants.length;
    if (whole === 0) return undefined;
    const shares = new Map<number, number>();
    for (const { user } of grants) shares.set(user, (shares.get(user) ?? 0) + 1 / whole);
    return shares;
  }

  /** Undefined while the guard leaves the choice to the radio. */
  weigh(
    shares: ReadonlyMap<number, number>,
    ues: readonly UeMetrics[],
    carrier: Carrier,
  ): Weight[] | undefined {
    this.ues = ues;
    return this.guard.allowsSteering ? this.weigher.weigh(shares, ues, carrier) : undefined;
  }

  /** What to send then, if anything. */
  standBack(ues: readonly UeMetrics[]): Weight[] | undefined {
    return this.weigher.standBack?.(ues);
  }

  private givesUp(share: number): boolean {
    // A crowd costs a part of every slot. Whole empty ones have another cause.
    if (share > 0 && this.weigher.adapt?.(this.ues, share)) return false;
    this.onNotice(
      `stopped steering: under our weights the radio carried ${Math.round(100 * share)}% of what it does alone. ` +
        `${this.flavour.advice} Its own scheduler chooses now, and the bridge tries again after a minute or a restart of the radio.`,
    );
    return true;
  }
}
