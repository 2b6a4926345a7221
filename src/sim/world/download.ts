import type { Random } from '../../core/random.js';
import {
  DEFAULT_LOGNORMAL_SIGMA,
  DEFAULT_PARETO_SHAPE,
  type ScenarioClass,
} from '../scenarios/scenario.js';

/** TCP starts with ten segments (RFC 6928), and adds one for each that arrives. */
export const FIRST_WINDOW_BITS = 120_000;

export function drawSize(userClass: ScenarioClass, random: Random): number {
  const { sizes, meanSizeBits, paretoShape = DEFAULT_PARETO_SHAPE } = userClass;
  const draw = random.exponential();
  if (sizes === 'fixed') return meanSizeBits;
  if (sizes === 'pareto')
    return meanSizeBits * (1 - 1 / paretoShape) * Math.exp(draw / paretoShape);
  const leastBits = Math.min(1, meanSizeBits);
  if (sizes !== 'lognormal') return Math.max(meanSizeBits * draw, leastBits);
  const { lognormalSigma: sigma = DEFAULT_LOGNORMAL_SIGMA } = userClass;
  // Box and Muller's transform.
  const normal = Math.sqrt(2 * draw) * Math.cos(2 * Math.PI * random.uniform());
  return Math.max(meanSizeBits * Math.exp(sigma * normal - sigma ** 2 / 2), leastBits);
}

/** A flow's bits, one burst of an attached user, or one packet of a call. */
export class Download {
  deliveredBits = 0;
  /** The one behind it in its user's queue. */
  next: Download | undefined = undefined;

  /** `startedAt` counts the user's slots in the cell. A mere piece of a download counts as nothing. */
  constructor(
    public bitsLeft: number,
    readonly startedAt: number,
    private readonly userClass: ScenarioClass,
    readonly countsAs: 'download' | 'packet' | 'nothing' = 'download',
  ) {}

  get hasWindow(): boolean {
    return this.userClass.windowBits < Infinity;
  }

  /** What the radio sees of it. */
  get queuedBits(): number {
    const { bitsLeft, deliveredBits, userClass } = this;
    if (!this.hasWindow) return bitsLeft;
    return Math.min(bitsLeft, FIRST_WINDOW_BITS + deliveredBits, userClass.windowBits);
  }

  /** Returns the bits that were put to use. */
  serve(bits: number): number {
    const { sizes, meanSizeBits } = this.userClass;
    const coin = sizes === 'coin' && this.bitsLeft < Infinity;
    const used = coin ? bits : Math.min(bits, this.bitsLeft);
    // An exponential size drained by -log(1 - mu) of its mean ends with probability mu: the
    // paper's coin, but tossed in advance.
    this.bitsLeft -= coin ? -meanSizeBits * Math.log1p(-Math.min(1, bits / meanSizeBits)) : bits;
    this.deliveredBits += used;
    return used;
  }
}
