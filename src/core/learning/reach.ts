// PI's priority hangs on which condition is a user's best, so what is rare at the top matters most.

/** Top conditions rarer than this are out of reach: false reports, or what is left of a past. */
const LEAST_REACHABLE = 5e-4;
/** With room for rounding, since the bands of a report share its weight. */
export const ONE_REPORT = 1.0001;

/** `sum` goes through an iterator, which here would slow a cell by about 4%. */
function totalOf(weights: Float64Array): number {
  let total = 0;
  for (let at = 0; at < weights.length; at++) total += weights[at];
  return total;
}

/** Zeroes as many top conditions as weigh less than `most` together, and returns their weight. */
function dropTop(weights: Float64Array, bestFirst: ArrayLike<number>, most: number): number {
  let dropped = 0;
  for (let rung = 0; dropped + weights[bestFirst[rung]] < most; rung++) {
    dropped += weights[bestFirst[rung]];
    weights[bestFirst[rung]] = 0;
  }
  return dropped;
}

/** A top that one report alone vouches for may be false. Returns the count of the rest. */
export function dropLoneTop(counts: Float64Array, bestFirst: ArrayLike<number>): number {
  const total = totalOf(counts);
  return total < 1.5 * ONE_REPORT ? total : total - dropTop(counts, bestFirst, ONE_REPORT);
}

/** Turns weights into probabilities, without the top conditions that are out of reach. */
export function keepReachable(weights: Float64Array, bestFirst: ArrayLike<number>): void {
  const total = totalOf(weights);
  if (total === 0) return;
  const scale = 1 / (total - dropTop(weights, bestFirst, LEAST_REACHABLE * total));
  for (let at = 0; at < weights.length; at++) weights[at] *= scale;
}
