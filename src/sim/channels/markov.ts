import { normalized } from '../../core/arithmetic.js';
import type { Random } from '../../core/random.js';
import { type ChannelModel, type Fading, independentBands } from './channel.js';

/** Draws positions with the given probabilities. */
class Categorical {
  private readonly outcomes: number[];
  private readonly upTo: number[];

  constructor(probabilities: readonly number[]) {
    const shares = normalized(probabilities);
    let total = 0;
    this.outcomes = [...shares.keys()].filter((outcome) => shares[outcome] > 0);
    this.upTo = this.outcomes.map((outcome) => (total += shares[outcome]));
  }

  draw(random: Random): number {
    const point = random.coarseUniform();
    // Counting without a branch is faster than a search that the processor cannot predict.
    let passed = 0;
    for (let at = 0; at < this.upTo.length - 1; at++) passed += +(point >= this.upTo[at]);
    return this.outcomes[passed];
  }
}

/** The paper's channel: a fresh draw in every slot. */
export function independentModel(probabilities: readonly number[], bands: number): ChannelModel {
  const conditions = new Categorical(probabilities);
  return independentBands(normalized(probabilities), bands, (random) => ({
    next: () => conditions.draw(random),
  }));
}

/** Enough squarings to cover 2^48 slots. */
const SQUARINGS = 48;

/** Row n is where a chain that starts in state n spends its time in the long run. */
export function longRunShares(transitions: readonly (readonly number[])[]): number[][] {
  // Staying put half of the time keeps the shares, and makes a periodic chain converge too.
  let power = transitions.map((row, from) =>
    normalized(row).map((chance, to) => (chance + +(from === to)) / 2),
  );
  for (let round = 0; round < SQUARINGS; round++) {
    const half = power;
    power = half.map((row) =>
      normalized(
        row.map((_, to) => row.reduce((sum, chance, via) => sum + chance * half[via][to], 0)),
      ),
    );
  }
  return power;
}

/** A Markov chain whose state n shows `conditions[n]`. Each flow starts in the steady state. */
export function markovModel(
  conditions: readonly number[],
  transitions: readonly (readonly number[])[],
  cell: { ratesBps: readonly number[]; bands: number },
): ChannelModel {
  const steady = longRunShares(transitions)[0];
  const probabilities = cell.ratesBps.map(() => 0);
  steady.forEach((share, state) => (probabilities[conditions[state]] += share));
  const start = new Categorical(steady);
  const moves = transitions.map((row) => new Categorical(row));
  return independentBands(probabilities, cell.bands, (random): Fading => {
    let state = start.draw(random);
    return { next: () => conditions[(state = moves[state].draw(random))] };
  });
}
