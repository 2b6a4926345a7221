import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { solve } from '../../src/sim/exact/solve.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';

/** A CSV of independently computed means: scenario, load, rule, mean_users, class1, class2. */
const file = process.env.PISCHED_EXACT_MEANS;

test.skipIf(!file)('solve matches every row of PISCHED_EXACT_MEANS within 0.2%', async () => {
  const rows = parse(readFileSync(file), { columns: true });
  expect(rows.length).toBeGreaterThan(0);
  for (const { scenario, load, rule, mean_users: mean, class1, class2 } of rows) {
    const { stable, meanUsers } = solve((await findScenario(scenario))(Number(load)), { rule });
    const place = `${scenario} ${load} ${rule}`;
    expect(stable, place).toBe(mean !== 'unstable');
    if (!stable) continue;
    const ratios = [
      (meanUsers[0] + meanUsers[1]) / mean,
      meanUsers[0] / class1,
      meanUsers[1] / class2,
    ];
    for (const ratio of ratios) expect(Math.abs(ratio - 1), place).toBeLessThan(0.002);
  }
});
