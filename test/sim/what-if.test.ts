import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startDaemon } from '../support/daemon.js';
import { cliJson } from '../support/files.js';
import { runCli, tempFolder } from '../support/process.js';

async function record(drive) {
  const folder = tempFolder();
  const daemon = await startDaemon({ record: folder });
  const result = await drive(daemon);
  await daemon.stop();
  return { folder, result };
}

const emulated = (flags) =>
  record((daemon) => cliJson(['emulate', '--url', daemon.cellUrl('<a>'), ...flags]));

test.each([
  ['phones', { delay_slots: 0, efficiency: 1, bulk_users: [] }],
  ['examples/scenarios/lab.yaml', { delay_slots: 2, efficiency: 1, bulk_users: [6] }],
])(
  'on %s it gives the recorded queue, and under another rule that of a direct run',
  async (scenario, recovered) => {
    const flags = ['--scenario', scenario, '--slots', '6000'];
    const { folder, result: live } = await emulated(flags);
    const same = await cliJson(['replay', folder, '--what-if']);
    expect(same).toMatchObject({ rule: 'pi', recovered });
    expect([same.mean_users, same.recorded.mean_users]).toEqual([live.mean_users, live.mean_users]);

    const other = await cliJson(['replay', folder, '--what-if', '--rule', 'rr']);
    const direct = await cliJson(['simulate', ...flags, '--rule', 'rr']);
    expect(direct.mean_users).not.toBeCloseTo(live.mean_users, 2);
    expect(other.mean_users).toBeCloseTo(direct.mean_users, 6);
    expect(other.caveat).toContain('TCP would have reacted');
  },
);

test('with no delivered bits the grants count, and a burst that is starved counts too', async () => {
  const { folder } = await record(async (daemon) => {
    const cell = await daemon.open();
    await cell.ask({ configure: { rule: 'rr', ratesBps: [1e6, 2e6] } });
    const left = [0, 3000];
    for (let slot = 0; slot < 100; slot++) {
      // Twice what a slot carries for it, every other slot.
      if (slot % 2 === 0) left[0] += 4000;
      const { decision } = await cell.ask({
        report: { users: [0, 1], conditions: [1, 0], backlogBits: left },
      });
      for (const { user, rateBps } of decision.grants) left[user] -= rateBps / 1000;
    }
  });
  const { users, unfinished, mean_users } = await cliJson([
    'replay',
    folder,
    '--what-if',
    '--rule',
    'cmu',
  ]);
  expect(users).toMatchObject([
    { bursts: 50, mean_burst_seconds: 0.002, throughput_bps: 2e6 },
    { mean_burst_seconds: 0.1, throughput_bps: 0 },
  ]);
  expect([unfinished, mean_users]).toEqual([1, 2]);
});

test("a radio's losses are carried over", async () => {
  const { folder } = await record(async (daemon) => {
    const cell = await daemon.open();
    await cell.ask({ configure: { ratesBps: [1e6] } });
    for (let slot = 0; slot < 20; slot++) {
      const report = {
        backlogBits: [Math.max(0, 8000 - 800 * slot)],
        deliveredBits: [slot > 0 && slot <= 10 ? 800 : 0],
      };
      await cell.ask({ report: { users: [1], conditions: [0], ...report } });
    }
  });
  expect(await cliJson(['replay', folder, '--what-if', '--rule', 'pf'])).toMatchObject({
    recovered: { efficiency: 0.8 },
    mean_users: 0.5,
  });
});

test("one user's losses are its own", async () => {
  const { folder } = await record(async (daemon) => {
    const cell = await daemon.open();
    await cell.ask({ configure: { rule: 'rr', ratesBps: [1e6] } });
    let deliveredBits = [0, 0];
    for (let slot = 0; slot < 400; slot++) {
      const report = { users: [0, 1], conditions: [0, 0], backlogBits: [1e6, 1e6], deliveredBits };
      const { decision } = await cell.ask({ report });
      deliveredBits = decision.grants[0].user === 0 ? [1000, 0] : [0, 200];
    }
  });
  // Each has half of the slots, which carry 1,000 bits for the one and 200 for the other.
  const { users } = await cliJson(['replay', folder, '--what-if', '--rule', 'rr']);
  expect([users[0].throughput_bps / 5e5, users[1].throughput_bps / 1e5]).toEqual([
    expect.closeTo(1, 1),
    expect.closeTo(1, 1),
  ]);
});

test('the recorded queue is the reported one, though less was delivered than left it', async () => {
  const { folder } = await record(async (daemon) => {
    const cell = await daemon.open();
    for (let slot = 0; slot < 20; slot++) {
      const report = {
        backlogBits: [slot === 0 ? 1040 : 0],
        deliveredBits: [slot === 1 ? 1000 : 0],
      };
      await cell.ask({ report: { users: [1], conditions: [15], ...report } });
    }
  });
  const { recorded, mean_users } = await cliJson(['replay', folder, '--what-if']);
  expect([recorded.mean_users, mean_users]).toEqual([1 / 20, 1 / 20]);
});

test('compare sets the rules beside what happened', async () => {
  const { folder, result: live } = await emulated([
    '--scenario',
    'phones',
    '--slots',
    '4000',
    '--rule',
    'rr',
  ]);
  const out = tempFolder();
  const { stdout } = await runCli(['compare', folder, '--out', out]);
  expect(stdout).toMatch(new RegExp(`^recorded +${live.mean_users.toFixed(2)}`, 'm'));
  expect(stdout).toMatch(/^rr .* 1\.00 /m);
  expect(stdout).toMatch(
    /Under \S+ a burst would have taken \S+ s on average, against \S+ s as recorded/,
  );
  expect(stdout).toContain('TCP would have reacted');
  const html = readFileSync(join(out, 'compare.html'), 'utf8');
  expect(html).toContain('TCP would have reacted');
  expect(html).not.toContain('<a>');
});

test.each([
  [['--sizes', 'exponential'], [], /are flows.*can be recovered.*but not a flow's channel/],
  [[], [], /has no backlog_bits/],
  [[], ['--csv', 'out.csv'], /--csv does not apply to --what-if/],
])('what cannot be recovered is said: %j %j', async (flags, more, message) => {
  const { folder } = await emulated(['--slots', '3000', ...flags]);
  const { code, stderr } = await runCli(['replay', folder, '--what-if', ...more]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
