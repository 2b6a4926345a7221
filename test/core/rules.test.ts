import { describe, expect, test } from 'vitest';
import { RULE_NAMES } from '../../src/core/rules/registry.js';
import { Cell, type CellOptions } from '../../src/index.js';
import {
  CLASS_1_Q,
  CLASS_2_Q,
  PAPER_CELL,
  drawFrom,
  lehmer,
  report,
  served,
  shares,
} from '../support/cells.js';

const BOTH = [
  { user: 1, className: 'one' },
  { user: 2, className: 'two' },
];
const LEARNING = {
  ...PAPER_CELL,
  classes: PAPER_CELL.classes.map((each) => ({ ...each, probabilities: [] })),
};

describe.each(RULE_NAMES)('every rule: %s', (rule) => {
  describe.each([
    ['known', PAPER_CELL],
    ['learned', LEARNING],
  ])('q %s', (_, options) => {
    const run = (bands: number) => {
      const cell = new Cell({ ...options, rule, bands, seed: 3 });
      const uniform = lehmer(1);
      return Array.from({ length: 600 }, (_, slot) => {
        const bandConditions = [CLASS_1_Q, CLASS_2_Q].flatMap((q) =>
          Array.from({ length: bands }, () => drawFrom(q, uniform)),
        );
        const sent = {
          slot,
          arrivals: slot === 0 ? BOTH : [],
          users: [1, 2],
          conditions: [],
          bandConditions,
        };
        return { bandConditions, grants: cell.step(sent).grants };
      });
    };

    test.each([1, 4])(
      'grants each of %i bands once, at the reported condition, to both users in time',
      (bands) => {
        const slots = run(bands);
        for (const { bandConditions, grants } of slots) {
          expect(grants.map(({ band }) => band)).toEqual(bands === 1 ? [undefined] : [0, 1, 2, 3]);
          for (const { user, band = 0, condition, index } of grants) {
            expect(condition).toBe(bandConditions[(user - 1) * bands + band]);
            expect(index).toBeGreaterThanOrEqual(0);
          }
        }
        expect(new Set(slots.map(({ grants }) => grants[0].user))).toEqual(new Set([1, 2]));
      },
    );

    test('is repeatable', () => expect(run(2)).toEqual(run(2)));
  });

  test('never serves rate 0 or an empty backlog, and serves a user that comes out of rate 0', () => {
    const cell = new Cell({ rule });
    for (let slot = 0; slot < 300; slot++) expect(served(cell, { 1: 0, 2: 0 })).toBeUndefined();
    const [grant] = cell.step(report({ 1: 4, 2: 9 }, { backlogBits: [5, 0] })).grants;
    expect(grant.user).toBe(1);
    expect(grant.index).not.toBeNaN();
  });
});

function indices(options: CellOptions, className: string, conditions: number[]) {
  const cell = new Cell({ ...PAPER_CELL, ...options });
  cell.step(report({}, { arrivals: [{ user: 1, className }] }));
  return conditions.map((condition) => cell.step(report({ 1: condition })).grants[0].index);
}

const near = (values: number[]) =>
  values.map((value) => (value === Infinity ? value : expect.closeTo(value, 5)));

test.each([
  ['pi', [0.149364, 0.347222, 2.083333, 11.111111, Infinity], [0.342157, 0.961538, Infinity]],
  ['rb', [0.129953, 0.2594, 0.7782, 1.556401, 3.112801], [0.254931, 0.508868, 1.526604]],
  ['whittle', [0.079275, 0.170935, 0.67803, 1.697993, 4.001357], [0.112617, 0.248226, 1.000339]],
  ['pb', [0.041748, 1 / 12, 0.25, 0.5, 1], [0.166992, 1 / 3, 1]],
  ['sb', [0.05, 0.28, 0.7, 0.91, 1], [0.15, 0.48, 1]],
])('%s has the reference indices in paper-1', (rule, first, second) => {
  expect(indices({ rule }, 'one', [2, 4, 6, 8, 10])).toEqual(near(first));
  expect(indices({ rule }, 'two', [2, 4, 6])).toEqual(near(second));
});

test.each(['sb', 'pb'])('%s gives exactly the cost in the best condition', (rule) => {
  expect([...indices({ rule }, 'one', [10]), ...indices({ rule }, 'two', [6])]).toEqual([1, 1]);
});

