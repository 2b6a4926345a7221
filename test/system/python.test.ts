import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  outputOf,
  scrapeCells,
  spawnDaemon,
  spawnForTest,
  tempFolder,
} from '../support/process.js';

const TOKEN = 'python-token';

/** The first python3 on the PATH is often not the one that the system's packages are for. */
function findPython() {
  const found = ['python3', '/usr/bin/python3'].find(
    (python) => spawnSync(python, ['-c', 'import websockets, google.protobuf']).status === 0,
  );
  if (!found) throw new Error('no python3 can import websockets and protobuf');
  return found;
}

async function runClient(url: string, token?: string) {
  const stubs = tempFolder();
  await outputOf('protoc', ['-I', 'proto', `--python_out=${stubs}`, 'pisched/v1/scheduler.proto']);
  const env = { PYTHONPATH: stubs, PISCHED_TOKEN: token };
  const args = ['examples/python/client.py', `${url}/v1/cells/python`, '4000'];
  return spawnForTest(findPython(), args, { env }).finished;
}

test('the Python client closes the loop, and counts what the daemon counts', async () => {
  const daemon = await spawnDaemon(['--token', TOKEN]);
  const { code, stdout, stderr } = await runClient(daemon.wsUrl, TOKEN);
  expect(code, stderr).toBe(0);
  const own = JSON.parse(stdout);

  const scraped = await scrapeCells(daemon, TOKEN);
  const count = (name: string) => scraped(name, 'python');
  expect(own.completed).toBeGreaterThan(50);
  expect(count('pisched_slots_total')).toBe(4000);
  expect(count('pisched_departures_total')).toBe(own.completed);
  expect(count('pisched_user_slots_total')).toBe(Math.round(own.mean_users * own.slots));
});

test('without the token it fails and says why', async () => {
  const daemon = await spawnDaemon(['--token', TOKEN]);
  const { code, stderr } = await runClient(daemon.wsUrl);
  expect(code).toBe(1);
  expect(stderr).toContain('HTTP 401');
});
