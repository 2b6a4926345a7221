import { expect, test } from 'vitest';
import { Cell } from '../../src/core/cell.js';
import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import { resolveConfig } from '../../src/core/config/resolve-config.js';
import { RULE_NAMES, createRule } from '../../src/core/rules/registry.js';
import { lehmer } from '../support/cells.js';

/** A user's own rule is asked about everyone, for every band. */
function asOwnRule(options) {
  const rule = createRule(resolveConfig(options, DEFAULT_LIMITS));
  const bound = ['index', 'tieBreak', 'prepare', 'openSlot', 'granted'].map((name) => [
    name,
    rule[name]?.bind(rule),
  ]);
  return { ...Object.fromEntries(bound), seatStates: rule.seatStates };
}

test.each(RULE_NAMES)('%s decides as if it were asked about everyone', (rule) => {
  const draw = lehmer(7);
  const below = (count: number) => Math.floor(draw() * count);
  const pick = (...values) => values[below(values.length)];
  let grants = 0;
  for (let run = 0; run < 24; run++) {
    const bands = [1, 3, 12][run % 3];
    const options = {
      ...{ rule, bands, sharedMcs: run % 2 === 0, slotSeconds: pick(0.001, 0.02) },
      ...{ maxWaitSeconds: pick(undefined, undefined, 0.05), kappa: pick(0, 0, 0.01) },
      ratesBps: run % 5 ? undefined : Array.from({ length: 16 }, (_, at) => 1e6 * (at >> 1)),
    };
    const [quick, plain] = [new Cell(options), new Cell({ ...options, rule: asOwnRule(options) })];
    const [spread, unevenShare, backlogShare] = [pick(3, 16), pick(0, 0.1, 1), pick(0, 1)];
    for (let slot = 0; slot < 150; slot++) {
      const users = [...Array(14).keys()].filter(() => draw() < 0.9);
      const each = (share: number, make: () => number, times = 1) =>
        draw() < share ? Array.from({ length: times * users.length }, make) : [];
      const report = {
        ...{ slot, users, conditions: each(1, () => below(spread)) },
        bandConditions: each(unevenShare, () => below(spread), bands),
        backlogBits: each(backlogShare, () => pick(0, 500, 20_000, 1e7)),
        costs: each(0.05, () => 1 + below(3)),
        departures: draw() < 0.1 ? [below(14)] : [],
        busyBands: draw() < 0.2 ? [below(bands)] : [],
      };
      const decision = quick.step(report);
      grants += decision.grants.length;
      expect(JSON.stringify(decision)).toBe(JSON.stringify(plain.step(report)));
    }
  }
  expect(grants).toBeGreaterThan(1000);
});
