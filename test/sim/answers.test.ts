import { expect, test } from 'vitest';
import { BY_LOAD } from '../../src/report/comparison.js';
import { figuresFor } from '../../src/report/figures.js';
import { headline } from '../../src/report/headline.js';
import { lossLine } from '../../src/report/loss.js';
import { capacityBelow } from '../../src/sim/capacity.js';
import { runInProcess } from '../../src/sim/run-setup.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { channelMemorySeconds } from '../../src/sim/scenarios/scenario.js';
import { tempFile } from '../support/files.js';

/** A cell of 10 Mbit/s at best. */
const cellOf = (...classes: string[]) =>
  findScenario(tempFile(`rates_bps: [2e6, 1e7]\nclasses: [${classes.map((each) => `{${each}}`)}]`));
const WEB = 'name: web, arrivals_per_second: 20, mean_size_bits: 1e5, sizes: fixed';

async function compared(family, level: number, rules: string[]) {
  const runs = [];
  for (const rule of rules)
    runs.push({
      rule,
      level,
      result: await runInProcess(family(level), { rule }, { slots: 5000 }),
    });
  return { title: 'a cell', level: BY_LOAD, backlogged: false, runs };
}

/** A made-up run, whose queue swings by `swing` about `users`. */
function run(rule: string, level: number, users: number, { swing = 0, alone = 0.5 } = {}) {
  const downloads = Array.from({ length: 16 }, (_, bin) => users + (bin % 2 ? swing : -swing));
  const result = {
    ...{ stable: users < Infinity, slots: 16, meanUsers: users, users: [], holdingCost: null },
    ...{ flowSeconds: { mean: 0.2 }, path: { downloads }, distribution: [0, alone, 1 - alone] },
  };
  return { rule, level, result };
}
const lineOf = (channelSeconds: number, ...runs: object[]) =>
  lossLine({ level: BY_LOAD, backlogged: false, channelSeconds, runs });

test('a loss is put down to what was measured', () => {
  const [pi, pf] = [run('pi', 0.5, 1.2), run('pf', 0.5, 1)];
  expect(lineOf(3, pi, pf, run('pi-fair', 0.5, 0.8))).toMatch(
    /^At load 0.5, pi is 20% worse than pf. .* slow channels.* about 3.0 s, and a download takes 0.20 s. Try pi-fair, which is 20% better/,
  );
  expect(lineOf(0.001, pi, run('pf', 0.5, 1, { alone: 0.88 }))).toMatch(/light load.* in 12% of/);
  expect(lineOf(0.001, pi, pf)).toMatch(/None of the usual causes fits.* in 50% of/);
  // exp(2.131 * (0.5 / 1.2) / sqrt(15)) - 1
  expect(lineOf(3, run('pi', 0.5, 1.2, { swing: 0.5 }), pf)).toMatch(/within the noise of 26%/);
  expect(lineOf(3, run('pi', 0.5, 0.9), pf)).toBeUndefined();
});

test('a loss is told at any level, and against the best window', () => {
  const [win, loss] = [0.5, 0.9].map((level) => [run('pf', level, 4), run('pf:10', level, 2)]);
  expect(lineOf(3, run('pi', 0.5, 1), ...win, run('pi', 0.9, Infinity), ...loss)).toMatch(
    /^At load 0.9, pi is unstable, unlike pf:10/,
  );
});

test('a user that never ends is named, and without it there is no loss', async () => {
  const web = `${WEB}, probabilities: [0.9, 0.1]`;
  const family = await cellOf(web, 'name: backup, bulk: 1, probabilities: [0, 1]');
  const comparison = await compared(family, 0.05, ['pi', 'pf']);
  expect(lossLine(comparison)).toMatch(/Likely cause: a user that never ends. It takes 9.\d+ Mbit/);
  expect(lossLine(await compared(await cellOf(web), 0.05, ['pi', 'pf']))).toBeUndefined();
});

test('the first plot is of download times, which for a lone flow are its size over its rate', async () => {
  const family = await cellOf(`${WEB}, probabilities: [0, 1]`);
  const [{ title, points }] = figuresFor(await compared(family, 0.05, ['rr']));
  expect(title).toMatch(/^Distribution of download times/);
  expect(points[0]).toMatchObject({ x: 0.01, y: expect.closeTo(0.95, 0.5) });
  expect(points.at(-1).y).toBe(1);
});

test.each([
  // The correlation of two states falls by 1 - 2 * 0.005 a slot: ln(0.5) / ln(0.99) is 69.
  [
    'channel: {model: gilbert-elliott, good: 1, bad: 0, good_to_bad: 0.005, bad_to_good: 0.005}',
    69,
  ],
  ['probabilities: [0.5, 0.5]', 1],
])('a channel with %s keeps its condition for %d ms', async (channel, millis) => {
  const seconds = channelMemorySeconds((await cellOf(`${WEB}, ${channel}`))());
  expect(Math.abs((1000 * seconds) / millis - 1)).toBeLessThan(0.15);
});

test('the room that a load does not count is found by trial, and explained', async () => {
  const web = `${WEB}, probabilities: [0, 1]`;
  const stream =
    'name: tv, streams: 1, stream_bps: 7e6, guaranteed_bps: 7e6, probabilities: [0, 1]';
  const family = await cellOf(web, stream);
  // The stream leaves 3 of 10 Mbit/s.
  expect(await capacityBelow(0.55, family)).toBeCloseTo(0.3, 1);
  expect(await capacityBelow(0.55, await cellOf(web))).toBeUndefined();
  expect(headline(await compared(family, 0.9, ['pf']))).toMatch(
    /^No rule is stable, even at load 0.9. .* streams and bulk users take (6.9|7.0)\d Mbit/,
  );
});

test('a scenario whose load cannot be lowered keeps its usual ones', async () => {
  expect(await capacityBelow(0.99, await findScenario('paper-1'))).toBeUndefined();
});
