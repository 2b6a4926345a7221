import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import {
  bulk,
  megabits,
  onTime,
  others,
  runCell,
  shareOf,
  stream,
} from '../support/promised-cell.js';

/** It never serves the first user, who has the promise. */
const hostile = { index: ({ user, rateBps }) => (user === 0 ? NaN : rateBps) };
const greedy = { index: ({ user }) => (user === 0 ? Infinity : 1) };
const RULES = ['pi', 'pi-fair', 'pf', 'rr', 'cmu', hostile, greedy];
const CELLS = [
  ...RULES.map((rule) => ({ rule })),
  { rule: 'pi-fair', bands: 6 },
  { rule: 'pi', bands: 6, sharedMcs: true },
];
/** CQI 6 carries 11.758 Mbit/s, CQI 7 14.766 and CQI 10 27.305. */
const steady = (cqi: number) => () => cqi;

describe.each(CELLS)('in a cell like %o', (cell) => {
  test('a guaranteed rate holds in every 2 s', () => {
    const classes = [{ name: 'a', guaranteedBps: 5e6 }];
    const { users, promise } = runCell({ ...cell, classes }, [bulk('a', 6), ...others()], 8000);
    expect(megabits(users[0]).least).toBeGreaterThan(0.97 * 5);
    expect(promise('a', 'guaranteed_rate').keptShare).toBe(1);
  });

  test('a top rate holds in every 2 s, and with a guarantee as high', () => {
    const classes = [{ name: 'a', guaranteedBps: 3e6, maxBps: 3e6 }];
    const { users } = runCell({ ...cell, classes }, [bulk('a', 10), ...others(2)], 8000);
    expect(megabits(users[0]).most).toBeLessThan(1.03 * 3);
    expect(megabits(users[0]).least).toBeGreaterThan(0.97 * 3);
  });

  test('frames leave within their budget', () => {
    const classes = [{ name: 'a', delayBudgetSeconds: 0.1 }];
    const phones = [stream('a', 7, 3e6), ...others()];
    const { users, promise } = runCell({ ...cell, classes }, phones, 8000);
    expect(onTime(users[0], 100)).toBeGreaterThan(0.99);
    expect(promise('a', 'delay_budget').delivered).toBeGreaterThan(0.99);
  });
});

describe("a promise is kept in the user's good moments", () => {
  test('a guarantee takes under 0.8 of the airtime that its mean rate would', () => {
    const classes = [{ name: 'a', guaranteedBps: 6e6 }];
    const { users } = runCell({ rule: 'pi-fair', classes }, [bulk('a', 6), ...others()], 20_000);
    // The table's rates under this channel average 13 Mbit/s.
    expect(shareOf([users[0]]).mean).toBeLessThan((0.8 * 6) / 13);
  });

  test('a stream takes under 0.7 of the airtime of serving it at once', () => {
    const run = (options) => runCell(options, [stream('a', 7, 3e6), ...others()], 20_000).users[0];
    const waiting = run({ rule: 'pi-fair', classes: [{ name: 'a', delayBudgetSeconds: 0.1 }] });
    expect(shareOf([waiting]).mean / shareOf([run({ rule: greedy })]).mean).toBeLessThan(0.7);
  });

  test('a call with a budget still goes at once under pi-fair', () => {
    const classes = [{ name: 'a', fiveQi: 1, guaranteedBps: 40e3 }];
    const phones = [stream('a', 7, 40e3, 20), ...others()];
    const { users } = runCell({ rule: 'pi-fair', classes }, phones, 4000);
    expect(onTime(users[0], 2)).toBeGreaterThan(0.95);
  });
});

