import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RULE_NAMES } from '../../src/core/rules/registry.js';
import { Cell } from '../../src/index.js';
import { report, served, shares } from '../support/cells.js';

const onBands = (rows: Record<number, number[]>, rest = {}) => ({
  slot: 0,
  users: Object.keys(rows).map(Number),
  conditions: [],
  bandConditions: Object.values(rows).flat(),
  ...rest,
});
const brief = ({ grants }) => grants.map(({ user, band, rateBps }) => [band, user, rateBps]);

describe.each(RULE_NAMES)('every rule: %s', (rule) => {
  test('leaves busy bands and blocked users alone, who still wait and are learned from', () => {
    const cell = new Cell({ rule, bands: 3 });
    const { grants } = cell.step(report({ 1: 15, 2: 4 }, { busyBands: [1], blockedUsers: [1, 9] }));
    expect(grants.map(({ user, band }) => `${band}:${user}`)).toEqual(['0:2', '2:2']);
    expect(cell.step(report({ 1: 15, 2: 4 }, { busyBands: [2, 0, 1] })).grants).toEqual([]);
    expect(cell.snapshot().queueLength).toBe(2);
    expect(cell.snapshot().classes[0].q[15]).toBeCloseTo(0.5, 3);
    expect(cell.step(report({}, { blockedUsers: [2] })).grants).toHaveLength(3);
  });

  test('favours the user that costs more, until the costs are replaced', () => {
    const cell = new Cell({ rule });
    for (const [costs, favoured] of [
      [[1, 9], 2],
      [[9, 1], 1],
    ]) {
      cell.step(report({ 1: 9, 2: 9 }, { costs }));
      expect(shares(cell, 2000, () => ({ 1: 9, 2: 9 }))[favoured]).toBeGreaterThan(1600);
    }
  });

  test('stops serving a backlog that was granted in full, until it is reported again', () => {
    const cell = new Cell({ rule });
    expect(served(cell, { 1: 15 }, { backlogBits: [16] })).toBe(1);
    expect(shares(cell, 600, () => ({ 2: 3 }))).toEqual({ 2: 600 });
    expect(cell.snapshot()).toMatchObject({ queueLength: 1, attachedUsers: 2 });
    expect(served(cell, { 1: 15, 2: 3 }, { backlogBits: [16, 0] })).toBe(1);
  });

  test("with a shared MCS, gives a user's bands the rate of its worst, and they carry more than the best alone", () => {
    const rates = [0, 6, 12, 24, 30, 60];
    const row = fc.array(fc.nat(5), { minLength: 6, maxLength: 6 });
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), (rows) => {
      const cell = new Cell({ rule, bands: 6, sharedMcs: true, ratesBps: rates });
      const { grants } = cell.step(onBands({ ...rows }));
      expect(new Set(grants.map(({ band }) => band)).size).toBe(grants.length);
      expect(grants.length > 0).toBe(rows.flat().some((condition) => condition > 0));
      rows.forEach((conditions, user) => {
        const own = grants.filter((grant) => grant.user === user);
        const held = own.map(({ band }) => rates[conditions[band]] / 6).sort((a, b) => b - a);
        for (const { rateBps } of own) expect(rateBps).toBe(held.at(-1));
        if (held.length > 1) expect(held.length * held.at(-1)).toBeGreaterThan(held[0]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe('a shared MCS', () => {
  // Over 3 bands, a condition's rate on one band is its number.
  const cell = () =>
    new Cell({
      rule: 'cmu',
      bands: 3,
      sharedMcs: true,
      ratesBps: [...Array(11).keys()].map((at) => 3 * at),
    });

  test('takes a band that lowers the rate but adds to the block, and leaves one that shrinks it', () => {
    // 10, then 2 * 8 = 16, but 3 * 5 = 15.
    expect(brief(cell().step(onBands({ 1: [8, 5, 10] })))).toEqual([
      [0, 1, 8],
      [2, 1, 8],
    ]);
  });

  test('takes several poorer bands together, where one alone would add nothing', () => {
    // 2 * 5 = 10 is no more than 10, but 3 * 5 = 15 is.
    expect(brief(cell().step(onBands({ 1: [5, 10, 5] })))).toEqual([
      [0, 1, 5],
      [1, 1, 5],
      [2, 1, 5],
    ]);
  });

  test('ranks those by what each adds on average', () => {
    // User 1's two add (3 * 6 - 10) / 2 = 4 each.
    const winners = (other) =>
      cell()
        .step(onBands({ 1: [10, 6, 6], 2: [0, other, other] }))
        .grants.map(({ user }) => user);
    expect(winners(3)).toEqual([1, 1, 1]);
    expect(winners(5)).toEqual([1, 2, 2]);
  });

  test('takes no more of them than the backlog needs', () => {
    const slot = { ...onBands({ 1: [10, 8, 8] }), backlogBits: [0.015] };
    expect(brief(cell().step(slot))).toEqual([
      [0, 1, 8],
      [1, 1, 8],
    ]);
  });

  test('ranks a band by what it adds', () => {
    // Band 1 adds 2 * 7 - 10 = 4 for user 1, and 5 for user 2.
    expect(brief(cell().step(onBands({ 1: [10, 7, 0], 2: [0, 5, 0] })))).toEqual([
      [0, 1, 10],
      [1, 2, 5],
    ]);
  });
});

describe('delivered bits', () => {
  test('count in place of grants in the total', () => {
    const cell = new Cell({ ratesBps: [1e6] });
    for (const bits of [0, 300, 0, 400])
      cell.step(report({ 1: 0 }, { backlogBits: [1e6], deliveredBits: [bits] }));
    expect(cell.snapshot()).toMatchObject({ grantedBits: 4000, deliveredBits: 700 });
  });

  test('are the grants, as far as the backlog goes, when the client gives none', () => {
    const cell = new Cell({ ratesBps: [1e6] });
    for (const bits of [1300, 300, 0]) cell.step(report({ 1: 0 }, { backlogBits: [bits] }));
    expect(cell.snapshot()).toMatchObject({ grantedBits: 2000, deliveredBits: 1300 });
  });

  test('do not make pf favour a user whose grants fail', () => {
    const cell = new Cell({ rule: 'pf', ratesBps: [1e6] });
    const slots = [0, 0];
    let deliveredBits = [0, 0];
    for (let slot = 0; slot < 6000; slot++) {
      const user = served(cell, { 0: 0, 1: 0 }, { deliveredBits });
      slots[user]++;
      // Half of each of user 1's grants is lost.
      deliveredBits = user === 0 ? [1000, 0] : [0, 500];
    }
    expect(slots[1] / slots[0]).toBeCloseTo(1, 1);
  });
});
