import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { solve } from '../../src/sim/exact/solve.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { tempFile } from '../support/files.js';

const at = async (source: string, load?: number) => (await findScenario(source))(load);
const total = ({ meanUsers }) => meanUsers[0] + meanUsers[1];

/** Two classes with constant rates: mu is 0.5 and 0.25. */
const constantRates = (first: string, second: string, more = '') =>
  tempFile(`
slot_seconds: 1
rates_bps: [1, 2]
${more}
classes:
  - { name: a, mean_size_bits: 4, probabilities: [0, 1], ${first} }
  - { name: b, mean_size_bits: 4, probabilities: [1, 0], ${second} }`);

test('a class with priority is a Geo/Geo/1 queue, with mean lambda (1 - lambda) / (mu - lambda)', async () => {
  const scenario = await at(constantRates('arrival_probability: 0.2', 'arrival_probability: 0.05'));
  expect(solve(scenario, { rule: 'cmu' }).meanUsers[0]).toBeCloseTo(0.16 / 0.3, 6);
});

test('with constant rates the optimum is c-mu, here with the slower class first', async () => {
  const scenario = await at(
    constantRates('arrival_probability: 0.2', 'arrival_probability: 0.05, cost: 3'),
  );
  expect(solve(scenario, { rule: 'optimal' }).meanUsers[1]).toBeCloseTo((0.05 * 0.95) / 0.2, 5);
});

test.each([
  ['paper-1', 0.75, 'pi', 4.7607],
  ['paper-1', 0.75, 'optimal', 4.7601],
  ['paper-1', 0.75, 'cmu', 8.6034],
  ['paper-1', 0.75, 'sb', 6.2695],
  ['paper-2', 0.55, 'optimal', 1.788],
])('%s at %f under %s has the independently computed mean %f', async (name, load, rule, mean) => {
  expect(total(solve(await at(name, load), { rule }))).toBeCloseTo(mean, 3);
});

test.each([
  ['rb', 0.848],
  ['cmu', 0.848],
  ['pi', 1],
])('%s is unstable in paper-1 at %f', async (rule, load) => {
  expect(solve(await at('paper-1', load), { rule })).toMatchObject({
    stable: false,
    meanUsers: null,
  });
});

test('just inside its stable range RB outgrows any cut, and the solver says so', async () => {
  expect(solve(await at('paper-1', 0.8465), { rule: 'rb' })).toMatchObject({
    stable: true,
    cutMatters: true,
  });
  expect(solve(await at('paper-1', 0.8), { rule: 'rb' })).toMatchObject({
    stable: true,
    cutMatters: false,
  });
});

test.each([
  ['pi', 0.85],
  ['sb', 0.65],
  ['rb', 0.65],
])('simulating %s at %f agrees within its interval', async (rule, load) => {
  const exact = solve(await at('paper-1', load), { rule });
  const { meanUsers, ci95 } = await simulate({
    scenario: 'paper-1',
    load,
    rule,
    knowledge: 'known',
    slots: 400_000,
  });
  expect(Math.abs(meanUsers - total(exact))).toBeLessThan(ci95);
  expect(ci95).toBeLessThan(0.15 * meanUsers);
});

describe('a fixed set of jobs', () => {
  test('costs what a count by hand gives, exactly and in simulation', async () => {
    // Two jobs of 2 slots, then one of 4: they end at 2, 4 and 8.
    const scenario = constantRates('jobs: 2', 'jobs: 1', 'rounds: 5000');
    expect(solve(await at(scenario), { rule: 'pi' }).holdingCost).toBeCloseTo(14, 9);
    const { holdingCost, completed } = await simulate({ scenario, knowledge: 'known' });
    expect(completed).toBe(15_000);
    expect(Math.abs(holdingCost.mean - 14)).toBeLessThan(2 * holdingCost.ci95);
  });

  test('with one job of each class, NA is the optimum and PI is not', async () => {
    const paper = await at('paper-1');
    const scenario = {
      ...paper,
      classes: paper.classes.map((each) => ({ ...each, arrivalProbability: 0, jobs: 1 })),
    };
    const [optimal, na, pi] = ['optimal', 'na', 'pi'].map(
      (rule) => solve(scenario, { rule }).holdingCost,
    );
    expect(na).toBeCloseTo(optimal, 6);
    expect(pi).toBeGreaterThan(optimal + 0.1);
  });
});

test('what has no exact chain is refused', async () => {
  const scenario = await at('paper-1');
  for (const rule of ['pf', 'rr', 'pi-fair', 'pi-size'])
    expect(() => solve(scenario, { rule })).toThrow('keeps a history');
  expect(() => solve({ ...scenario, classes: scenario.classes.slice(1) }, {})).toThrow(
    'exactly two classes',
  );
  const drained = (await findScenario('paper-1', { sizes: 'pareto' }))();
  expect(() => solve(drained, {})).toThrow('--sizes coin');
});
