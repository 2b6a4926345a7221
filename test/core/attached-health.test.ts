import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import { report } from '../support/cells.js';

/** A slot carries 10,000 bits. */
const CELL = { slotSeconds: 0.01, ratesBps: [5e5, 1e6], rule: 'rr' };

/** Four users that stay. Each second one of them gets `load` seconds of work, up to its buffer. */
function run(
  seconds: number,
  load: number,
  { bufferBits = Infinity, confirms = false, kept = 1 } = {},
) {
  const cell = new Cell(CELL);
  const queues = [0, 0, 0, 0];
  let delivered = [0, 0, 0, 0];
  for (let slot = 0; slot < 100 * seconds; slot++) {
    const user = (slot / 100) % 4;
    if (slot % 100 === 0) queues[user] = Math.min(bufferBits, queues[user] + load * 1e6);
    const rest = { backlogBits: [...queues], deliveredBits: confirms ? delivered : [] };
    const [grant] = cell.step(report({ 0: 1, 1: 1, 2: 1, 3: 1 }, rest)).grants;
    delivered = queues.map((bits, at) => (at === grant?.user ? Math.min(bits, 1e4 * kept) : 0));
    delivered.forEach((bits, at) => (queues[at] -= bits));
  }
  return cell.snapshot(4);
}

describe('offered load', () => {
  test.each([0.3, 0.85, 1.5])('is %s from backlogs and grants', (load) => {
    expect(run(60, load).offeredLoad).toBeCloseTo(load, 2);
  });

  test('takes no failed grant for new work, when deliveries are reported', () => {
    expect(run(60, 0.4, { confirms: true, kept: 0.5 }).offeredLoad).toBeCloseTo(0.4, 2);
  });

  test('counts a flow once, though it gives both its size and its backlog', () => {
    const cell = new Cell(CELL);
    for (let slot = 0; slot < 3000; slot++) {
      const [user, phase] = [Math.floor(slot / 10), slot % 10];
      const rest = {
        arrivals: phase === 0 ? [{ user, sizeBits: 4e4 }] : [],
        departures: phase === 4 ? [user] : [],
        backlogBits: phase < 4 ? [4e4 - phase * 1e4] : [],
      };
      cell.step(report(phase < 4 ? { [user]: 1 } : {}, rest));
    }
    expect(cell.snapshot().offeredLoad).toBeCloseTo(0.4, 2);
  });

  test('is over the bands that are not busy', () => {
    const cell = new Cell(CELL);
    for (let slot = 0; slot < 1000; slot++) {
      const rest = { backlogBits: [slot % 2 ? 0 : 5000], busyBands: slot % 2 ? [0] : [] };
      cell.step(report({ 1: 1 }, rest));
    }
    expect(cell.snapshot().offeredLoad).toBeCloseTo(0.5, 2);
  });
});

test.each([
  ['has room', 0.85, Infinity, 'stable', false],
  ['piles up', 1.1, Infinity, 'unstable', false],
  ['is held back by its buffers', 1.5, 2e6, 'stable', true],
])('a cell that %s', (_, load, bufferBits, stability, full) => {
  expect(run(120, load, { bufferBits })).toMatchObject({ stability, full, attachedUsers: 4 });
});

test('one large download is no divergence', () => {
  const cell = new Cell(CELL);
  for (let slot = 0; slot < 12_000; slot++) {
    cell.step(report({ 1: 1 }, { backlogBits: [slot < 4000 ? 0 : 1e9 - 1e4 * slot] }));
    if (slot % 100 === 0) expect(cell.snapshot().stability).not.toBe('unstable');
  }
});

test.each([
  [0, [2, 3]],
  [0.05, [2 + 2 + 3]],
])('with a gap of %s s, bursts last %j slots', (burstGapSeconds, slots) => {
  const cell = new Cell({ ...CELL, burstGapSeconds });
  for (const bits of [0, 2, 1, 0, 0, 3, 2, 1, 0, 0, 0, 0, 0, 0])
    cell.step(report({ 1: 1 }, { backlogBits: [bits * 1e4] }));
  const { counts, sum } = cell.snapshot().burstSeconds;
  expect(counts.reduce((a, b) => a + b)).toBe(slots.length);
  expect(sum).toBeCloseTo(0.01 * slots.reduce((a, b) => a + b), 9);
});

test('the list holds the busiest users, with what each has and gets', () => {
  const cell = new Cell({ ...CELL, rule: 'cmu' });
  for (let slot = 0; slot < 301; slot++)
    cell.step(report({ 1: 0, 2: 1, 3: 0 }, { backlogBits: [0, 8e4, 5e4] }));
  expect(cell.snapshot(2).users).toMatchObject([
    { user: 2, condition: 1, backlogBits: 8e4, throughputBps: expect.closeTo(1e6), waitSeconds: 0 },
    {
      user: 3,
      condition: 0,
      backlogBits: 5e4,
      throughputBps: 0,
      waitSeconds: expect.closeTo(3, 1),
    },
  ]);
});
