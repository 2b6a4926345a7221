import { describe, expect, test } from 'vitest';
import { rankConditions } from '../../src/core/rank-conditions.js';
import { Cell, simulate } from '../../src/index.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { type Policy, createOfflineCell } from '../../src/sim/run-setup.js';

/** Every (class, condition), ranked by the rule. */
async function ranks(scenario: string, policy: Policy, load = 0.75) {
  const cell = createOfflineCell((await findScenario(scenario))(load), {
    ...policy,
    knowledge: 'known',
  });
  return rankConditions(cell.snapshot());
}

/** For each pair of a class-1 and a class-2 condition, which is served: 1, -1, or 0 for a tie. */
async function choices(scenario: string, policy: Policy, load?: number) {
  const [first, second] = await ranks(scenario, policy, load);
  const order = (a: number, b: number) =>
    a === b || Math.abs(a / b - 1) < 1e-12 ? 0 : Math.sign(a - b);
  return first.map((a) =>
    second.map((b) => order(a.index, b.index) || order(a.tieBreak, b.tieBreak)),
  );
}

/** The price at which serving and waiting are equally good for one user, by value iteration. */
function bruteForceIndex(
  mu: number[],
  q: number[],
  cost: number,
  beta: number,
  gamma: number,
  state: number,
) {
  const advantage = (price: number) => {
    const serve = (n: number, later: number) =>
      -cost * (gamma - mu[n]) - price + beta * (1 - mu[n]) * later;
    const wait = (later: number) => -cost * gamma + beta * later;
    let later = 0;
    for (let round = 0; round < 4000; round++) {
      later = q.reduce(
        (sum, chance, n) => sum + chance * Math.max(serve(n, later), wait(later)),
        0,
      );
    }
    return serve(state, later) - wait(later);
  };
  let [low, high] = [0, 1000];
  while (high - low > 1e-9)
    [low, high] =
      advantage((low + high) / 2) > 0 ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}

test.each([
  [0.99, 1],
  [0.9, 0.5],
  [0.5, 0],
  [0.95, 7],
])('equation 4 is the Whittle index, at beta %f and gamma %f', (beta, gamma) => {
  const [mu, q] = [
    [0.02, 0.1, 0.15, 0.4],
    [0.1, 0.4, 0.3, 0.2],
  ];
  const classes = [{ name: 'a', cost: 3, meanSizeBits: 1, probabilities: q, gamma }];
  const cell = new Cell({ rule: 'whittle', beta, slotSeconds: 1, ratesBps: mu, classes });
  for (const { condition, index } of rankConditions(cell.snapshot())[0]) {
    expect(index).toBeCloseTo(bruteForceIndex(mu, q, 3, beta, gamma, condition), 6);
  }
});

test('beta 0 gives c-mu', async () => {
  expect(await ranks('paper-2', { rule: 'whittle', beta: 0 })).toEqual(
    await ranks('paper-2', { rule: 'cmu' }),
  );
});

test.each(['whittle', 'pi'])('with constant rates, %s serves in the order of c-mu', (rule) => {
  const constant = (name: string, cost: number, at: number) => ({
    name,
    cost,
    probabilities: [0, 1, 2].map((n) => +(n === at)),
  });
  const classes = [constant('a', 5, 0), constant('b', 1, 1), constant('c', 2, 2)];
  const cell = new Cell({ rule, ratesBps: [5e5, 2e6, 3e6], classes });
  const arrivals = classes.map(({ name }, user) => ({ user, className: name }));
  const order = [
    cell.step({ slot: 0, arrivals, users: [0, 1, 2], conditions: [0, 1, 2] }).grants[0].user,
  ];
  while (order.length < 3)
    order.push(cell.step({ slot: 0, departures: order, users: [], conditions: [] }).grants[0].user);
  // c times the rate is 5, 2 and 6.
  expect(order).toEqual([2, 0, 1]);
});

test.each(['paper-1', 'paper-2'])(
  "beta near 1 gives PI's order in %s, and beta 0.5 does not",
  async (scenario) => {
    const pi = await choices(scenario, { rule: 'pi' });
    expect(await choices(scenario, { rule: 'whittle', beta: 1 - 1e-7 })).toEqual(pi);
    expect(await choices(scenario, { rule: 'whittle', beta: 0.5 }, 0.65)).not.toEqual(
      await choices(scenario, { rule: 'pi' }, 0.65),
    );
  },
);

test.each(['pi', 'rb', 'pb', 'sb'])(
  'in a symmetric system, %s serves the higher condition',
  async (rule) => {
    const expected = [0, 1, 2, 3, 4].map((a) => [0, 1, 2, 3, 4].map((b) => Math.sign(a - b)));
    // Only PI breaks the tie between two best conditions, by c-mu.
    if (rule === 'pi') expected[4][4] = 1;
    expect(await choices('symmetric', { rule })).toEqual(expected);
  },
);

test('NA equals RB in paper-1', async () => {
  expect(await choices('paper-1', { rule: 'na' })).toEqual(
    await choices('paper-1', { rule: 'rb' }),
  );
});

describe('in paper-1 at load 0.95', () => {
  const run = (rule: string) =>
    simulate({ scenario: 'paper-1', load: 0.95, rule, knowledge: 'known', slots: 5e5 });

  test.each(['rb', 'cmu'])('%s diverges, and the run ends early', async (rule) => {
    const result = await run(rule);
    expect(result).toMatchObject({ stable: false, endedEarly: true });
    expect(result.slots).toBeLessThan(5e5);
  });

  test.each(['pi', 'sb', 'pb'])('%s does not', async (rule) => {
    expect(await run(rule)).toMatchObject({ stable: true, slots: 5e5 });
  });
});
