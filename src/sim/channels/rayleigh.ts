import type { Random } from '../../core/random.js';
import {
  conditionForRate,
  efficiencyForSinr,
  sinrForEfficiency,
} from '../../core/config/rate-tables.js';
import { type ChannelModel, type Fading, independentBands } from './channel.js';

export interface RayleighSpec {
  meanSnrDb: number;
  dopplerHz: number;
  /** Turns spectral efficiency into a rate. */
  bandwidthHz: number;
}

/** With this many paths the power is within 1% of exponential in distribution. */
const PATHS = 32;

/** A finite sum of paths all but never goes further into the tail than this. */
const LEAST_REACHABLE = 1e-6;

/** Clarke's model: equal paths from all directions, each turning at its own Doppler shift. */
class PathSum {
  private readonly real = new Float64Array(PATHS);
  private readonly imaginary = new Float64Array(PATHS);
  private readonly turnReal = new Float64Array(PATHS);
  private readonly turnImaginary = new Float64Array(PATHS);

  constructor(random: Random, mostRadiansPerSlot: number) {
    for (let path = 0; path < PATHS; path++) {
      const phase = 2 * Math.PI * random.uniform();
      const turn = mostRadiansPerSlot * Math.cos((Math.PI * (path + random.uniform())) / PATHS);
      this.real[path] = Math.cos(phase);
      this.imaginary[path] = Math.sin(phase);
      this.turnReal[path] = Math.cos(turn);
      this.turnImaginary[path] = Math.sin(turn);
    }
  }

  /** The next slot's power, with mean 1. */
  nextPower(): number {
    const { real, imaginary, turnReal, turnImaginary } = this;
    let sumReal = 0;
    let sumImaginary = 0;
    for (let path = 0; path < PATHS; path++) {
      const x = real[path];
      const y = imaginary[path];
      sumReal += real[path] = x * turnReal[path] - y * turnImaginary[path];
      sumImaginary += imaginary[path] = x * turnImaginary[path] + y * turnReal[path];
    }
    return (sumReal * sumReal + sumImaginary * sumImaginary) / PATHS;
  }
}

export function rayleighModel(
  { meanSnrDb, dopplerHz, bandwidthHz }: RayleighSpec,
  cell: { ratesBps: readonly number[]; bands: number; slotSeconds: number },
): ChannelModel {
  const meanSnr = 10 ** (meanSnrDb / 10);
  const chanceOfAtLeast = (rateBps: number): number =>
    Math.exp(-sinrForEfficiency(rateBps / bandwidthHz) / meanSnr);
  const [lowest, ...higher] = [...new Set(cell.ratesBps)].sort((a, b) => a - b);
  const rungs = [lowest, ...higher.filter((rate) => chanceOfAtLeast(rate) >= LEAST_REACHABLE)];
  const highest = rungs[rungs.length - 1];

  const probabilities = cell.ratesBps.map(() => 0);
  rungs.forEach((rate, rung) => {
    const from = rung === 0 ? 1 : chanceOfAtLeast(rate);
    const to = rate === highest ? 0 : chanceOfAtLeast(rungs[rung + 1]);
    probabilities[conditionForRate(cell.ratesBps, rate)] = from - to;
  });

  return independentBands(probabilities, cell.bands, (random): Fading => {
    const paths = new PathSum(random, 2 * Math.PI * dopplerHz * cell.slotSeconds);
    return {
      next() {
        const rateBps = efficiencyForSinr(meanSnr * paths.nextPower()) * bandwidthHz;
        return conditionForRate(cell.ratesBps, Math.min(Math.max(rateBps, lowest), highest));
      },
    };
  });
}
