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
    const indexAmong = (users: number) => {
      const cell = new Cell({ ...PAPER_CELL, rule });
      const arrivals = Array.from({ length: users }, (_, user) => ({ user, className: 'two' }));
      return cell.step(report(Array(users).fill(4), { arrivals })).grants[0].index;
    };
    // At 204.8 kbit/s, class two gains 0.52 * (614.4 - 204.8) = 212.992 by waiting.
    expect(indexAmong(8)).toBeCloseTo(204.8 / (212.992 + 0.002 * 204.8), 9);
    // Beside one other, it may hope for only 2^2 * 0.02 of the peak.
    expect(indexAmong(2)).toBeCloseTo(1 / (0.08 + 0.002), 9);
  });

  test('needs more once it has been served', () => {
    const cell = new Cell({ ...PAPER_CELL, rule });
    cell.step(report({ 1: 6 }, { arrivals: [{ user: 1, className: 'two' }] }));
    // In its best condition it gains nothing. A slot of 1.67 ms is 0.8246% of the last 0.2 s by now,
    // and it has waited 1 slot of 286.4.
    const { index } = cell.step(report({ 1: 6 })).grants[0];
    expect(index).toBeCloseTo(1 / (0.002 + 0.16 * 0.008246) / (1 - 1 / 286.4), 1);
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

/** Steps a cell on steady CQIs, and gives who had each slot. A backlog may depend on who had the last. */
function winners(cell, slots, conditions, backlogsAt) {
  let last;
  return Array.from({ length: slots }, (_, slot) => {
    return (last = served(cell, conditions, { backlogBits: backlogsAt(slot, last) }));
  });
}

const shareOf = (user, list) => list.filter((each) => each === user).length / list.length;

describe('a small backlog', () => {
  test('goes at once, even in its worst condition and beside a user in its best', () => {
    const classes = [{ name: 'default', probabilities: [0.1, 0.9] }];
    const first = (bits) =>
      served(new Cell({ rule, ratesBps: [1e6, 1e7], classes }), [1, 0], {
        backlogBits: [1e6, bits],
      });
    // 8 ms at 1 Mbit/s.
    expect([first(800), first(8000), first(8001)]).toEqual([1, 1, 0]);
  });

  test.each([
    ['is never empty', () => 8000, 0.05],
    ['is empty after each grant', (last) => (last === 0 ? 0 : 8000), 0.17],
  ])('that %s is no way to take the cell', (_, trickle, most) => {
    // Twenty bulk users in their best condition leave the index little to give.
    const list = winners(new Cell({ rule }), 20_000, Array(21).fill(12), (_, last) => [
      trickle(last),
      ...Array(20).fill(2e6),
    ]);
    expect(shareOf(0, list.slice(10_000))).toBeLessThanOrEqual(most);
  });

  test('leaves a tenth of the cell to others, however many calls there are', () => {
    const list = winners(new Cell({ rule }), 5000, Array(41).fill(12), (_, last) =>
      Array.from({ length: 41 }, (_, user) => (user === 0 ? 2e6 : user === last ? 0 : 800)),
    );
    // Proportional fair would give the download one slot in 41.
    expect(shareOf(0, list.slice(1000))).toBeGreaterThan(0.9 / 41);
  });
});

describe('a backlog tells downloads from bulk', () => {
  /** User 0's share beside a bulk download, after half a minute of both. */
  const shareBesideBulk = (backlogAt) => {
    const list = winners(new Cell({ rule }), 40_000, [12, 12], (slot) => [backlogAt(slot), 2e6]);
    return shareOf(0, list.slice(30_000));
  };

  test.each([
    ['is level', () => 2e6],
    ['is level in a deep buffer', () => 24e6],
    ['swings with every round trip', (slot) => 2e6 - 2e4 * (slot % 50)],
    ['creeps up a deep buffer', (slot) => 17e6 + 7e6 * ((slot % 10_000) / 10_000)],
  ])('one that %s is bulk too, and they share alike', (_, backlogAt) => {
    expect(shareBesideBulk(backlogAt)).toBeCloseTo(0.5, 1);
  });

  test('one that comes and goes by whole windows is downloads, and has more', () => {
    expect(shareBesideBulk((slot) => 2e6 * (1 + (Math.floor(slot / 700) % 3)))).toBeGreaterThan(
      0.6,
    );
  });

  test('a pile that only grows does not starve the bulk user', () => {
    expect(shareBesideBulk((slot) => 2e6 * (1 + Math.floor(slot / 200)))).toBeLessThan(0.55);
  });

  test('a call does not keep its phone bulk once the download has ended', () => {
    const cell = new Cell({ rule });
    winners(cell, 20_000, [12, 12], () => [2e6, 2e6]);
    winners(cell, 1000, [12, 12], (slot) => [slot % 20 === 1 ? 800 : 0, 2e6]);
    expect(
      shareOf(
        0,
        winners(cell, 100, [12, 12], () => [2e6, 2e6]),
      ),
    ).toBe(1);
  });
});

describe.each([1, 6])('on %i bands', (bands) => {
  /** User 0's share of the bands in each second. */
  function sharesBySecond(cell, seconds, reportAt) {
    let grants = [];
    return Array.from({ length: seconds }, () => {
      let had = 0;
      for (let slot = 0; slot < 1000; slot++) {
        grants = cell.step(reportAt(grants)).grants;
        had += grants.filter(({ user }) => user === 0).length;
      }
      return had / 1000 / bands;
    });
  }

  test.each([
    [12, 12],
    [4, 15],
    [15, 4],
  ])('a download at CQI %i keeps a fifth of every second beside a new one at %i', (...cqis) => {
    const cell = new Cell({ rule, bands });
    sharesBySecond(cell, 20, () => report(cqis, { backlogBits: [2e6, 0] }));
    const each = sharesBySecond(cell, 10, () => report(cqis, { backlogBits: [2e6, 2e6] }));
    expect(Math.min(...each.slice(1))).toBeGreaterThanOrEqual(0.2);
  });

  test.each([
    ['pi-fair', 0.15],
    ['pi-fair', 0],
    ['pf', 0.15],
    ['pf', 0],
  ])('%s leaves 45%% to a phone beside one that receives %d of its grants', (name, kept) => {
    const each = sharesBySecond(new Cell({ rule: name, bands }), 20, (grants) => {
      const deliveredBits = [0, 0];
      for (const { user, rateBps } of grants)
        deliveredBits[user] += (rateBps / 1000) * [1, kept][user];
      return report([12, 12], { backlogBits: [2e6, 2e6], deliveredBits });
    });
    expect(Math.min(...each)).toBeGreaterThanOrEqual(0.45);
  });
});

test('the floor does not undo costs', () => {
  const cell = new Cell({ rule });
  const run = () =>
    Array.from({ length: 30_000 }, () => served(cell, [12, 12], { costs: [1, 10] }));
  run();
  // Weighted proportional fairness would give 1 in 11.
  expect(shareOf(0, run())).toBeCloseTo(1 / 11, 1);
});
