import { describe, expect, test } from 'vitest';
import { grown } from '../../src/core/users/seat-events.js';
import { Cell } from '../../src/index.js';
import { PAPER_CELL, lehmer, report, served, shares } from '../support/cells.js';

const queueLength = (cell: Cell) =>
  cell.snapshot().classes.reduce((sum, each) => sum + each.queueLength, 0);

describe('rate 0', () => {
  test('a user always at CQI 0 is never granted', () => {
    expect(shares(new Cell(), 500, () => ({ 1: 0, 2: 5 }))).toEqual({ 2: 500 });
  });

  test('with all at 0 the cell idles, and one report of 10 is served', () => {
    const cell = new Cell();
    expect(cell.step(report({ 1: 0, 2: 0 })).grants).toEqual([]);
    expect(cell.step(report({ 1: 10, 2: 0 })).grants).toEqual([
      { user: 1, condition: 10, rateBps: 27_305_000, index: Infinity },
    ]);
  });
});

describe('ties', () => {
  test.each([15, 7])('three users fixed at CQI %i get a third each', (cqi) => {
    const counts = shares(new Cell(), 6000, () => ({ 1: cqi, 2: cqi, 3: cqi }));
    // Four standard deviations of a binomial count.
    for (const user of [1, 2, 3]) expect(Math.abs(counts[user] - 2000)).toBeLessThan(146);
  });

  test('cost decides among users at their best', () => {
    const cell = new Cell();
    cell.step(
      report(
        {},
        {
          arrivals: [
            { user: 1, cost: 1 },
            { user: 2, cost: 10 },
          ],
        },
      ),
    );
    expect(shares(cell, 300, () => ({ 1: 15, 2: 15 }))).toEqual({ 2: 300 });
  });

  test('the seed decides the draws', () => {
    const run = (seed: number) => {
      const cell = new Cell({ seed });
      return Array.from({ length: 40 }, () => served(cell, { 1: 9, 2: 9, 3: 9 }));
    };
    expect(run(5)).toEqual(run(5));
    expect(run(5)).not.toEqual(run(6));
  });
});

describe('newcomers', () => {
  test.each([
    ['leave after a slot', 'default', true],
    ['fall silent', 'default', false],
    ['leave after a slot, beside a labelled user', 'gold', true],
  ])('at CQI 1 in every slot, who %s, do not shut out a good user', (_, className, leave) => {
    const cell = new Cell();
    const uniform = lehmer(1);
    const good = () => 10 + Math.floor(4 * uniform());
    cell.step(report({}, { arrivals: [{ user: 1, className }] }));
    shares(cell, 2000, () => ({ 1: good() }));
    let kept = 0;
    for (let user = 100; user < 3100; user++) {
      if (served(cell, { 1: good(), [user]: 1 }, { departures: leave ? [user - 1] : [] }) === 1)
        kept++;
    }
    expect(kept).toBeGreaterThan(2900);
  });

  test.each([
    ['in one report', true],
    ['later', false],
  ])('an id that returns %s starts afresh', (_, atOnce) => {
    const indicesAs = (user: number) => {
      const cell = new Cell();
      shares(cell, 3000, () => ({ 70: 15 }));
      if (!atOnce) cell.step(report({}, { departures: [70] }));
      return Array.from(
        { length: 100 },
        (_, slot) =>
          cell.step(report({ [user]: 4 }, { departures: atOnce && slot === 0 ? [70] : [] }))
            .grants[0].index,
      );
    };
    expect(indicesAs(70)).toEqual(indicesAs(71));
  });
});

describe('silent users', () => {
  test('keep their condition for 1 s, then wait unserved, and are dropped after 10 s', () => {
    const cell = new Cell();
    expect(served(cell, { 1: 9 })).toBe(1);
    expect(shares(cell, 10_000, () => ({}))).toEqual({ 1: 1000 });
    expect(queueLength(cell)).toBe(1);
    cell.step(report({}));
    expect([queueLength(cell), cell.snapshot().expiredUsers]).toEqual([0, 1]);
  });

  test('a thousand expire, and a newcomer is served', () => {
    const cell = new Cell();
    cell.step(report(Object.fromEntries(Array.from({ length: 1000 }, (_, user) => [user, 15]))));
    shares(cell, 10_001, () => ({}));
    expect(served(cell, { 5000: 3 })).toBe(5000);
    expect([queueLength(cell), cell.snapshot().expiredUsers]).toEqual([1, 1000]);
  });

  test('one that was announced but never reported waits, is not served, and expires', () => {
    const cell = new Cell({ expirySeconds: 0.005 });
    expect(served(cell, {}, { arrivals: [{ user: 1 }] })).toBeUndefined();
    expect(queueLength(cell)).toBe(1);
    shares(cell, 6, () => ({}));
    expect(queueLength(cell)).toBe(0);
  });

  test('a departure of an unknown id is ignored', () => {
    expect(served(new Cell(), { 1: 5 }, { departures: [99] })).toBe(1);
  });
});

test('slots are only echoed, and ids span all 32 bits', () => {
  const cell = new Cell();
  for (const slot of [10_239, 0, 4_294_967_295, 0]) {
    const decision = cell.step({
      slot,
      users: [0, 4_294_967_295],
      conditions: slot ? [9, 0] : [0, 9],
    });
    expect(decision).toMatchObject({ slot, grants: [{ user: slot ? 0 : 4_294_967_295 }] });
  }
  expect(queueLength(cell)).toBe(2);
});

