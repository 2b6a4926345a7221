import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { tempFile } from '../support/files.js';
import { runCli, tempFolder } from '../support/process.js';

/** A cell of 10 Mbit/s. */
const scenario = (video: string) =>
  tempFile(`
rates_bps: [1e7]
slices: [{ name: guests, max_percent: 20 }]
classes:
  - { name: video, streams: 1, probabilities: [1], ${video} }
  - { name: guest, bulk: 1, slice: guests, probabilities: [1] }
  - { name: other, bulk: 5, probabilities: [1] }`);

test.each(['classes', 'none'])(
  "with knowledge %s, the cell's ledger agrees with the emulator's counts",
  async (knowledge) => {
    const file = scenario('stream_bps: 4e6, guaranteed_bps: 4e6, delay_budget_seconds: 0.05');
    const { promises, users, packetSeconds } = await simulate({
      scenario: file,
      rule: 'rr',
      slots: 20_000,
      knowledge,
    });
    expect(users[0]).toMatchObject({ stream: true, throughputBps: expect.closeTo(4e6, -5) });
    expect(packetSeconds.p99).toBeLessThanOrEqual(0.05);
    expect(promises.map(({ promise, keptShare }) => [promise, keptShare])).toEqual([
      ['guaranteed_rate', 1],
      ['delay_budget', 1],
      ['min_share', 1],
      ['max_share', 1],
    ]);
    expect(promises[0].delivered / users[0].throughputBps).toBeCloseTo(1, 1);
    expect(promises[2].delivered).toBeCloseTo(users[1].throughputBps / 1e7, 2);
  },
);

test('compare says which promise is broken, in its table, its page and its CSV', async () => {
  const out = tempFolder();
  const file = scenario('stream_bps: 12e6, guaranteed_bps: 12e6');
  const flags = ['--scenario', file, '--rules', 'pi-fair,pf', '--slots', '10000', '--out', out];
  const { stdout } = await runCli(['compare', ...flags]);
  expect(stdout).toMatch(
    /^class video +guaranteed rate +12 Mbit\/s +9 Mbit\/s +BROKEN 9\d% of the time under [\w-]+, and in 1 more/m,
  );
  expect(stdout).toMatch(/^slice guests +maximum share +20% .* kept in every run$/m);
  expect(readFileSync(`${out}/compare.html`, 'utf8')).toContain(
    '<td>maximum share</td><td>20%</td>',
  );
  const [row] = parse(readFileSync(`${out}/compare.csv`), { columns: true, cast: true });
  expect(row).toMatchObject({
    'guaranteed_rate_promised:video': 12e6,
    'max_share_kept_share:guests': 1,
  });
});

test.each([
  ['guaranteed_bps: 1e6', 'classes[0]: give streams with stream_bps'],
  ['stream_bps: 1e6, slice: staff', 'slice is "staff", but the configured slices are "guests"'],
  ['stream_bps: 1e6, max_bps: 0', 'classes[0].max_bps is 0'],
])('a class with %s is refused', async (video, message) => {
  await expect(simulate({ scenario: scenario(video), slots: 1 })).rejects.toThrow(message);
});
