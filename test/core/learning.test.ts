import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import { CLASS_1_Q, CLASS_2_Q, drawFrom, lehmer, report, shares } from '../support/cells.js';

const learned = (cell: Cell) => cell.snapshot().classes[0].q;
const indexAt = (cell: Cell, condition: number) =>
  cell.step(report({ 1: condition })).grants[0].index;

function expectNear(q: readonly number[], truth: readonly number[]) {
  truth.forEach((share, condition) => expect(Math.abs(q[condition] - share)).toBeLessThan(0.025));
}

function fedWith(q: readonly number[], slots: number, cell = new Cell({ rateTable: 'evdo' })) {
  const uniform = lehmer(slots);
  shares(cell, slots, () => ({ 1: drawFrom(q, uniform) }));
  return cell;
}

test('q and the indices converge to the true ones', () => {
  const cell = fedWith(CLASS_1_Q, 30_000);
  expectNear(learned(cell), CLASS_1_Q);
  [0.149364, 0.347222, 2.083333, 11.111111].forEach((truth, at) => {
    expect(Math.abs(indexAt(cell, 2 + 2 * at) / truth - 1)).toBeLessThan(0.1);
  });
  expect(indexAt(cell, 10)).toBe(Infinity);
});

test('the best condition is the best that the user reaches, not the top of the table', () => {
  expect(indexAt(fedWith(CLASS_2_Q, 2000), 6)).toBe(Infinity);
});

test('a channel that changes is followed, and its old best is forgotten', () => {
  const cell = fedWith(CLASS_2_Q, 50_000, fedWith(CLASS_1_Q, 20_000));
  expectNear(learned(cell), CLASS_2_Q);
  expect(indexAt(cell, 6)).toBe(Infinity);
});

test('one false top in 10,000 does not cost the true best its priority', () => {
  const cell = new Cell({ rateTable: 'evdo' });
  const uniform = lehmer(1);
  shares(cell, 45_000, (slot) => ({
    1: slot % 10_000 === 9999 ? 10 : drawFrom(CLASS_2_Q, uniform),
  }));
  expect(indexAt(cell, 6)).toBe(Infinity);
});

test('a condition that is only kept is not learned again', () => {
  const cell = new Cell();
  // CQI 3 stands for 19 slots of 20, but is half of the reports.
  shares(cell, 20_000, (slot) => (slot % 20 === 0 ? { 1: 12 } : slot % 20 === 1 ? { 1: 3 } : {}));
  expect(learned(cell)[3]).toBeCloseTo(0.5, 1);
});

test("a class's q shows the very latest reports", () => {
  const cell = new Cell();
  shares(cell, 200, (slot) => ({ 1: slot < 100 ? 5 : 10 }));
  expect(learned(cell)[10]).toBeCloseTo(0.5, 2);
});

test("a newcomer starts from its class's q", () => {
  const cell = new Cell({ rateTable: 'evdo' });
  const uniform = lehmer(1);
  cell.step(
    report(
      {},
      {
        arrivals: [
          { user: 8, className: 'one' },
          { user: 9, className: 'two' },
        ],
      },
    ),
  );
  shares(cell, 5000, () => ({ 8: drawFrom(CLASS_1_Q, uniform), 9: drawFrom(CLASS_2_Q, uniform) }));
  const firstIndex = (className: string, departures: number[]) =>
    cell.step(report({ 1: 6 }, { departures, arrivals: [{ user: 1, className }] })).grants[0].index;
  expect(firstIndex('two', [8, 9])).toBe(Infinity);
  expect(firstIndex('one', [1])).toSatisfy((index) => index > 1.5 && index < 3);
});

test('with no labels, a newcomer borrows from past users that looked like it', () => {
  const cell = new Cell({ ratesBps: [1, 2, 3, 4, 5, 6] });
  const uniform = lehmer(1);
  const draw = (lowest: number) => lowest + Math.floor(2 * uniform());
  for (let flow = 1; flow <= 200; flow++) {
    cell.step(report({}, { departures: [1] }));
    shares(cell, 100, () => ({ 1: draw(flow % 2 ? 0 : 4) }));
  }
  cell.step(report({}, { departures: [1] }));
  // The cell's own histogram would give 2 / (0.25 * 3 + 0.25 * 4) = 1.14.
  expect(indexAt(cell, 1)).toBeGreaterThan(10);
});

test('a steady user keeps every slot after it once reports the top of the table', () => {
  const cell = new Cell();
  const lines = readFileSync(new URL('../fixtures/one-outlier.jsonl', import.meta.url), 'utf8');
  const users = lines
    .trim()
    .split('\n')
    .map((line) => cell.step(JSON.parse(line).report).grants[0].user);
  expect(new Set(users)).toEqual(new Set([1]));
  expect(shares(cell, 3000, () => ({ 1: 7, 2: 3 }))).toEqual({ 1: 3000 });
});

test.each(
  ['own', 'default'].flatMap((className) =>
    [15, 1].flatMap((falseCqi) =>
      [0, 1, 6, 100, 1000, 13_000].map((age) => [falseCqi, age, className]),
    ),
  ),
)('one false CQI %i at age %i in class %s costs no priority', (falseCqi, age, className) => {
  const cell = new Cell();
  cell.step(report({}, { arrivals: [{ user: 1, className }] }));
  const indices = Array.from({ length: age + 1200 }, (_, slot) =>
    indexAt(cell, slot === age ? falseCqi : 7),
  );
  expect(new Set(indices.slice(age + 2))).toEqual(new Set([Infinity]));
});

test('a top that is reported twice is believed', () => {
  const cell = new Cell();
  shares(cell, 200, (slot) => ({ 1: slot === 50 || slot === 60 ? 15 : 7 }));
  expect(indexAt(cell, 7)).toBeLessThan(Infinity);
});

test("with no labels, a user watched for long no longer has others' best in reach", () => {
  const cell = new Cell();
  const qAfter = (slots: number) => {
    shares(cell, slots, () => ({ 1: 5, 2: 15 }));
    return cell.snapshot(2).users[0].q;
  };
  expect(qAfter(1000)[15]).toBeGreaterThan(0.01);
  expect(qAfter(12_000)[5]).toBeCloseTo(1, 12);
});
