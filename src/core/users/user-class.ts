import { normalized } from '../arithmetic.js';
import {
  type CellConfig,
  type ClassOptions,
  DEFAULT_CLASS,
  DEFAULT_SIZE_BITS,
} from '../config/options.js';

/** A class of users in one cell, as it was configured. */
export class UserClass {
  readonly name: string;
  readonly cost: number;
  readonly meanSizeBits: number | undefined;
  readonly muPerBps: number;
  /** Undefined where q is learned. */
  readonly knownQ: Float64Array | undefined;
  /** The default class says nothing about a user, who could be like anyone in the cell. */
  readonly unlabelled: boolean;

  constructor(
    readonly index: number,
    options: ClassOptions,
    config: CellConfig,
  ) {
    this.name = options.name;
    this.cost = options.cost ?? 1;
    this.meanSizeBits = options.meanSizeBits;
    this.muPerBps = config.slotSeconds / (options.meanSizeBits ?? DEFAULT_SIZE_BITS);
    this.knownQ = options.probabilities && Float64Array.from(normalized(options.probabilities));
    this.unlabelled = this.name === DEFAULT_CLASS && !this.knownQ;
  }
}