describe('a guaranteed rate', () => {
  const classes = [{ name: 'a', guaranteedBps: 4e6 }];

  test.each([
    ['tells no backlog', { tellsBacklogs: false }],
    ['confirms deliveries 8 slots late', { lag: 8 }],
    ['loses a third of each grant', { lag: 0, success: 2 / 3 }],
    [
      'has no downlink in 3 slots of 10',
      { extra: (slot) => (slot % 10 < 3 ? { busyBands: [0] } : {}) },
    ],
  ])('holds for a radio that %s', (_, radio) => {
    const { users } = runCell({ classes }, [bulk('a', 7), ...others()], 10_000, radio);
    expect(megabits(users[0]).least).toBeGreaterThan(0.97 * 4);
  });

  test('holds for a stream of just that rate', () => {
    const { users } = runCell({ classes }, [stream('a', 7, 4e6, 1), ...others()], 20_000);
    expect(megabits(users[0]).least).toBeGreaterThan(0.97 * 4);
  });

  test('that is low holds for many users, and leaves most of the cell', () => {
    const low = [{ name: 'a', guaranteedBps: 40e3 }];
    const phones = [...Array.from({ length: 60 }, () => bulk('a', 7)), bulk('default', 7)];
    const rule = { index: ({ user }) => user };
    const { users } = runCell({ rule, classes: low }, phones, 8000);
    for (const user of users.slice(0, 60))
      expect(megabits(user).least).toBeGreaterThan(0.97 * 0.04);
    expect(shareOf([users[60]]).mean).toBeGreaterThan(0.7);
  });

  test('is a least rate, and takes nothing from a fair share', () => {
    const phones = [bulk('a', 12), bulk('default', 12)];
    const { users } = runCell({ rule: 'pi-fair', classes }, phones, 20_000);
    expect(shareOf([users[0]]).mean).toBeGreaterThan(0.45);
  });

  test.each([1, 33])(
    'is neither broken nor overserved by less data, sent every %i slots',
    (every) => {
      const phones = [stream('a', 7, 1e6, every), ...others()];
      const { users, promise } = runCell({ classes }, phones, 10_000, { lag: 0 });
      expect(promise('a', 'guaranteed_rate').keptShare).toBe(1);
      expect(promise('a', 'guaranteed_rate').delivered / 1e6).toBeCloseTo(1, 1);
      expect(shareOf([users[0]]).mean).toBeLessThan(0.1);
    },
  );
});

describe('a top rate', () => {
  const classes = [{ name: 'a', maxBps: 2e6 }];

  test.each([
    ['alone', {}, {}],
    ['under max_wait_seconds', { maxWaitSeconds: 0.002 }, {}],
    ['with deliveries confirmed 8 slots late', {}, { lag: 8 }],
  ])('is reached and not passed %s', (_, options, radio) => {
    const { users, cell } = runCell({ classes, ...options }, [bulk('a', 10)], 10_000, radio);
    expect(megabits(users[0]).most).toBeLessThan(1.03 * 2);
    expect(megabits(users[0]).mean).toBeGreaterThan(0.97 * 2);
    expect(cell.snapshot().promises[0].keptShare).toBe(1);
  });
});

describe.each(['pi', 'pi-fair'])('under %s, when not all can be kept', (rule) => {
  test("the 5QI's priority decides, all get something, and the broken promise is named", () => {
    // 5QI 3 has priority 30, and so goes before 5QI 2.
    const classes = [
      { name: 'low', fiveQi: 2, guaranteedBps: 18e6 },
      { name: 'high', fiveQi: 3, guaranteedBps: 18e6 },
    ];
    const phones = [bulk('low', steady(10)), bulk('high', steady(10)), ...others(3)];
    const { users, promise } = runCell({ rule, classes }, phones, 10_000);
    expect(megabits(users[1]).least).toBeGreaterThan(0.97 * 18);
    // Nine tenths of the cell, less the other's 18.9.
    expect(megabits(users[0]).mean).toBeCloseTo(0.9 * 27.305 - 18.9, 0);
    for (const user of users.slice(2)) expect(shareOf([user], 1000).least).toBeGreaterThan(0.02);
    expect(promise('high', 'guaranteed_rate').keptShare).toBe(1);
    expect(promise('low', 'guaranteed_rate').latest.isBroken).toBe(true);
    expect(promise('low', 'guaranteed_rate').latest.delivered / 1e6).toBeCloseTo(5.7, 0);
  });

  test('a user in a deep fade costs its equals nothing, and its stream catches up after', () => {
    const classes = [{ name: 'video', fiveQi: 2, guaranteedBps: 3e6 }];
    const fading = (slot) => (slot >= 2000 && slot < 4000 ? 1 : 9);
    const phones = [stream('video', fading, 3e6), stream('video', 9, 3e6), ...others(3)];
    const { users, promise } = runCell({ rule, classes }, phones, 14_000);
    expect(onTime(users[1], 130)).toBe(1);
    for (const user of users.slice(2))
      expect(shareOf([user], 2300, 4000).least).toBeGreaterThan(0.02);
    expect(Math.max(...users[0].delays.slice(-60))).toBeLessThanOrEqual(130);
    expect(promise('video', 'delay_budget').brokenSeconds).toBeGreaterThan(2);
    expect(promise('video', 'delay_budget').latest.isBroken).toBe(false);
  });

  test('a download on a bearer with a budget takes little beyond its guarantee', () => {
    const classes = [{ name: 'a', fiveQi: 4, guaranteedBps: 4e6 }];
    const { users } = runCell({ rule, classes }, [bulk('a', 6), ...others()], 20_000);
    expect(megabits(users[0], 5000).mean).toBeLessThan(1.4 * 4);
  });

  test.each([8, 9])(
    'downloads that all have 5QI %i are served much as if they had none',
    (fiveQi) => {
      const total = (classes) =>
        runCell({ rule, classes }, others(), 10_000).users.reduce(
          (sum, user) => sum + megabits(user).mean,
          0,
        );
      expect(total([{ name: 'default', fiveQi }]) / total([])).toBeGreaterThan(0.93);
    },
  );
});

