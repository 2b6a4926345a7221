import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import { report } from '../support/cells.js';
import {
  bulk,
  megabits,
  onTime,
  overWindows,
  runCell,
  shareOf,
  stream,
} from '../support/promised-cell.js';

const classes = ['a', 'b', 'c'].map((name) => ({ name, slice: name }));
const sliced = (a, b, c = {}) => ({
  classes,
  slices: [a, b, c].map((shares, at) => ({ name: 'abc'[at], ...shares })),
});
const SPLIT = sliced({ minPercent: 70 }, { minPercent: 30 });
const PHONES = [bulk('a', 5), bulk('a', 7), bulk('b', 12), bulk('b', 9), bulk('b', 13)];

function expectShare(users, share: number, from = 0, to?) {
  const { least, most } = shareOf(users, from, to);
  expect(least).toBeGreaterThan(share - 0.03);
  expect(most).toBeLessThan(share + 0.03);
}

test.each([
  ...['pi', 'pi-fair', 'pf', 'rr', 'cmu'].map((rule) => ({ rule })),
  { rule: { index: ({ user }) => (user < 2 ? NaN : 1) } },
  { rule: 'pi-fair', bands: 8, sharedMcs: true },
])('70 to 30 holds in every second of a cell like %o', (cell) => {
  const { users, promise } = runCell({ ...SPLIT, ...cell }, PHONES, 5000);
  expectShare(users.slice(0, 2), 0.7);
  expectShare(users.slice(2), 0.3);
  expect(promise('a', 'min_share').latest.delivered).toBeCloseTo(0.7, 1);
  expect(promise('a', 'min_share').keptShare).toBe(1);
});

test('slices are served in their good moments', () => {
  const phones = [6, 7, 6, 7, 6, 7].map((cqi, at) => bulk(at < 3 ? 'a' : 'b', cqi));
  const carried = ({ users }) => overWindows(users, 'bits', 1).mean;
  const byTheClock = (slot) => ({ blockedUsers: slot % 10 < 7 ? [3, 4, 5] : [0, 1, 2] });
  const blind = runCell({ rule: 'pi-fair' }, phones, 20_000, { extra: byTheClock });
  const ours = runCell({ rule: 'pi-fair', ...SPLIT }, phones, 20_000);
  expect(carried(ours) / carried(blind)).toBeGreaterThan(1.12);
});

test('an unused minimum is lent in the very slot, and taken back within the second', () => {
  const late = { className: 'a', cqi: 6, sends: (slot) => (slot === 2000 ? 1e9 : 0) };
  const { users, promise } = runCell(SPLIT, [late, bulk('b', 12)], 4000);
  expect(overWindows([users[1]], 'airtime', 1, 0, 2000).least).toBe(1);
  expectShare([users[0]], 0.7, 2000);
  expect(promise('a', 'min_share').keptShare).toBe(1);
});

test.each([1, 10])(
  'a dedicated share of %i bands stays empty but for what its slice uses',
  (bands) => {
    const cell = { bands, ...sliced({ dedicatedPercent: 20, minPercent: 30 }, { minPercent: 60 }) };
    const { users, promise } = runCell(
      cell,
      [stream('a', 10, 2e6), bulk('b', 5), bulk('c', 14)],
      5000,
    );
    expectShare(users.slice(1), 0.8);
    expect(shareOf([users[1]]).least).toBeGreaterThan(0.57);
    expect(megabits(users[0]).mean).toBeCloseTo(2, 1);
    expect(promise('a', 'dedicated_share').keptShare).toBe(1);
  },
);

test('a maximum holds though the cell idles, and before a guarantee', () => {
  const cell = sliced({ maxPercent: 25 }, {});
  cell.classes = [...classes, { name: 'video', slice: 'a', guaranteedBps: 20e6 }];
  const phones = [bulk('video', 8), bulk('a', 8)];
  const { users, promise } = runCell(cell, phones, 5000);
  expectShare(users, 0.25);
  expect(shareOf([users[1]], 1500).least).toBeGreaterThan(0.01);
  expect(promise('video', 'guaranteed_rate').latest.isBroken).toBe(true);
  expect(promise('a', 'max_share').keptShare).toBe(1);
});

test("promises in one slice do not take another's minimum, and are kept beside it", () => {
  const video = { name: 'video', slice: 'b', guaranteedBps: 100e6 };
  const call = { name: 'call', slice: 'b', fiveQi: 1 };
  const phones = [bulk('a', 6), bulk('video', 12), stream('call', 7, 40e3, 20)];
  const { users } = runCell({ ...SPLIT, classes: [...classes, video, call] }, phones, 5000);
  expectShare([users[0]], 0.7);
  expect(onTime(users[2], 80)).toBe(1);
});

test('shares are of the bands that are not busy', () => {
  const cell = { bands: 10, ...sliced({ minPercent: 70 }, { maxPercent: 10 }) };
  const extra = () => ({ busyBands: [0, 1, 2, 3, 4] });
  const { users } = runCell(cell, [bulk('a', 4), bulk('b', 14), bulk('c', 12)], 4000, { extra });
  expect(shareOf([users[0]]).least).toBeGreaterThan(0.5 * 0.67);
  expect(shareOf([users[1]]).most).toBeLessThan(0.5 * 0.13);
});

