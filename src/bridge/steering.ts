import type { Grant } from '../core/messages.js';
import type { Carrier } from './carrier.js';
import type { Flavour, Weigher, Weight } from './flavour.js';
import type { UeMetrics } from './ue.js';
import { Guard } from './guard.js';

/** A gNB goes on using weights for a slot more, and an eNB's lag varies by as much. */
const LINGERING_SLOTS = 1;

/** Turns grants into weights, for as long as that does not cost the cell. It lasts for one run of the radio. */
export class Steering {
  readonly guard: Guard;
  private readonly weigher: Weigher;
  private ues: readonly UeMetrics[] = [];

  constructor(
    private readonly flavour: Flavour,
    private readonly onNotice: (notice: string) => void,
  ) {
    this.weigher = flavour.createWeigher();
    this.guard = new Guard(flavour.lagSlots + LINGERING_SLOTS, (share) => this.givesUp(share));
  }

  /** Undefined while the guard leaves the choice to the radio. */
  weigh(
    grants: readonly Grant[],
    ues: readonly UeMetrics[],
    carrier: Carrier,
  ): Weight[] | undefined {
    this.ues = ues;
    if (!this.guard.allowsSteering) return undefined;
    const shares = new Map<number, number>();
    for (const { user } of grants) shares.set(user, (shares.get(user) ?? 0) + 1 / grants.length);
    return this.weigher.weigh(shares, ues, carrier);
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
