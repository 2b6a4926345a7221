import type { Carrier } from './carrier.js';
import type { UeMetrics } from './ue.js';

export interface Frame {
  tti: number;
  /** Undefined in a slot whose frame says nothing of who is attached. */
  ues: UeMetrics[] | undefined;
}

export interface Weight {
  rnti: number;
  weight: number;
  /** The part of the slot that the UE should get, where that is not in proportion to its weight. */
  share?: number;
}

/** Says a decision in the weights of one kind of radio. */
export interface Weigher {
  /** Its radio leaves empty what the weights give to nobody. */
  readonly canLeaveEmpty: boolean;
  /** `shares` are of the slot, by RNTI. They sum to 1, or to less if it can leave the rest empty. */
  weigh(shares: ReadonlyMap<number, number>, ues: readonly UeMetrics[], carrier: Carrier): Weight[];
  /** Leaves the choice to the radio's scheduler, where silence does not quite. */
  standBack?(ues: readonly UeMetrics[]): Weight[];
  /** Under its weights the cell carried only this share. True if it has another way to try. */
  adapt?(ues: readonly UeMetrics[], share: number): boolean;
}

/** All that differs between EdgeRIC's releases. */
export interface Flavour {
  name: string;
  /** EdgeRIC's own endpoints. */
  metrics: string;
  weights: string;
  rateTable: string;
  /** Where the standard has few: those that full slots of these sizes can come from. */
  bandwidthsFor?: (slotsBits: readonly number[]) => number[];
  /** From a frame to the slot in which its answer acts. */
  lagSlots: number;
  /** Its weights make it follow the grants over this many slots, and no fewer. */
  followsWithinSlots: number;
  /** What to try if steering costs the cell. */
  advice: string;
  /** The part of a slot that the radio would fill with no weights, given data enough. Default 1. */
  unsteeredShare?: (ues: readonly UeMetrics[]) => number;
  decode(bytes: Uint8Array): Frame;
  encode(tti: number, weights: readonly Weight[]): Uint8Array;
  createWeigher(): Weigher;
}

/** A frame that is well formed, from a radio whose fields mean other things. */
export class ForeignFrame extends Error {}