test('pi puts a best condition before any other, and breaks ties among them by c-mu', () => {
  const cell = new Cell(PAPER_CELL);
  expect(served(cell, { 1: 8, 2: 6 }, { arrivals: BOTH })).toBe(2);
  expect(served(cell, { 1: 10, 2: 6 })).toBe(1);
  const [one, two] = PAPER_CELL.classes;
  const largeFirst = new Cell({
    ...PAPER_CELL,
    classes: [{ ...one, meanSizeBits: 5 * 102_570 }, two],
  });
  expect(served(largeFirst, { 1: 10, 2: 6 }, { arrivals: BOTH })).toBe(2);
});

describe('whittle', () => {
  const withGamma = (gamma, beta) => ({
    rule: 'whittle',
    beta,
    classes: [{ ...PAPER_CELL.classes[0], gamma }],
  });

  test('warns only outside its proven range', () => {
    // mu[best] is 0.04, so with gamma 0 the range ends at beta 0.9615.
    const warnings = (gamma, beta) =>
      new Cell({ ...PAPER_CELL, ...withGamma(gamma, beta) }).rule.warnings;
    expect(warnings(0, 0.97)).toEqual([expect.stringContaining('beta <= 0.9615')]);
    expect([warnings(0, 0.96), warnings(0.05, 0.999), warnings('1/best-mu', 0.999)].flat()).toEqual(
      [],
    );
  });

  test.each([
    ['1/mean-mu', 'rb'],
    ['1/best-mu', 'pb'],
  ])('with gamma %s is near %s', (gamma, rule) => {
    // At beta 1/2, equation 4 is c * mu * (1 + gamma) / (1 + gain), and gamma is large and gain small.
    const theirs = indices({ rule }, 'one', [2, 6, 10]);
    indices(withGamma(gamma, 0.5), 'one', [2, 6, 10]).forEach((index, at) => {
      expect(Math.abs(index / theirs[at] - 1)).toBeLessThan(0.041);
    });
  });
});

test.each([1, 2, 100])(
  'pf is the rate over its average in a window of %i slots',
  (pfWindowSlots) => {
    const cell = new Cell({ rule: 'pf', pfWindowSlots, ratesBps: [1e6, 3e6] });
    const uniform = lehmer(2);
    let average = 0;
    for (let slot = 0; slot < 1000; slot++) {
      const [{ index, rateBps }] = cell.step(report({ 1: +(uniform() < 0.5) })).grants;
      // Alone in the cell, its equal share is the whole rate.
      average = (slot === 0 ? rateBps : average) * (1 - 1 / pfWindowSlots);
      expect(index / (rateBps / Math.max(1, average))).toBeCloseTo(1, 9);
      average += rateBps / pfWindowSlots;
    }
  },
);

test('rr takes turns, whatever the channel', () => {
  const counts = shares(new Cell({ rule: 'rr' }), 3000, () => ({ 1: 1, 2: 8, 3: 15 }));
  for (const user of [1, 2, 3]) expect(Math.abs(counts[user] - 1000)).toBeLessThanOrEqual(1);
});

describe('pi-size', () => {
  const sized = () => new Cell({ ...PAPER_CELL, rule: 'pi-size' });

  test('without sizes, is pi', () => {
    const run = (rule: string) => {
      const [cell, uniform] = [new Cell({ rule }), lehmer(4)];
      const cqi = () => 5 + Math.floor(6 * uniform());
      return Array.from({ length: 500 }, () => cell.step(report({ 1: cqi(), 2: cqi(), 3: cqi() })));
    };
    expect(run('pi-size')).toEqual(run('pi'));
  });

  test('prefers the shorter backlog, but never to a best condition', () => {
    const cell = sized();
    expect(served(cell, { 1: 6, 2: 4 }, { arrivals: BOTH, backlogBits: [1e6, 1e6] })).toBe(1);
    expect(served(cell, { 1: 6, 2: 4 }, { backlogBits: [1e6, 1e4] })).toBe(2);
    expect(served(cell, { 1: 8, 2: 6 }, { backlogBits: [1, 1e12] })).toBe(2);
  });

  test('takes what was granted off an announced size', () => {
    const cell = sized();
    const arrivals = [
      { user: 1, className: 'two', sizeBits: 50_000 },
      { user: 2, className: 'two', sizeBits: 45_000 },
    ];
    cell.step(report({}, { arrivals }));
    // Five slots at 614.4 kbit/s carry 5130 bits.
    shares(cell, 5, () => ({ 1: 6 }));
    expect(served(cell, { 1: 6, 2: 6 })).toBe(1);
  });
});

test("a rule of one's own ranks, and a NaN index is passed over", () => {
  const worstFirst = { index: (user) => (user.user === 3 ? NaN : 1 / user.rateBps) };
  expect(served(new Cell({ rule: worstFirst }), { 1: 9, 2: 4, 3: 1 })).toBe(2);
});
