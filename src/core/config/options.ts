import type { Rule } from '../rules/rule.js';
import type { PromiseTerms, Slice, SliceOptions } from './promise-terms.js';

export const GAMMA_SOURCES = ['1/mean-mu', '1/best-mu'] as const;
export type Gamma = number | (typeof GAMMA_SOURCES)[number];

export interface ClassOptions extends PromiseTerms {
  name: string;
  /** What a slot of waiting costs. Default 1. */
  cost?: number;
  /** Where it is not given, rules assume 1 Mbit. */
  meanSizeBits?: number;
  /** The probability of each condition. Without it, q is learned. */
  probabilities?: readonly number[];
  /** For the `whittle` rule. Default 1. */
  gamma?: Gamma;
}

/** The settings of a cell that are plain numbers. */
export interface CellSettings {
  /** Default 0.001. */
  slotSeconds: number;
  /** Ties are drawn from this. Default 0. */
  seed: number;
  /** The cell idles when no user's index reaches this price. Default 0. */
  kappa: number;
  /** The `whittle` rule's discount factor. Default 0.99. */
  beta: number;
  /** The `pf` rule's averaging window. Default 100. */
  pfWindowSlots: number;
  /** A user is not served once its last condition is older than this. Default 1. */
  staleSeconds: number;
  /** A user is dropped once its last condition is older than this. Default 10. */
  expirySeconds: number;
  /** The longest time constant with which learned distributions forget. Default 60. */
  memorySeconds: number;
  /** A user unserved for this long goes first. Default: no limit. */
  maxWaitSeconds: number;
  /** Equal sub-bands, each granted on its own. Default 1. */
  bands: number;
  /** For the metrics: a burst ends once the backlog has been 0 for this long. Default 0.1. */
  burstGapSeconds: number;
}

export interface CellOptions extends Partial<CellSettings> {
  /** The name of a built-in rule, or your own. Default `pi`. */
  rule?: string | Rule;
  /** Default `lte`. */
  rateTable?: string;
  /** Scales a CQI table. Default 10 MHz. */
  bandwidthHz?: number;
  /** Your own table in place of `rateTable`: the rate of condition 0, 1, 2, ... */
  ratesBps?: readonly number[];
  classes?: readonly ClassOptions[];
  /** All of a user's bands in a slot carry the rate of its worst. Default false. */
  sharedMcs?: boolean;
  /** Every slice that a class names. */
  slices?: readonly SliceOptions[];
}

/** Checked options with the defaults filled in. They are valid options themselves. */
export interface CellConfig extends CellSettings {
  rule: string | Rule;
  ratesBps: readonly number[];
  classes: readonly ClassOptions[];
  sharedMcs: boolean;
  slices: readonly Slice[];
}

export const DEFAULT_SETTINGS: CellSettings = {
  slotSeconds: 0.001,
  seed: 0,
  kappa: 0,
  beta: 0.99,
  // About what ns-3's proportional fair scheduler uses.
  pfWindowSlots: 100,
  staleSeconds: 1,
  expirySeconds: 10,
  memorySeconds: 60,
  maxWaitSeconds: Infinity,
  bands: 1,
  // Longer than a usual round trip, so that TCP's slow start is one burst.
  burstGapSeconds: 0.1,
};

export const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof CellSettings)[];

export const DEFAULT_BANDWIDTH_HZ = 10e6;
export const DEFAULT_CLASS = 'default';
export const DEFAULT_SIZE_BITS = 1e6;

/** A span of cell time in whole slots, and at least one. */
export function toSlots(seconds: number, slotSeconds: number): number {
  return Math.max(1, Math.round(seconds / slotSeconds));
}

/** The spelling of a name on the wire, in files and in messages. */
export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
