import { expect, test } from 'vitest';
import { Guard } from '../../src/bridge/guard.js';
import { Random } from '../../src/core/random.js';

/**
 * Slots as a real eNB's were: 98% full, with a run of empty ones now and then, so that about one
 * window of 40 in a hundred is under 90%. Gives the slot at which the guard stopped.
 */
function stopsAt(
  seed: number,
  slots: number,
  steeredShare: (slot: number) => number,
  bitsGain = 1,
) {
  const random = new Random(seed);
  const guard = new Guard(5, true, () => true);
  const onTheWay = Array(4).fill(true);
  for (let slot = 0, empty = 0; slot < slots; slot++) {
    onTheWay.push(guard.allowsSteering);
    const isSteered = onTheWay.shift();
    if (random.uniform() < 0.0006) empty = 6 * random.exponential();
    const free = empty-- > 0 ? 0 : random.uniform() < 0.05 ? 0.8 : 1;
    const size = free * (isSteered ? steeredShare(slot) : 1);
    guard.see(0.001, size);
    guard.hear({ size, bits: size * (0.7 + 0.6 * random.uniform()) * (isSteered ? bitsGain : 1) });
    if (guard.hasStopped) return slot;
  }
  return Infinity;
}

const SEEDS = [1, 2, 3, 4, 5];

test('ten minutes of good steering are not stopped', () => {
  for (const seed of SEEDS) expect(stopsAt(seed, 600_000, () => 0.994)).toBe(Infinity);
});

test.each([
  [0.04, 100],
  [0.5, 100],
  [0.9, 3000],
])('a fall to %f of the cell ends within %i slots', (share, slots) => {
  for (const seed of SEEDS) {
    const late = stopsAt(seed, 20_000, (slot) => (slot < 10_000 ? 1 : share));
    expect(late - 10_000).toBeGreaterThan(0);
    expect(late - 10_000).toBeLessThan(slots);
  }
});

test('slots that only look emptier, or that carry less on purpose, are no harm', () => {
  expect(stopsAt(1, 200_000, () => 0.8, 1.3)).toBe(Infinity);
  expect(stopsAt(1, 200_000, () => 1, 0.5)).toBe(Infinity);
});

test('it tries again after a minute, though the cell idles', () => {
  const guard = new Guard(2, true, () => true);
  while (!guard.hasStopped) {
    const size = guard.allowsSteering ? 0 : 1;
    guard.see(0.001, size);
    guard.hear({ size, bits: size });
  }
  guard.see(59.9, 0);
  expect(guard.allowsSteering).toBe(false);
  guard.see(0.2, 0);
  expect(guard.allowsSteering).toBe(true);
});
