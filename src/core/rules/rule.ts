import type { SeatListener } from '../users/seat-events.js';

/**
 * One waiting user, as a rule sees it on one band of one slot. The symbols are the paper's.
 * The object is reused for the next user, so read it and let it go.
 */
export interface Candidate {
  readonly user: number;
  /** @internal Where the user is in the arrays of a rule's `seatStates`. */
  readonly seat: number;
  /** Configured classes come first, in their order; others follow as they appear. */
  readonly classIndex: number;
  readonly cost: number;
  /** @internal The cost that a report's `costs` last gave, and 1 until then. */
  readonly weight: number;
  readonly condition: number;
  /**
   * s[n], the rate that the condition allows on this band. With `sharedMcs` it is what the band adds
   * to the user's block, and `mu`, `gain` and `percentile` follow that. Always above 0.
   */
  readonly rateBps: number;
  /** What a grant at that rate carries. */
  readonly slotBits: number;
  /** mu[n], the chance that a flow of the class's mean size ends if it is served now. */
  readonly mu: number;
  /** The sum of q[m] * (mu[m] - mu[n]) over better conditions m. 0 in the user's best one. */
  readonly gain: number;
  /** @internal The same in rates, which needs no size. */
  readonly gainBps: number;
  /** The mean of mu under q. */
  readonly meanMu: number;
  /** mu in the best condition that this user can reach. */
  readonly bestMu: number;
  /** q[n], the probability of this condition. */
  readonly probability: number;
  /** The probability of a condition no better than this one. Exactly 1 in the best. */
  readonly percentile: number;
  /** The last reported backlog, or else the announced size, less what was sent since. NaN if unknown. */
  readonly bitsLeft: number;
  /** The mean size of the cell's recent flows. NaN until one is known. */
  readonly typicalSizeBits: number;
  /** The granted rate, averaged over `pfWindowSlots`. */
  readonly averageRateBps: number;
  /** Slots since the user was last served, or else since it began to wait. */
  readonly waitSlots: number;
}

/** A class as a whole, with its known or learned distribution. */
export interface ClassModel {
  cost: number;
  mu: readonly number[];
  q: readonly number[];
}

/** @internal A plugin's rule: its name, and the module's. */
export interface RuleOrigin {
  name: string;
  file: string;
  sha256: string;
}

/** A rule only ranks. The cell serves the highest index, and draws among those still tied. */
export interface Rule {
  /** A user whose index is NaN, or below the cell's `kappa`, is not served. */
  index(user: Candidate): number;
  /** Decides among equal indices: the highest wins. */
  tieBreak?(user: Candidate): number;
  /** @internal */
  readonly origin?: RuleOrigin;
  /** @internal Hears of the classes whenever one is added, and regularly as they are learned. */
  prepare?(classes: readonly ClassModel[]): void;
  /** @internal Hears of each slot before it is decided. */
  openSlot?(now: number, waitingUsers: number): void;
  /**
   * @internal Hears of bands that a user gets, as it was just shown. Until the next slot, this may
   * change no other user's index.
   */
  granted?(user: Candidate, bands: number): void;
  /** @internal The rule's own state for each user, which hears what happens to the seats. */
  seatStates?: readonly SeatListener[];
  /** @internal */
  mostClasses?: number;
  /** @internal */
  warnings?: readonly string[];
  /** @internal The index depends on more than a user's class and condition. */
  keepsHistory?: boolean;
  /** @internal The index is the same whatever has been learned. */
  ignoresQ?: boolean;
}