test('a user with no slice gets something where the minimums take all', () => {
  const { users } = runCell(SPLIT, [...PHONES, bulk('default', 3)], 10_000);
  expect(shareOf([users[5]]).mean).toBeCloseTo(0.02, 2);
  expect(shareOf(users.slice(0, 2)).mean).toBeCloseTo(0.686, 2);
});

test('a minimum that is kept from its slice is reported as broken', () => {
  const { promise } = runCell({ ...SPLIT, maxWaitSeconds: 0.001 }, PHONES, 3000);
  expect(promise('a', 'min_share').latest).toMatchObject({ delivered: 0.4, isBroken: true });
});

test('a report replaces shares from its own slot on, and leaves the other slices', () => {
  const slices = [
    { name: 'b', minPercent: 80 },
    { name: 'a', minPercent: 20 },
  ];
  const later = [{ name: 'b', maxPercent: 10 }];
  const extra = (slot) => ({ slices: { 2000: slices, 4000: later }[slot] });
  const { users, promise } = runCell(SPLIT, PHONES, 6000, { extra });
  expectShare(users.slice(2), 0.3, 0, 2000);
  expectShare(users.slice(2), 0.8, 2000, 4000);
  expect(shareOf(users.slice(2), 4000).most).toBeLessThan(0.13);
  expect(promise('a', 'min_share').latest.promised).toBe(0.2);
  expect(promise('b', 'max_share').keptShare).toBe(1);
});

describe('impossible shares are refused by name', () => {
  const FAULTS = [
    [
      [
        { name: 'a', minPercent: 80 },
        { name: 'b', minPercent: 30 },
      ],
      'sums to 110 ("a" 80, "b" 30)',
    ],
    [
      [{ name: 'a', minPercent: 50, maxPercent: 40 }],
      'slices[0] "a": min_percent is 50, above max_percent (40)',
    ],
    [
      [{ name: 'a', minPercent: 5, dedicatedPercent: 9 }],
      'dedicated_percent is 9, above min_percent (5)',
    ],
    [
      [{ name: 'a', maxPercent: 101 }],
      'slices[0] "a": max_percent is 101, but must be from 0 to 100',
    ],
    [[{ name: 'a', minPercent: NaN }], 'min_percent is NaN'],
    [[{ name: 'a' }, { name: 'a' }], 'slices[1] "a" is listed twice'],
    [[{ name: '' }], 'slices[0].name is empty'],
  ];

  test.each(FAULTS)('in a configuration: %j', (slices, message) => {
    expect(() => new Cell({ slices })).toThrow(message);
  });

  test.each([
    ...FAULTS,
    [[{ name: 'a', minPercent: 80 }], 'sums to 110'],
    [[{ name: 'd' }], 'slices[0].name is "d", but the configured slices are "a", "b", "c"'],
  ])('in a report, which then changes nothing: %j', (slices, message) => {
    const cell = new Cell(SPLIT);
    cell.step(report({ 1: 5 }));
    const before = cell.snapshot();
    expect(() => cell.step(report({ 1: 5 }, { slices }))).toThrow(message);
    expect(cell.snapshot()).toEqual(before);
  });

  test('and a report that is refused for another fault sets no share', () => {
    const cell = new Cell({ slices: [{ name: 'a' }], classes: [{ name: 'default', slice: 'a' }] });
    const slices = [{ name: 'a', maxPercent: 0 }];
    expect(() => cell.step(report({ 1: 99 }, { slices }))).toThrow('conditions[0]');
    expect(cell.step(report({ 1: 5 })).grants).toHaveLength(1);
    expect(cell.step(report({ 1: 5 }, { slices })).grants).toHaveLength(0);
  });
});

test('any feasible shares hold in every second, whichever slices have data', () => {
  const shares = fc.record({
    ordered: fc.tuple(fc.nat(33), fc.nat(33), fc.nat(67)),
    cqi: fc.integer({ min: 3, max: 13 }),
    hasData: fc.boolean(),
  });
  const cells = fc.record({
    three: fc.tuple(shares, shares, shares),
    rule: fc.constantFrom('pi', 'pi-fair', 'pf'),
    bands: fc.constantFrom(1, 4),
  });
  const property = fc.property(cells, ({ three, rule, bands }) => {
    const slices = three.map(({ ordered: [a, b, more] }) => ({
      dedicatedPercent: Math.min(a, b),
      minPercent: Math.max(a, b),
      maxPercent: Math.max(a, b) + more,
    }));
    const phones = three.map(({ cqi, hasData }, at) =>
      stream('abc'[at], cqi, hasData ? 1e9 : 0, 500),
    );
    const { users, cell } = runCell({ rule, bands, ...sliced(...slices) }, phones, 2500);
    let [kept, wanted] = [0, 0];
    three.forEach(({ hasData }, at) => {
      const { least, most } = shareOf([users[at]]);
      if (hasData) expect(100 * least).toBeGreaterThan(slices[at].minPercent - 3);
      expect(100 * most).toBeLessThan(slices[at].maxPercent + 3);
      if (hasData) wanted += slices[at].maxPercent;
      else kept += slices[at].dedicatedPercent;
    });
    expect(Math.abs(100 * shareOf(users).mean - Math.min(wanted, 100 - kept))).toBeLessThan(3);
    expect(cell.snapshot().promises.filter(({ brokenSeconds }) => brokenSeconds > 0)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 25) });
});
