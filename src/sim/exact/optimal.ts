import type { ConditionRank } from '../../core/rank-conditions.js';
import { Chain } from './chain.js';
import type { Departures, Grid } from './grid.js';
import type { ExactModel } from './model.js';

const MOST_ROUNDS = 20;
/** Policy iteration has settled when its choices change on less than this share of departures. */
const SETTLED = 1e-9;
/** Beyond this share of a cut, the first policy stays, so that losing arrivals there never pays. */
const FREE_SHARE = 0.6;

/** Only a class's best user matters. For each count of users: the chance of each mu being its best. */
function bestOfMany(
  ranks: readonly ConditionRank[],
  cut: number,
): { mu: number; chance: number }[][] {
  const bestFirst = ranks.toSorted((a, b) => b.mu - a.mu);
  return Array.from({ length: cut + 1 }, (_, users) => {
    let atMost = 1;
    const outcomes = bestFirst.map(({ mu, probability }) => {
      const before = atMost ** users;
      atMost = Math.max(0, atMost - probability);
      return { mu, chance: before - atMost ** users };
    });
    return [...outcomes, { mu: 0, chance: atMost ** users }].filter(({ chance }) => chance > 0);
  });
}

/** Policy iteration for the least mean holding cost, starting from the policy that gave `start`. */
export function optimalChain(
  grid: Grid,
  model: ExactModel,
  start: { chain: Chain; departures: Departures },
): Chain {
  const { arrivals, costs, ranks } = model;
  const best = [0, 1].map((k) => bestOfMany(ranks[k], grid.cuts[k]));
  const free = grid.cuts.map((cut, k) => (arrivals[k] > 0 ? FREE_SHARE * cut : cut));
  const { departures } = start;
  let { chain } = start;

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const relative = chain.relativeCosts(costs);
    const shares = chain.stationary();
    const ahead = new Float64Array(grid.size);
    grid.forEach((state, counts) =>
      chain.afterArrivals(counts, (next, chance) => (ahead[state] += chance * relative[next])),
    );

    let change = 0;
    grid.forEach((state, counts) => {
      if (counts[0] > free[0] || counts[1] > free[1]) return;
      const saved = counts.map((users, k) =>
        users ? ahead[state] - ahead[state - grid.strides[k]] : 0,
      );
      const ends = [0, 0];
      for (const first of best[0][counts[0]]) {
        for (const second of best[1][counts[1]]) {
          const chance = first.chance * second.chance;
          if (second.mu === 0 || first.mu * saved[0] > second.mu * saved[1])
            ends[0] += chance * first.mu;
          else ends[1] += chance * second.mu;
        }
      }
      // With no arrivals the chain ends up empty, so every state counts alike.
      const weight = arrivals[0] + arrivals[1] > 0 ? shares[state] : 1;
      for (const k of [0, 1]) {
        change += weight * Math.abs(ends[k] - departures[k][state]);
        departures[k][state] = ends[k];
      }
    });
    if (change <= SETTLED * (arrivals[0] + arrivals[1])) break;
    chain = new Chain(grid, arrivals, departures);
  }
  return chain;
}
