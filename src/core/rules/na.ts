import { sum } from '../arithmetic.js';
import type { ClassModel, Rule } from './rule.js';

/** Policy iteration ends after a handful of rounds; this only bounds it. */
const MOST_ROUNDS = 50;

/** The expected cost of a user who has the cell to itself. */
function costAlone({ cost, mu, q }: ClassModel): number {
  return cost / sum(q.map((probability, condition) => probability * mu[condition]));
}

/**
 * With one user of each class, the expected cost V solves
 *   V = c1 + c2 + E[min over k of (mu_k * V_other + (1 - mu_k) * V)].
 * So the best policy serves the highest mu_k * (V - V_other). Returns those two savings.
 */
function savings(first: ClassModel, second: ClassModel): number[] {
  const [afterFirst, afterSecond] = [costAlone(second), costAlone(first)];
  let both = 2 * (afterFirst + afterSecond);
  for (let round = 0, before = NaN; round < MOST_ROUNDS && both !== before; round++) {
    let [firstEnds, secondEnds] = [0, 0];
    first.q.forEach((qFirst, n) =>
      second.q.forEach((qSecond, m) => {
        if (first.mu[n] * (both - afterFirst) >= second.mu[m] * (both - afterSecond)) {
          firstEnds += qFirst * qSecond * first.mu[n];
        } else {
          secondEnds += qFirst * qSecond * second.mu[m];
        }
      }),
    );
    before = both;
    const later = firstEnds * afterFirst + secondEnds * afterSecond;
    both = (first.cost + second.cost + later) / (firstEnds + secondEnds);
  }
  return [both - afterFirst, both - afterSecond];
}

/** No arrivals (section 7): the optimal policy for one user of each of two classes. */
export function na(): Rule {
  let savingPerCost = [1, 1];
  return {
    mostClasses: 2,
    prepare(classes) {
      if (classes.length < 2) return;
      const found = savings(classes[0], classes[1]).map((saving, k) => saving / classes[k].cost);
      // Until both classes have shown a usable condition there is nothing to solve: stay with c-mu.
      if (found.every(Number.isFinite)) savingPerCost = found;
    },
    index: (user) => user.cost * user.mu * savingPerCost[user.classIndex],
  };
}
