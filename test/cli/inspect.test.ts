import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { Command } from 'commander';
import { afterEach, expect, it, vi } from 'vitest';
import { addInspectCommand } from '../../src/cli/commands/inspect.js';
import { fileOf } from '../traces/support.js';

afterEach(() => vi.restoreAllMocks());

async function inspect(...args: string[]): Promise<{ stdout: string; stderr: string }> {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => !!(output[stream] += text));
  }
  const program = new Command().exitOverride();
  addInspectCommand(program);
  await program.parseAsync(['inspect', ...args], { from: 'user' });
  return output;
}

const SINR = 'time,user,sinr_db\n0,a,10\n1,a,20\n2,a,10\n12,a,20\n';

it('prints one JSON object, and its notes on stderr', async () => {
  const { stdout, stderr } = await inspect(fileOf(SINR), '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'table',
    users: [{ id: 'a', reports: 4, mean_cqi: 9.5, mean: 15, unit: 'dB', gaps: 1, gap_seconds: 9 }],
  });
  expect(stderr).toContain('read as table; SINR from "sinr_db"');
});

it('shows the histogram, the correlation and the gaps', async () => {
  const { stdout } = await inspect(fileOf(SINR));
  expect(stdout).toMatch(/^a +4 +0 +9\.50 +15\.00 dB +-1\.000 +1 s +13 s +1 \(9 s\)$/m);
  expect(stdout).toMatch(/^a( +\.){7} +50( +\.){4} +50( +\.){3} /m);
});

it('reads gzip from standard input', async () => {
  const bytes = [...gzipSync('4\n6\n')].map((byte) => Buffer.of(byte));
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(bytes) as typeof process.stdin);
  const { users } = JSON.parse((await inspect('-', '--json')).stdout);
  expect(users).toMatchObject([{ id: 'standard input', reports: 2, mean_cqi: 5 }]);
});

it('takes flags with units, in any letter case', async () => {
  const flags = '--rate-column 1 --rate-unit Mbps --period 40ms --bandwidth 20MHz --json';
  const { users } = JSON.parse((await inspect(fileOf('60\n'), ...flags.split(' '))).stdout);
  expect(users).toMatchObject([{ mean_cqi: 10, period_seconds: 0.04 }]);
});

it.each([
  '--period 0',
  '--period soon',
  '--bandwidth 20',
  '--format xml',
  '--cqi-column 1 --sinr-column 1',
])('refuses %s', async (flags) => {
  await expect(inspect(fileOf('4\n'), ...flags.split(' '))).rejects.toThrow(flags.split(' ')[0]);
});

it('reads the example trace', async () => {
  const { users } = JSON.parse((await inspect('examples/drive.csv', '--json')).stdout);
  expect(users).toMatchObject([
    { id: 'bus', reports: 600 },
    { id: 'car', reports: 560, gaps: 1 },
    { id: 'walker', reports: 600 },
  ]);
});
