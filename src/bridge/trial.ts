import { halfWidth95, mean } from '../core/statistics.js';

/** Halfway between no loss and the tenth that has to be found. */
export const LEAST_SHARE = 0.95;
/** Below this share, steering that was as bad before the trial needs only one round of it. */
export const GROSS_SHARE = 0.65;
/** Clearing takes less evidence than a stop, since a loss that goes on brings another trial. */
const CLEAR_SHARE = 0.97;
/** The period of the synchronisation blocks, which take part of a slot. */
const WINDOW_SLOTS = 20;
const ROUNDS = { leastIfGross: 3, least: 6, most: 60 };
/** A trial is asked after every round, so harm takes more than a 95% interval. */
const CAUTION = 1.5;

export interface SlotUse {
  /** How much of the slot was used, in any one unit. */
  size: number;
  bits: number;
}

/** One measure's means over the windows of each scheduler. */
class Windows {
  readonly own: number[] = [];
  readonly ours: number[] = [];

  get share(): number {
    return mean(this.ours) / mean(this.own);
  }

  isSurelyBelow(share: number): boolean {
    const { margin, noise } = this.against(share);
    return margin + CAUTION * noise < 0;
  }

  isSurelyAbove(share: number): boolean {
    const { margin, noise } = this.against(share);
    return margin >= noise;
  }

  private against(share: number): { margin: number; noise: number } {
    const margins = this.ours.map((each, round) => each - share * this.own[round]);
    return { margin: mean(margins), noise: halfWidth95(margins) ?? Infinity };
  }
}

/**
 * Windows of the radio's own scheduler and of ours, in turn, so that both meet the same cell.
 * Harm is emptier slots that also carry less: costs may give up bits on purpose, and where the size
 * is worked out from the CQI, link adaptation can make a full slot look small.
 */
export class Trial {
  readonly sizes = new Windows();
  readonly bits = new Windows();
  private slots: SlotUse[] = [];

  /** `settlingSlots` of each window may still be the other's. */
  constructor(
    private readonly settlingSlots: number,
    private readonly beganGross: boolean,
  ) {}

  get isOurTurn(): boolean {
    return this.sizes.ours.length < this.sizes.own.length;
  }

  hear(slot: SlotUse): 'harm' | 'no harm' | undefined {
    if (this.slots.push(slot) < this.settlingSlots + WINDOW_SLOTS) return undefined;
    const window = this.slots.splice(0).slice(this.settlingSlots);
    const whose = this.isOurTurn ? 'ours' : 'own';
    this.sizes[whose].push(mean(window.map(({ size }) => size)));
    this.bits[whose].push(mean(window.map(({ bits }) => bits)));
    return whose === 'ours' ? this.verdict() : undefined;
  }

  private verdict(): 'harm' | 'no harm' | undefined {
    const { sizes, bits } = this;
    const rounds = sizes.ours.length;
    const isGross = sizes.share < GROSS_SHARE && bits.share < LEAST_SHARE;
    if (isGross && (this.beganGross || rounds >= ROUNDS.leastIfGross)) return 'harm';
    if (rounds < ROUNDS.least) return undefined;
    if (sizes.isSurelyBelow(LEAST_SHARE) && bits.isSurelyBelow(1)) return 'harm';
    const isClear = sizes.share >= CLEAR_SHARE || bits.isSurelyAbove(LEAST_SHARE);
    return isClear || rounds === ROUNDS.most ? 'no harm' : undefined;
  }
}
