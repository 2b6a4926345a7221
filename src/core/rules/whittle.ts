import {
  type CellConfig,
  type ClassOptions,
  DEFAULT_SIZE_BITS,
  type Gamma,
} from '../config/options.js';
import { quote } from '../input-error.js';
import type { Candidate, Rule } from './rule.js';

function gammaFor(user: Candidate, gamma: Gamma): number {
  if (typeof gamma === 'number') return gamma;
  return 1 / (gamma === '1/mean-mu' ? user.meanMu : user.bestMu);
}

/** Proposition 2 proves that equation 4 is an index only in this range. */
function rangeWarnings(config: CellConfig, userClass: ClassOptions): string[] {
  const { gamma = 1, probabilities, meanSizeBits = DEFAULT_SIZE_BITS } = userClass;
  // The reciprocal of a probability is never below mu[best].
  if (typeof gamma !== 'number') return [];
  const reachable = config.ratesBps.filter((_, at) => !probabilities || probabilities[at] > 0);
  const bestMu = (Math.max(...reachable) * config.slotSeconds) / config.bands / meanSizeBits;
  const mostBeta = 1 / (1 + bestMu - gamma);
  if (gamma >= bestMu || config.beta <= mostBeta) return [];
  return [
    `whittle is outside its proven range for class ${quote(userClass.name)}: it needs ` +
      `gamma >= ${bestMu.toPrecision(4)} or beta <= ${mostBeta.toPrecision(4)}, ` +
      `and has gamma ${gamma} and beta ${config.beta}`,
  ];
}

/** The Whittle index under discounting, equation 4. */
export function whittle(config: CellConfig): Rule {
  const { beta } = config;
  const gammas = config.classes.map((userClass) => userClass.gamma);
  return {
    index(user) {
      const gamma = gammaFor(user, gammas[user.classIndex] ?? 1);
      return (user.cost * user.mu * (1 - beta + beta * gamma)) / (1 - beta + beta * user.gain);
    },
    warnings: config.classes.flatMap((userClass) => rangeWarnings(config, userClass)),
  };
}
