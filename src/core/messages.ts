import type { SliceOptions } from './config/promise-terms.js';

/** The start of a flow. */
export interface Arrival {
  user: number;
  /** Default `default`. */
  className?: string;
  /** Overrides the class's cost. */
  cost?: number | null;
  sizeBits?: number | null;
}

/** One slot. It applies in this order: departures, arrivals, conditions, decision. */
export interface SlotReport {
  /** Only echoed. */
  slot: number;
  arrivals?: readonly Arrival[];
  departures?: readonly number[];
  /** The users with a fresh condition. */
  users: readonly number[];
  /** Parallel to `users`: positions in the rate table. */
  conditions: readonly number[];
  /** Empty, or parallel to `users`. 0 means attached but idle. */
  backlogBits?: readonly number[];
  /** Empty, or each user's bands in turn. It counts in place of `conditions`. */
  bandConditions?: readonly number[];
  /** Empty, or parallel to `users`: what left the queue since the user's last report. */
  deliveredBits?: readonly number[];
  /** Empty, or parallel to `users`. Each replaces the user's cost from now on. */
  costs?: readonly number[];
  /** Not to be granted in this slot. */
  busyBands?: readonly number[];
  /** Still waiting and learned from, but not to be served in this slot. */
  blockedUsers?: readonly number[];
  /** Replaces the shares of these configured slices from now on. */
  slices?: readonly SliceOptions[];
}

/** @internal As the core reads it. The conditions may be a frame's own bytes. */
export interface Report extends Omit<SlotReport, 'conditions' | 'bandConditions'> {
  conditions: ArrayLike<number>;
  bandConditions?: ArrayLike<number>;
}

export interface Grant {
  user: number;
  /** With `sharedMcs`, this and the rate are those of the user's worst band in the slot. */
  condition: number;
  rateBps: number;
  /** The rule's index, which may be infinite. */
  index: number;
  /** Set only in a cell with several bands. */
  band?: number;
}

export interface Decision {
  slot: number;
  /** Empty when the cell idles. */
  grants: Grant[];
}