describe("the age of a user's data", () => {
  /** 1,000 bits a slot, which a budget of 5 slots is to see off. */
  function shareOnTime(backlogs: number[], deliveredBits?: number[]) {
    const cell = new Cell({
      ratesBps: [1e6],
      classes: [{ name: 'default', delayBudgetSeconds: 0.005 }],
    });
    backlogs.forEach((bits, slot) =>
      cell.step({
        slot,
        users: [1],
        conditions: [0],
        backlogBits: [bits],
        deliveredBits: deliveredBits && [deliveredBits[slot] ?? 0],
      }),
    );
    return cell.snapshot().promises[0].delivered;
  }
  const draining = [8000, 7000, 6000, 5000, 4000, 3000, 2000, 1000, 0];

  test('follows from its backlog: of 8 slots of data, 5 are on time', () => {
    expect(shareOnTime(draining)).toBe(5 / 8);
  });

  test('is the same where deliveries are confirmed late', () => {
    expect(shareOnTime(draining, [0, 0, 0, 1000, 1000, 1000, 1000, 1000, 1000])).toBe(5 / 8);
  });

  test('starts when it comes, though the backlog stays level', () => {
    // The first 3,000 bits and all that follow leave in their third slot.
    const level = [3000, 3000, 3000, 3000, 3000, 3000, 3000, 3000, 3000];
    expect(shareOnTime(level, [0, ...level.map(() => 1000)])).toBe(1);
    expect(shareOnTime(level, [])).toBe(0);
  });
});

test.each([
  [1, 0.08],
  [9, 0.28],
  [65, 0.065],
  [82, 0.009],
])("5QI %i fills in the radio's part of its budget, unless one is given", (fiveQi, seconds) => {
  const classes = [
    { name: 'a', fiveQi },
    { name: 'b', fiveQi, delayBudgetSeconds: 0.5 },
  ];
  const { config } = new Cell({ classes }).snapshot();
  expect(config.classes.map((each) => each.delayBudgetSeconds)).toEqual([seconds, 0.5]);
});

test.each([
  [
    { guaranteedBps: 2, maxBps: 1 },
    'classes[0] "a": guaranteed_bps is 2, which is above max_bps (1)',
  ],
  [{ maxBps: 0 }, 'classes[0].max_bps is 0, but must be above 0'],
  [{ delayBudgetSeconds: NaN }, 'classes[0].delay_budget_seconds is NaN'],
  [{ fiveQi: 11 }, "classes[0].five_qi is 11, but must be one of the standard's: 1, 2,"],
  [{ slice: 'x' }, 'classes[0] "a": slice is "x", but no slices are configured'],
])('%o is refused by name', (terms, message) => {
  expect(() => new Cell({ classes: [{ name: 'a', ...terms }] })).toThrow(message);
});

test('a slot of many promised users pauses, where one of as many others need not', () => {
  const users = Array.from({ length: 640 }, (_, user) => user);
  const pauses = (terms: object) => {
    const cell = new Cell({ classes: [{ name: 'default', ...terms }] });
    const report = { slot: 0, users, conditions: users.map(() => 9) };
    // Users are learned anew in slots 0, 1, 3 and 7, which pauses too.
    for (let slot = 0; slot < 5; slot++) cell.step(report);
    return [...cell.decide(report)].length;
  };
  expect([pauses({}), pauses({ guaranteedBps: 1e3 })]).toEqual([0, 640 / 64]);
});
