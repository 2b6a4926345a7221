import { expect, test } from 'vitest';
import {
  outputOf,
  scrapeCells,
  spawnDaemon,
  spawnForTest,
  tempFolder,
} from '../support/process.js';

const RUN = 'examples/ns3/run.sh';
const TOKEN = 'ns3-token';

function readRow(table: string, rule: string) {
  const row = table.split('\n').find((line) => line.startsWith(`${rule} `)) ?? '';
  const [completed, unfinished, meanFlows] = row.split(/ +/).slice(1).map(Number);
  return { completed, arrived: completed + unfinished, meanFlows };
}

// One test, since the build takes longer than all the runs.
test('one command builds the ns-3 program and runs PI beside proportional fair', async () => {
  const env = { OUT: tempFolder() };
  const table = await outputOf(RUN, ['--seconds=5'], { env });
  const [pi, pf] = [readRow(table, 'pi'), readRow(table, 'pf')];
  expect(pi.arrived).toBe(pf.arrived);
  expect(Math.min(pi.completed, pf.completed)).toBeGreaterThan(0.8 * pi.arrived);
  expect(pi.meanFlows).not.toBe(pf.meanFlows);

  // Alone, and against another daemon, a rule meets the same arrivals and channels.
  const daemon = await spawnDaemon(['--token', TOKEN]);
  const args = ['--seconds=5', '--rules=pf', `--url=${daemon.wsUrl}`];
  const alone = await outputOf(RUN, args, { env: { ...env, PISCHED_TOKEN: TOKEN } });
  expect(readRow(alone, 'pf')).toEqual(pf);

  const scraped = await scrapeCells(daemon, TOKEN);
  const count = (name: string) => scraped(name, 'ns3-pf') ?? NaN;
  expect(count('pisched_slots_total')).toBe(5000);
  expect(count('pisched_arrivals_total')).toBe(pf.arrived);
  expect(count('pisched_user_slots_total') / 5000).toBeCloseTo(pf.meanFlows, 2);

  const refused = await spawnForTest(RUN, args, { env }).finished;
  expect(refused.code).toBe(1);
  expect(refused.stderr).toContain('the bearer token is missing or wrong');
});
