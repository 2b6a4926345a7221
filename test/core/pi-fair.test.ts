import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import { PAPER_CELL, lehmer, report, served, shares } from '../support/cells.js';

const rule = 'pi-fair';

/** The longest run of slots in which some user got nothing. */
function longestWait(cell, slots, conditionsAt) {
  const servedAt = new Map();
  let longest = 0;
  for (let slot = 0; slot < slots; slot++) {
    const conditions = conditionsAt(slot);
    const { grants } = cell.step(report(conditions));
    for (const user of Object.keys(conditions).map(Number)) {
      if (!servedAt.has(user)) servedAt.set(user, slot);
      longest = Math.max(longest, slot - servedAt.get(user));
    }
    for (const { user } of grants) servedAt.set(user, slot);
  }
  return longest;
}

describe('a young burst', () => {
  test('has the index of the formula', () => {
    const cell = new Cell({ ...PAPER_CELL, rule });
    const arrivals = [{ user: 1, className: 'two' }];
    // At 204.8 kbit/s, class two gains 0.52 * (614.4 - 204.8) = 212.992 by waiting.
    const first = cell.step(report({ 1: 4 }, { arrivals })).grants[0].index;
    expect(first).toBeCloseTo(204.8 / (212.992 + 0.002 * 204.8), 9);
    // One slot's 0.342016 kbit is an average of 0.0684 kbit/s. It has waited 1 slot of 286.4.
    const second = cell.step(report({ 1: 4 })).grants[0].index;
    expect(second).toBeCloseTo(204.8 / (212.992 + 0.4096 + 0.5 * 0.0684) / (1 - 1 / 286.4), 5);
  });

  test("is ranked as by PI: a weak user at its best goes before a strong one that isn't", () => {
    const arrivals = [
      { user: 1, className: 'one' },
      { user: 2, className: 'two' },
    ];
    expect(served(new Cell({ ...PAPER_CELL, rule }), { 1: 8, 2: 6 }, { arrivals })).toBe(2);
  });

  test('goes before a bulk download at a higher rate', () => {
    const cell = new Cell({ rule });
    shares(cell, 20_000, () => ({ 1: 15 }));
    expect(shares(cell, 100, () => ({ 1: 15, 2: 9 }))).toEqual({ 2: 100 });
  });

  test.each([
    [400, 2],
    [600, 1],
  ])('begins after a pause of over 0.5 s: after %i slots, user %i is first', (pause, first) => {
    const cell = new Cell({ rule });
    const backlogs = (one, two) => ({ backlogBits: [one, two] });
    for (let slot = 0; slot < 20_000; slot++) served(cell, { 1: 15, 2: 15 }, backlogs(1e9, 0));
    for (let slot = 0; slot < pause; slot++) served(cell, { 1: 15, 2: 15 }, backlogs(0, 1e9));
    expect(served(cell, { 1: 15, 2: 15 }, backlogs(1e9, 1e9))).toBe(first);
  });
});

describe.each([
  ['LTE', { slotSeconds: 0.001 }, [15, 10, 5]],
  ['EV-DO', { slotSeconds: 0.00167, rateTable: 'evdo' }, [10, 8, 6]],
  ['NR', { slotSeconds: 0.0005, rateTable: 'nr-256qam', bandwidthHz: 100e6 }, [15, 10, 5]],
])('on %s', (_, options, [near, mid, far]) => {
  const slotsIn = (seconds) => Math.round(seconds / options.slotSeconds);

  test('steady bulk users come to equal shares of the time, which is proportional fairness', () => {
    const cell = new Cell({ ...options, rule });
    const steady = () => ({ 1: near, 2: mid, 3: far });
    shares(cell, slotsIn(100), steady);
    const counts = shares(cell, slotsIn(20), steady);
    for (const user of [1, 2, 3]) expect(counts[user] / slotsIn(20)).toBeCloseTo(1 / 3, 1);
  });

  test('no user in range waits over 0.5 s, while newcomers would take every slot', () => {
    const property = fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(99), (users, seed) => {
      const uniform = lehmer(seed);
      const conditionsAt = (slot) => ({
        ...Array.from({ length: users }, () => (slot < 20 ? near : 1 + Math.floor(2 * uniform()))),
        [100 + Math.floor(slot / slotsIn(0.6))]: near,
      });
      const cell = new Cell({ ...options, rule, staleSeconds: 0.01, expirySeconds: 0.01 });
      const seconds = longestWait(cell, slotsIn(2), conditionsAt) * options.slotSeconds;
      expect(seconds).toBeLessThanOrEqual(0.5);
    });
    fc.assert(property, { seed: 1, numRuns: 5 });
  });
});

test('rates in the table that no user has change nothing', () => {
  const run = (ratesBps) => {
    const [cell, uniform] = [new Cell({ rule, ratesBps }), lehmer(2)];
    const draw = () => Math.floor(3 * uniform());
    return Array.from({ length: 5000 }, () => served(cell, { 1: draw(), 2: draw(), 3: 0 }));
  };
  expect(run([1e6, 2e6, 4e6, 4e8])).toEqual(run([1e6, 2e6, 4e6]));
});

test('in a crowd, waits give way, and force at most a tenth of the slots', () => {
  const probabilities = [0.5, 0.5];
  const classes = [{ name: 'default', probabilities }];
  const cell = new Cell({ rule, ratesBps: [1e3, 1e8], classes });
  const crowd = { ...Array(200).fill(0), 999: 1 };
  // With a patience of 0.5 s, 200 users in a fade would take 40%.
  expect(shares(cell, 10_000, () => crowd)[999]).toBeGreaterThan(9000);
});
