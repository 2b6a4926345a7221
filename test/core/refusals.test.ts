import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import { Cell, Refusal } from '../../src/index.js';
import { report } from '../support/cells.js';

const LIMITS = { ...DEFAULT_LIMITS, users: 4, classes: 2, nameLength: 8 };

describe('an invalid report names its cause and changes nothing', () => {
  test.each([
    [{ users: [1], conditions: [16] }, 'conditions[0] is 16, outside the rate table (0 to 15)'],
    [{ users: [1], conditions: [1.5] }, 'conditions[0] is 1.5'],
    [{ users: [1, 2], conditions: [3] }, 'conditions has length 1, but users has length 2'],
    [{ users: [1], conditions: [3], backlogBits: [1, 2] }, 'backlog_bits has length 2'],
    [{ users: [1], conditions: [3], backlogBits: [NaN] }, 'backlog_bits[0] is NaN'],
    [{ users: [1], conditions: [3], deliveredBits: [1, 2] }, 'delivered_bits has length 2'],
    [{ users: [1], conditions: [3], deliveredBits: [-1] }, 'delivered_bits[0] is -1'],
    [{ users: [1], conditions: [3], costs: [1, 2] }, 'costs has length 2'],
    [{ users: [1], conditions: [3], costs: [0] }, 'costs[0] is 0'],
    [{ busyBands: [1] }, "busy_bands[0] is 1, outside the cell's bands (0 to 0)"],
    [{ blockedUsers: [0.5] }, 'blocked_users[0] is 0.5'],
    [{ users: [1], bandConditions: [3, 4] }, 'band_conditions has length 2'],
    [{ users: [1], bandConditions: [99] }, 'band_conditions[0] is 99'],
    [{ users: [1, 1], conditions: [3, 4] }, 'users[1]: user 1 is listed twice'],
    [{ users: [7, 7], conditions: [3, 4] }, 'users[1]: user 7 is listed twice'],
    [{ users: [-1], conditions: [3] }, 'users[0] is -1'],
    [{ departures: [1, 1] }, 'departures[1]: user 1 is listed twice'],
    [{ arrivals: [{ user: 8 }, { user: 8 }] }, 'arrivals[1]: user 8 is listed twice'],
    [{ arrivals: [{ user: 1 }] }, 'user 1 is already in the cell'],
    [{ arrivals: [{ user: 8, cost: NaN }] }, 'arrivals[0].cost is NaN'],
    [{ arrivals: [{ user: 8, cost: -2 }] }, 'arrivals[0].cost is -2'],
    [{ arrivals: [{ user: 8, sizeBits: Infinity }] }, 'arrivals[0].size_bits is Infinity'],
    [{ arrivals: [{ user: 8, className: 'much too long' }] }, 'max_name_length (8)'],
    [
      {
        arrivals: [
          { user: 8, className: 'a' },
          { user: 9, className: 'b' },
        ],
      },
      'max_classes (2)',
    ],
    [
      { users: [5, 6, 7, 8], conditions: [1, 1, 1, 1] },
      'users in the cell: 5 is over the limit max_users (4)',
    ],
  ])('%j', (fault, message) => {
    const [cell, control] = [new Cell({}, LIMITS), new Cell({}, LIMITS)];
    const steps = (each: Cell) => [9, 9, 4, 9, 9].map((cqi) => each.step(report({ 1: cqi, 2: 9 })));
    steps(cell);
    steps(control);
    expect(() =>
      cell.step({ slot: 0, users: [], conditions: [], departures: [2], ...fault }),
    ).toThrow(message);
    expect(steps(cell)).toEqual(steps(control));
    expect(cell.snapshot()).toEqual(control.snapshot());
  });
});

test.each([
  [{ rule: 'best' }, 'rule is "best", but must be one of pi,'],
  [{ rule: 'constructor' }, 'rule is "constructor"'],
  [{ rateTable: 'gsm' }, 'rate_table is "gsm"'],
  [{ rateTable: 'lte', ratesBps: [1] }, 'not both'],
  [{ ratesBps: [1, NaN] }, 'rates_bps[1] is NaN'],
  [{ ratesBps: [0, 0] }, 'no rate above 0'],
  [{ ratesBps: new Array(65).fill(1) }, 'max_conditions (64)'],
  [{ slotSeconds: 0 }, 'slot_seconds is 0'],
  [{ burstGapSeconds: -1 }, 'burst_gap_seconds is -1'],
  [{ beta: 1 }, 'beta is 1'],
  [{ bands: 276 }, 'max_bands (275)'],
  [{ classes: [{ name: 'a', cost: -1 }] }, 'classes[0].cost is -1'],
  [{ classes: [{ name: 'a' }, { name: 'a' }] }, 'classes[1].name "a" is used twice'],
  [
    { ratesBps: [1, 2], classes: [{ name: 'a', probabilities: [0.5, 0.4] }] },
    'classes[0].probabilities sum to 0.9,',
  ],
  [
    { ratesBps: [1, 2], classes: [{ name: 'a', probabilities: [1.5, -0.5] }] },
    'probabilities[0] is 1.5',
  ],
  [
    { classes: [{ name: 'a', probabilities: [0.5, 0.5] }] },
    'has 2 values, but the rate table has 16',
  ],
  [
    { rule: 'na', classes: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] },
    'rule na takes at most 2 classes',
  ],
])('invalid options: %j', (options, message) => {
  expect(() => new Cell(options)).toThrow(message);
});

test('through any churn, the cell holds the users that a plain set would', () => {
  const ids = fc.array(fc.oneof(fc.nat(40), fc.constantFrom(2 ** 31, 2 ** 32 - 1)), {
    maxLength: 30,
  });
  const lists = fc.oneof({ weight: 9, arbitrary: ids.map((list) => [...new Set(list)]) }, ids);
  const step = fc.record({
    departures: lists,
    users: lists,
    repeats: fc.integer({ min: 1, max: 3 }),
  });
  const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
    const cell = new Cell({ rule: 'cmu', staleSeconds: 100 });
    const model = new Map<number, number>();
    for (const { departures: first, users, repeats } of steps) {
      for (let repeat = 0; repeat < repeats; repeat++) {
        const departures = repeat === 0 ? first : [];
        const conditions = users.map((user) => 1 + ((user + cell.snapshot().slots) % 15));
        const take = () => cell.step({ slot: 0, departures, users, conditions });
        if ([departures, users].some((list) => new Set(list).size < list.length)) {
          expect(take).toThrow(Refusal);
          continue;
        }
        const [grant] = take().grants;
        for (const user of departures) model.delete(user);
        users.forEach((user, at) => model.set(user, conditions[at]));
        expect(cell.snapshot().queueLength).toBe(model.size);
        expect(model.get(grant?.user) ?? -Infinity).toBe(Math.max(...model.values()));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
