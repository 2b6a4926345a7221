import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** A seeded stream of draws. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Until it is jumped, xoroshiro's first values are skewed for small seeds.
    this.generator.jump();
  }

  /** Uniform on [0, 1). */
  uniform(): number {
    return uniformFloat64(this.generator);
  }

  /** The same in steps of 2^-24, at half the cost. */
  coarseUniform(): number {
    return uniformFloat32(this.generator);
  }

  /** Uniform on the whole numbers below `count`. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Exponential with mean 1. */
  exponential(): number {
    return -Math.log(1 - this.uniform());
  }

  /** A new stream. However much it is used, this one's later draws stay the same. */
  fork(): Random {
    return new Random(this.below(2 ** 32));
  }
}
