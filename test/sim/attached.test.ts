import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { startDaemon } from '../support/daemon.js';
import { cliJson, tempFile } from '../support/files.js';
import { runCli, tempFolder } from '../support/process.js';

const scenarioOf = (userClass: object, rest = {}) =>
  tempFile(
    JSON.stringify({
      rates_bps: [1e6],
      ...rest,
      classes: [{ name: 'a', probabilities: [1], ...userClass }],
    }),
  );

const ONE_PHONE = { attached: 1, arrivals_per_second: 50, mean_size_bits: 1e4, sizes: 'fixed' };

test("one phone's bursts take as long as in a slotted queue with fixed service", async () => {
  const result = await simulate({ scenario: scenarioOf(ONE_PHONE), slots: 400_000 });
  // Geo/D/1 with service s = 10 and load 1/2: s + rho * (s - 1) / (2 * (1 - rho)) slots.
  expect(result.burstSeconds.mean / 0.0145).toBeCloseTo(1, 1.3);
  expect(result.meanUsers).toBeCloseTo(0.5, 1.5);
  expect(result.flowSeconds).toBeNull();
});

test('a delay holds every grant back by whole slots', async () => {
  const scenario = scenarioOf({ ...ONE_PHONE, arrivals_per_second: 1 }, { delay_slots: 4 });
  const { burstSeconds, users } = await simulate({ scenario, slots: 50_000 });
  expect(burstSeconds.p50).toBeCloseTo(0.014, 9);
  expect(users[0].longestWaitSeconds).toBeCloseTo(0.004, 9);
});

test('bulk users under rr share the cell in turns', async () => {
  const { users } = await simulate({
    scenario: scenarioOf({ bulk: 4 }),
    rule: 'rr',
    slots: 40_000,
  });
  // A tie at the start may cost one user one more slot.
  const each = {
    bulk: true,
    throughputBps: expect.closeTo(2.5e5, -3),
    longestWaitSeconds: expect.toBeOneOf([0.003, 0.004]),
  };
  expect(users).toMatchObject([each, each, each, each]);
});

test('phones with no labels do within 2% of a class for each', async () => {
  const run = async (knowledge) =>
    (await simulate({ scenario: 'phones', load: 0.8, knowledge, slots: 400_000 })).burstSeconds
      .mean;
  expect((await run('none')) / (await run('classes'))).toBeLessThan(1.02);
});

test('emulate gives what simulate does, and its recording replays', async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const flags = ['--scenario', 'phones', '--delay', '2', '--slots', '4000'];
  const live = await cliJson(['emulate', '--url', daemon.cellUrl('a'), ...flags]);
  const { users, burst_seconds } = await cliJson(['simulate', ...flags]);
  expect(users).toHaveLength(8);
  expect(live).toMatchObject({ users, burst_seconds });
  await daemon.stop();
  expect(await cliJson(['replay', record])).toMatchObject({ slots: 4000, differing_slots: 0 });
});

test('replay and compare put bursts and bulk users on recorded channels', async () => {
  const trace = tempFile('15,7\n'.repeat(100), 'two.csv');
  const flags = [trace, '--attached', '--bulk', '1', '--arrival-rate', '1', '--slots', '20000'];
  const { users } = await cliJson(['replay', ...flags, '--rule', 'pi']);
  // Each is always in its best condition, so the faster takes every slot.
  expect(users).toMatchObject([
    { bulk: true, throughput_bps: expect.closeTo(55.547e6, -4) },
    { bulk: false, throughput_bps: 0 },
  ]);
  const out = tempFolder();
  await cliJson(['compare', ...flags, '--rules', 'pf,rr', '--out', out]);
  const rows = parse(readFileSync(join(out, 'compare.csv')), { columns: true });
  expect(rows.map((row) => Number(row.burst_seconds_mean) > 0)).toEqual([true, true]);
});

test('replay points to pi-fair when a user starves, and pi-fair shares the cell', async () => {
  const flags = ['replay', tempFile('15,7\n'.repeat(5000), 'two.csv'), '--backlogged'];
  expect((await runCli(flags)).stderr).toContain('unserved for 5.0 s. The rule pi-fair');
  const fair = await runCli([...flags, '--rule', 'pi-fair', '--json']);
  expect(fair.stderr).not.toContain('unserved');
  for (const user of JSON.parse(fair.stdout).users)
    expect(user.longest_wait_seconds).toBeLessThan(0.5);
});

test('compare sets flows beside bulk users, one of them at a steady CQI', async () => {
  const trace = tempFile('12,7\n9,4\n'.repeat(100), 'two.csv');
  const flags = ['--bulk', '1,cqi:15', '--arrival-rate', '2', '--slots', '40000'];
  const { stdout } = await runCli(['compare', trace, ...flags, '--out', tempFolder()]);
  expect(stdout).toMatch(/^pi +2 +unstable/m);
  expect(stdout).toMatch(/At 2 flows\/s, pi-fair has \d+% fewer users.* Bulk users get /);
  const { classes } = await cliJson(['replay', trace, ...flags]);
  expect(classes[2]).toMatchObject({ name: 'cqi:15', completed: 0 });
  expect(classes[2].throughput_bps).toBeCloseTo(55.547e6, -4);
  expect((await runCli(['replay', trace, '--bulk', 'cqi:16'])).stderr).toContain('cqi:1 to cqi:15');
});
