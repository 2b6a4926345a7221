import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { World } from '../../src/sim/world/world.js';
import { startDaemon } from '../support/daemon.js';
import { cliJson, tempFile } from '../support/files.js';
import { runCli, tempFolder } from '../support/process.js';

/** A slot carries 1,000 bits. */
const scenarioOf = (...classes: object[]) =>
  tempFile(
    JSON.stringify({
      rates_bps: [1e6],
      classes: classes.map((each, at) => ({ name: `class ${at}`, probabilities: [1], ...each })),
    }),
  );

describe('a call', () => {
  test("has its packets' delay, and counts as no download", async () => {
    const scenario = scenarioOf({ calls: 1, packet_bits: 2500, packet_seconds: 0.01 });
    const result = await simulate({ scenario, slots: 10_000 });
    // Three slots for each packet, and 2,500 bits in every 10 ms.
    expect(result.packetSeconds).toMatchObject({ p50: 0.003, p99: 0.003 });
    expect(result.throughputBps).toBeCloseTo(250e3, -3);
    expect(result).toMatchObject({ meanUsers: 0, completed: 0, unfinished: 0, burstSeconds: null });
    expect(result.users).toMatchObject([{ call: true, bulk: false }]);
  });

  test('that is never served does not look prompt', async () => {
    const scenario = scenarioOf({ bulk: 1, cost: 2 }, { calls: 1 });
    const { packetSeconds } = await simulate({ scenario, rule: 'cmu', slots: 10_000 });
    // Its 500 packets have waited from 0 to 10 s.
    expect(packetSeconds.mean).toBeCloseTo(5, 1);
    expect(packetSeconds.p99).toBeCloseTo(9.9, 1);
  });
});

describe('loss', () => {
  test('takes its share of the grants', async () => {
    const scenario = scenarioOf({ bulk: 1, loss: 0.75 }, { bulk: 1 }, { bulk: 1, loss: 1 });
    const { users } = await simulate({ scenario, rule: 'rr', slots: 60_000 });
    const shares = users.map(({ throughputBps }) => throughputBps / (1e6 / 3));
    expect(shares).toEqual([expect.closeTo(0.25, 1.7), expect.closeTo(1, 3), 0]);
  });

  test('raises the load', async () => {
    const flows = { arrivals_per_second: 20, mean_size_bits: 1e4, sizes: 'fixed', loss: 0.5 };
    const result = await cliJson(['simulate', '--scenario', scenarioOf(flows), '--slots=100']);
    expect(result.load).toBeCloseTo(0.4, 9);
  });
});

describe('a window', () => {
  const grant = { user: 0, condition: 0, rateBps: 1e6, index: 1 };

  test('starts at ten segments, grows by what arrives, and hides the size', async () => {
    const flow = { jobs: 1, mean_size_bits: 5e5, sizes: 'fixed', window_bits: 2e5 };
    const world = new World((await findScenario(scenarioOf(flow)))(), 1, true);
    const backlogs = Array.from({ length: 500 }, (_, slot) => {
      const { backlogBits, arrivals } = world.report();
      if (slot === 0) expect(arrivals).toMatchObject([{ sizeBits: undefined }]);
      const [shown] = backlogBits;
      world.apply({ slot, grants: [grant] });
      return shown / 1000;
    });
    expect([0, 50, 80, 300, 450].map((slot) => backlogs[slot])).toEqual([120, 170, 200, 200, 50]);
    expect(world.finished).toBe(true);
  });

  test("makes a phone's downloads share its grants", async () => {
    const phone = { attached: 1, arrivals_per_second: 10, mean_size_bits: 5e4, sizes: 'fixed' };
    const scenario = scenarioOf({ ...phone, window_bits: 2e4 });
    const { burstSeconds } = await simulate({ scenario, slots: 1_000_000 });
    // Processor sharing at load 1/2 takes twice the service of 0.05 s. In order it would be 0.075 s.
    expect(burstSeconds.mean / 0.1).toBeCloseTo(1, 0.8);
  });
});

test.each([
  [{ calls: 1, packet_seconds: 0.0001 }, 'packet_seconds: is 0.0001, but must be at least a slot'],
  [{ bulk: 1, loss: 15 }, 'classes[0].loss'],
  [{ bulk: 1, window_bits: 64 }, 'classes[0].window_bits'],
  [{ jobs: 1, mean_size_bits: 1e5, loss: 1 }, 'has loss 1, so no flow could end'],
  [{ jobs: 1, mean_size_bits: 1e5, sizes: 'coin', calls: 1 }, 'every backlog must be known'],
])('%j is refused', async (userClass, message) => {
  await expect(simulate({ scenario: scenarioOf(userClass) })).rejects.toThrow(message);
});

test('solve refuses loss, which its chain lacks', async () => {
  const flows = { arrivals_per_second: 10, mean_size_bits: 1e4 };
  const scenario = scenarioOf(flows, { ...flows, loss: 0.1 });
  expect((await runCli(['solve', '--scenario', scenario])).stderr).toContain('with no loss');
});

test('the example gives packet delays in simulate, emulate and compare', async () => {
  const flags = ['--scenario=examples/scenarios/calls.yaml', '--slots=3000'];
  const out = tempFolder();
  const url = (await startDaemon()).cellUrl('a');
  const [offline, live, text, compared] = await Promise.all([
    cliJson(['simulate', ...flags, '--rule=pi-fair', '--load=0.1']),
    cliJson(['emulate', ...flags, '--rule=pi-fair', '--load=0.1', `--url=${url}`]),
    runCli(['simulate', ...flags]),
    runCli(['compare', ...flags, '--rules=pi-fair,pf', '--loads=0.1', `--out=${out}`]),
  ]);
  expect(offline.packet_seconds.p99).toBeGreaterThan(0);
  expect(live.packet_seconds).toEqual(offline.packet_seconds);
  expect(text.stdout).toMatch(/^packet delay +mean/m);
  expect(compared.stdout).toContain('p99 packet, s');
  const [row] = parse(readFileSync(join(out, 'compare.csv')), { columns: true });
  expect(Number(row.packet_seconds_p99)).toBe(offline.packet_seconds.p99);
});
