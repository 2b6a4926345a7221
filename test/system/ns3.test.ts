import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { outputOf, scrapeCells, spawnDaemon, spawnForTest } from '../support/process.js';

const RUN = 'examples/ns3/run.sh';
const TOKEN = 'ns3-token';
/** One folder for all tests, since the build takes longer than the runs. */
const env = { OUT: '' };

beforeAll(() => {
  env.OUT = mkdtempSync(join(tmpdir(), 'pisched-ns3-'));
  return () => rmSync(env.OUT, { recursive: true });
});

function readRow(table: string, rule: string) {
  const row = table.split('\n').find((line) => line.startsWith(`${rule} `)) ?? '';
  const cells = row.split(/ +/).slice(1).map(Number);
  const [completed, unfinished, , meanSeconds, , , , followed, , , callsOnTime, videosOnTime] =
    cells;
  return { completed, unfinished, meanSeconds, followed, callsOnTime, videosOnTime };
}

test('one command builds the scheduler, and pi-fair shortens TCP downloads', async () => {
  const workload = [
    '--seconds=6',
    '--users=8',
    '--arrival-rate=9',
    '--flow-size=5e5',
    '--speed=10',
  ];
  const table = await outputOf(RUN, [...workload, '--rules=stock,pi-fair'], { env });
  const [stock, fair] = [readRow(table, 'stock'), readRow(table, 'pi-fair')];
  expect(fair).toMatchObject({ completed: stock.completed, unfinished: 0, followed: 1 });
  expect(fair.completed).toBeGreaterThan(30);
  expect(fair.meanSeconds).toBeLessThan(stock.meanSeconds);

  // Alone, and against another daemon, a rule meets the same downloads and fading.
  const daemon = await spawnDaemon(['--token', TOKEN]);
  const args = [...workload, '--rules=pi-fair', `--url=${daemon.wsUrl}`];
  const alone = await outputOf(RUN, args, { env: { ...env, PISCHED_TOKEN: TOKEN } });
  expect(readRow(alone, 'pi-fair')).toEqual(fair);

  // Were unacknowledged bytes taken for backlog, far more would be sent than was downloaded.
  const scraped = await scrapeCells(daemon, TOKEN);
  const count = (name: string) => scraped(name, 'ns3-pi-fair') ?? NaN;
  const delivered = count('pisched_delivered_bytes_total');
  expect(delivered).toBeGreaterThan((0.5 * fair.completed * 5e5) / 8);
  expect(count('pisched_granted_bytes_total')).toBeLessThan((1.4 * fair.completed * 5e5) / 8);

  const refused = await spawnForTest(RUN, args, { env }).finished;
  expect(refused.code).toBe(1);
  expect(refused.stderr).toContain('the bearer token is missing or wrong');
});

test("a bearer's QCI and GBR are kept, also on a UE that downloads", async () => {
  const daemon = await spawnDaemon([]);
  const workload = ['--seconds=3', '--users=4', '--arrival-rate=6', '--lowest-snr=10'];
  const streams = ['--calls=2', '--videos=1', '--video-rate=8e5', '--shared-ues=true'];
  const args = [...workload, ...streams, '--rules=stock,pi-fair', `--url=${daemon.wsUrl}`];
  const table = await outputOf(RUN, args, { env });
  expect(readRow(table, 'stock').videosOnTime).toBeLessThan(0.8);
  expect(readRow(table, 'pi-fair').videosOnTime).toBeGreaterThan(0.97);
  expect(readRow(table, 'pi-fair').callsOnTime).toBeGreaterThan(0.97);
  const scraped = await (await fetch(`${daemon.url}/metrics`)).text();
  expect(scraped).toMatch(/^pisched_arrivals_total\{cell="ns3-pi-fair",class="qci1-42800"\} 2$/m);
});

test("in a user's script, each eNB is a cell, and a UE that is handed over leaves and arrives", async () => {
  const make = ['-s', '-j2', '-C', 'examples/ns3', 'script', 'SCRIPT=scripts/handover.cc'];
  await outputOf('make', make, { env });
  const daemon = await spawnDaemon([]);
  const run = (cell: string, ...attributes: string[]) =>
    outputOf(
      join(env.OUT, 'handover'),
      [
        `PischedFfMacScheduler::Url=${daemon.wsUrl}`,
        `PischedFfMacScheduler::Cell=${cell}`,
        ...attributes,
      ].map((attribute) => `--ns3::${attribute}`),
    );
  // A packet can be lost in each handover.
  const nearlyAll = /UE 0 received (98|99|100) of.*\nUE 1 received 100 of/;
  expect(await run('plain')).toMatch(nearlyAll);
  expect(await run('rrc', 'LteHelper::UseIdealRrc=false')).toMatch(nearlyAll);
  expect(await run('mimo', 'LteEnbRrc::DefaultTransmissionMode=2')).toMatch(nearlyAll);

  const scraped = await scrapeCells(daemon);
  const moves = (cell: string) =>
    ['arrivals', 'departures'].map((name) => scraped(`pisched_${name}_total`, cell));
  expect(moves('plain')).toEqual([3, 1]);
  expect(moves('plain-2')).toEqual([1, 1]);
});

// Debian's ns-3 has no assertions, so no run above would abort as one in a user's own tree does.
test('a bearer refuses the opportunities at which RLC AM asserts', async () => {
  const program = join(env.OUT, 'opportunities');
  writeFileSync(
    `${program}.cc`,
    `#include "bearer.h"
    #include <cstdio>
    int main() {
      pisched::Bearer bearer;
      pisched::Bearer::Report report{};
      report.m_logicalChannelIdentity = 3;
      report.m_rlcStatusPduSize = 4;
      report.m_rlcTransmissionQueueSize = 100;
      bearer.Take(report, 0);
      for (const int bytes : {3, 4, 4, 6, 7}) std::printf("%d ", bearer.Send(bytes));
      std::printf("%u", bearer.deliveredBytes);
    }`,
  );
  await outputOf('g++', ['-Iexamples/ns3/scheduler', '-o', program, `${program}.cc`, '-lns3-core']);
  // The STATUS PDU takes 4 bytes. Data needs 7, of which 4 are its header.
  expect(await outputOf(program, [])).toBe('0 1 0 0 1 3');
});
