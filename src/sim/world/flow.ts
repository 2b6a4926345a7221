import type { Random } from '../../core/random.js';
import type { Channel } from '../channels/channel.js';
import { DEFAULT_PARETO_SHAPE, type ScenarioClass } from '../scenarios/scenario.js';

function drawSize(userClass: ScenarioClass, random: Random): number {
  const { sizes, meanSizeBits, paretoShape = DEFAULT_PARETO_SHAPE } = userClass;
  const draw = random.exponential();
  if (sizes === 'fixed') return meanSizeBits;
  if (sizes === 'pareto')
    return meanSizeBits * (1 - 1 / paretoShape) * Math.exp(draw / paretoShape);
  return Math.max(meanSizeBits * draw, Math.min(1, meanSizeBits));
}

/** One user's download. All its chance comes from its own stream, so every rule meets the same. */
export class Flow {
  /** This slot's true condition on each band. */
  readonly conditions: Uint8Array;
  /** False before the announcement, and in a gap of a recording. */
  inCell = false;
  slotsInCell = 0;
  deliveredBits = 0;
  bitsLeft: number;

  constructor(
    readonly id: number,
    readonly classIndex: number,
    private readonly userClass: ScenarioClass,
    readonly channel: Channel,
    random: Random,
    bands: number,
  ) {
    this.conditions = new Uint8Array(bands);
    this.bitsLeft = drawSize(userClass, random);
  }

  /** Returns the bits that were put to use. */
  serve(bits: number): number {
    const { sizes, meanSizeBits } = this.userClass;
    if (this.bitsLeft <= 0) return 0;
    const used = sizes === 'coin' ? bits : Math.min(bits, this.bitsLeft);
    // An exponential size drained by -log(1 - mu) of its mean ends with probability mu: the
    // paper's coin, but tossed in advance.
    const drained =
      sizes === 'coin' ? -meanSizeBits * Math.log1p(-Math.min(1, bits / meanSizeBits)) : bits;
    this.bitsLeft -= drained;
    this.deliveredBits += used;
    return used;
  }
}