test('backlog 0 is learned from, but neither served nor queued', () => {
  const cell = new Cell();
  expect(served(cell, { 1: 15, 2: 3 }, { backlogBits: [0, 1e6] })).toBe(2);
  expect(queueLength(cell)).toBe(1);
  expect(cell.snapshot().classes[0].q[15]).toBeCloseTo(0.5, 3);
  expect(served(cell, { 2: 3 })).toBe(2);
  expect(served(cell, { 1: 15, 2: 3 })).toBe(1);
  expect(queueLength(cell)).toBe(2);
});

test('the cell idles until an index reaches kappa', () => {
  const cell = new Cell({ ...PAPER_CELL, kappa: 3 });
  expect(served(cell, { 1: 6 }, { arrivals: [{ user: 1, className: 'one' }] })).toBeUndefined();
  expect(served(cell, { 1: 8 })).toBe(1);
});

test("a client's table need not ascend", () => {
  const classes = [{ name: 'default', probabilities: [0.5, 0.25, 0.25] }];
  const cell = new Cell({ ratesBps: [400, 100, 200], classes });
  const indices = [0, 1, 2].map((condition) => cell.step(report({ 1: condition })).grants[0].index);
  expect(indices).toEqual([Infinity, expect.closeTo(100 / 175), expect.closeTo(200 / 100)]);
});

describe('the longest wait', () => {
  test('by default, a user that never finishes can starve another', () => {
    const cell = new Cell();
    expect(shares(cell, 101, () => ({ 1: 15, 2: 3 }))).toEqual({ 1: 101 });
    expect(cell.snapshot().longestWaitSeconds).toBeCloseTo(0.1);
  });

  test('with a limit of 10 slots, the other gets every tenth', () => {
    expect(shares(new Cell({ maxWaitSeconds: 0.01 }), 101, () => ({ 1: 15, 2: 3, 3: 0 }))).toEqual({
      1: 91,
      2: 10,
    });
  });
});

describe('sub-bands', () => {
  const grantsOf = (cell: Cell, rest: object) =>
    cell
      .step({ slot: 0, users: [1, 2], conditions: [], ...rest })
      .grants.map(({ band, user, rateBps }) => [band, user, rateBps]);
  const options = { rule: 'cmu', bands: 3, ratesBps: [0, 3e6, 6e6] };

  test('each goes to its best user, with its share of the rate', () => {
    expect(grantsOf(new Cell(options), { bandConditions: [2, 1, 0, 1, 2, 0] })).toEqual([
      [0, 1, 2e6],
      [1, 2, 2e6],
    ]);
  });

  test('none goes to a user whose backlog is covered', () => {
    expect(grantsOf(new Cell(options), { conditions: [2, 1], backlogBits: [2500, 1e6] })).toEqual([
      [0, 1, 2e6],
      [1, 1, 2e6],
      [2, 2, 1e6],
    ]);
  });
});

test('totals agree with a count by hand', () => {
  const cell = new Cell({
    ratesBps: [0, 1e6, 2e6],
    classes: [{ name: 'a', probabilities: [0.2, 0.4, 0.4] }],
  });
  cell.step(report({ 1: 1 }, { arrivals: [{ user: 1, className: 'a' }] }));
  cell.step(report({ 1: 2, 2: 0 }));
  cell.step(report({ 2: 0 }, { departures: [1] }));
  expect(cell.snapshot()).toMatchObject({ idleSlots: 1, bestConditionSlots: 1, grantedBits: 3000 });
  expect(cell.snapshot().classes).toMatchObject([
    { name: 'a', arrivals: 1, departures: 1, userSlots: 2, queueLength: 0 },
    { name: 'default', arrivals: 1, departures: 0, userSlots: 2, queueLength: 1 },
  ]);
  expect(cell.snapshot().flowSeconds.sum).toBeCloseTo(0.002);
});

test('a snapshot is plain data, which later slots leave alone', () => {
  const cell = new Cell({ slotSeconds: 1 });
  shares(cell, 3, () => ({ 1: 5, 2: 9 }));
  const snapshot = cell.snapshot();
  const copy = structuredClone(snapshot);
  cell.step(report({ 2: 3, 3: 4 }, { departures: [1] }));
  expect(snapshot).toStrictEqual(copy);
  expect(cell.snapshot()).not.toEqual(copy);
});

test('a rule can keep its own state for each seat, as seats are added, reused and outgrown', () => {
  let grants = new Int32Array(0);
  const leastServed = {
    index: ({ seat }) => 1 / (1 + grants[seat]),
    seatStates: [
      {
        onGrow: (capacity) => (grants = grown(grants, capacity)),
        onAdd: (seat) => (grants[seat] = 0),
        onGrant: (seat) => grants[seat]++,
      },
    ],
  };
  const cell = new Cell({ rule: leastServed });
  const crowd = (count: number, each: number, from = 0) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [from + at, each]));
  expect(shares(cell, 30, () => crowd(10, 7))).toEqual(crowd(10, 3));
  expect(shares(cell, 90, () => crowd(40, 7))).toEqual(crowd(30, 3, 10));
  expect(served(cell, { 99: 7 }, { departures: [4] })).toBe(99);
  expect(shares(cell, 2, () => ({}))).toEqual({ 99: 2 });
});
