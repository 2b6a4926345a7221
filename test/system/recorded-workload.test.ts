import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startDaemon } from '../support/daemon.js';
import { cliJson } from '../support/files.js';

const folder = process.env.PISCHED_TRACES;

describe.skipIf(!folder)('over the traces in PISCHED_TRACES', () => {
  const edgeric = () =>
    readdirSync(join(folder, 'edgeric'))
      .filter((name) => name.endsWith('.txt'))
      .map((name) => join(folder, 'edgeric', name));
  const replay = (...flags: string[]) =>
    cliJson(['replay', ...edgeric(), '--arrival-rate', '12', '--flow-size', '1000000', ...flags]);

  test("EdgeRIC's channels give an independent prototype's means: 3.55 under PI, and 3.60 under c-mu", async () => {
    for (const [rule, mean] of [
      ['pi', 3.55],
      ['cmu', 3.6],
    ] as const) {
      const result = await replay('--rule', rule, '--knowledge', 'known', '--slots', '400000');
      expect(Math.abs(result.mean_users - mean)).toBeLessThan(result.ci95);
    }
  });

  test('a daemon gives the same as a replay in process', async () => {
    const url = (await startDaemon()).cellUrl('a');
    expect(await replay('--slots', '5000', '--url', url)).toEqual(await replay('--slots', '5000'));
  });

  test("RadioSaber's sub-bands carry more when each is granted on its own", async () => {
    const throughput = async (...flags: string[]) =>
      (
        await cliJson([
          'replay',
          join(folder, 'radiosaber'),
          '--backlogged',
          '--rule',
          'pf',
          ...flags,
        ])
      ).throughput_bps;
    expect((await throughput()) / (await throughput('--bands', '1'))).toBeGreaterThan(1.15);
  });
});
