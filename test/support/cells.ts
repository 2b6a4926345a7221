import type { Cell, SlotReport } from '../../src/index.js';

// Table 1 of the paper.
export const CLASS_1_Q = [0, 0, 0.05, 0, 0.23, 0, 0.42, 0, 0.21, 0, 0.09];
export const CLASS_2_Q = [0, 0, 0.15, 0, 0.33, 0, 0.52, 0, 0, 0, 0];

export const PAPER_CELL = {
  slotSeconds: 0.00167,
  rateTable: 'evdo',
  classes: [
    { name: 'one', meanSizeBits: 102_570, probabilities: CLASS_1_Q },
    { name: 'two', meanSizeBits: 102_570, probabilities: CLASS_2_Q },
  ],
};

/** A report from conditions keyed by user. */
export function report(conditions: Record<number, number>, rest: Partial<SlotReport> = {}) {
  return {
    slot: 0,
    users: Object.keys(conditions).map(Number),
    conditions: Object.values(conditions),
    ...rest,
  };
}

/** Whom one step serves, or undefined if the cell idles. */
export function served(
  cell: Cell,
  conditions: Record<number, number>,
  rest: Partial<SlotReport> = {},
) {
  return cell.step(report(conditions, rest)).grants[0]?.user;
}

/** How many of so many slots each user gets. */
export function shares(
  cell: Cell,
  slots: number,
  conditionsAt: (slot: number) => Record<number, number>,
) {
  const counts: Record<number, number> = {};
  for (let slot = 0; slot < slots; slot++) {
    const user = served(cell, conditionsAt(slot));
    if (user !== undefined) counts[user] = (counts[user] ?? 0) + 1;
  }
  return counts;
}

/** Park and Miller's generator, so that tests do not draw with the code that they test. */
export function lehmer(seed: number) {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function drawFrom(q: readonly number[], uniform: () => number) {
  let left = uniform();
  const found = q.findIndex((chance) => (left -= chance) < 0);
  return found < 0 ? q.findLastIndex((chance) => chance > 0) : found;
}
