import { sum } from '../../core/arithmetic.js';
import type { ConditionRank } from '../../core/rank-conditions.js';
import type { Departures, Grid, Pair } from './grid.js';

/** The conditions, of either class, that a rule ranks exactly alike. */
export interface Level {
  /** For a user of each class: the chance to be at this level, and to be no higher. */
  at: Pair<number>;
  atMost: Pair<number>;
  /** The mean mu of such a user. */
  mu: Pair<number>;
}

function byRank(a: ConditionRank, b: ConditionRank): number {
  if (a.index !== b.index) return a.index > b.index ? -1 : 1;
  return b.tieBreak - a.tieBreak;
}

/** Highest first. Conditions that do not reach `kappa` are at no level. */
export function toLevels(ranks: Pair<ConditionRank[]>, kappa: number): Level[] {
  const served = ranks
    .flat()
    .filter(({ index }) => index >= kappa)
    .sort(byRank);
  const distinct = served.filter((rank, at) => at === 0 || byRank(rank, served[at - 1]) !== 0);
  const left: Pair<number> = [1, 1];
  return distinct.map((level) => {
    const result: Level = { at: [0, 0], atMost: [...left], mu: [0, 0] };
    for (const k of [0, 1]) {
      const members = ranks[k].filter((rank) => rank.index >= kappa && byRank(rank, level) === 0);
      result.at[k] = sum(members.map(({ probability }) => probability));
      result.mu[k] =
        sum(members.map(({ probability, mu }) => probability * mu)) / (result.at[k] || 1);
      left[k] = Math.max(0, left[k] - result.at[k]);
    }
    return result;
  });
}

/**
 * A uniform draw among tied users is the first of them in a random order of all users. So, given
 * that nobody is above a level: the first user is at it and wins, or the same holds for the rest.
 */
export function departuresUnder(levels: readonly Level[], grid: Grid): Departures {
  const departures = grid.newDepartures();
  for (const { at, atMost, mu } of levels) {
    const here = at.map((chance, k) => (chance > 0 ? Math.min(1, chance / atMost[k]) : 0));
    const wins = grid.newDepartures();
    grid.forEach((state, counts) => {
      const nobodyAbove = atMost[0] ** counts[0] * atMost[1] ** counts[1];
      for (let winner = 0; winner < 2; winner++) {
        for (let first = 0; first < 2; first++) {
          if (counts[first] === 0) continue;
          const rest = (1 - here[first]) * wins[winner][state - grid.strides[first]];
          const share = counts[first] / (counts[0] + counts[1]);
          wins[winner][state] += share * ((first === winner ? here[first] : 0) + rest);
        }
        departures[winner][state] += nobodyAbove * wins[winner][state] * mu[winner];
      }
    });
  }
  return departures;
}

/** The birth-death sum below ends long before this, unless its class is itself all but unstable. */
const MOST_USERS = 1e6;
const NEGLIGIBLE = 1e-15;

/**
 * Whether the uncut chain is stable. A class with very many users always has one at its top
 * level, and wins every tie there. The other class is served only when it stands higher, and the
 * slots that it leaves must be enough for the crowded class.
 */
export function isStable(levels: readonly Level[], arrivals: Pair<number>): boolean {
  const tops = [0, 1].map((k) => levels.findIndex(({ at }) => at[k] > 0));
  if (tops.some((top, k) => top < 0 && arrivals[k] > 0)) return false;
  const loads = tops.map((top, k) => (arrivals[k] > 0 ? arrivals[k] / levels[top].mu[k] : 0));
  if (sum(loads) > 1 - 1e-9) return false;
  if (tops[0] === tops[1] || loads.includes(0)) return true;

  const [high, low] = tops[0] < tops[1] ? [0, 1] : [1, 0];
  const above = levels.slice(0, tops[low]);
  const ends = (users: number): number =>
    sum(
      above.map(
        ({ at, atMost, mu }) =>
          (atMost[high] ** users - (atMost[high] - at[high]) ** users) * mu[high],
      ),
    );
  let [weight, total, leftOver] = [1, 0, 0];
  for (let users = 0; users < MOST_USERS && weight > NEGLIGIBLE * total; users++) {
    total += weight;
    leftOver += weight * levels[tops[low]].atMost[high] ** users;
    weight *= (arrivals[high] * (1 - ends(users))) / ((1 - arrivals[high]) * ends(users + 1));
  }
  return leftOver / total > loads[low];
}
