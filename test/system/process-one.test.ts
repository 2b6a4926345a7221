import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFile } from '../support/files.js';
import { CLI, spawnForTest, tempFolder } from '../support/process.js';

/** As a container runs it. */
function startAsProcessOne(...args: string[]) {
  const namespaces = ['--map-root-user', '--pid', '--fork', '--kill-child'];
  const outer = spawnForTest('unshare', [...namespaces, process.execPath, CLI, ...args]);
  const signal = (name: NodeJS.Signals) => {
    const { pid } = outer.process;
    process.kill(parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')), name);
  };
  return { ...outer, signal };
}

test.each([
  ['simulate', 'SIGINT', 130],
  ['compare', 'SIGTERM', 143],
] as const)('%s stops on %s, even in a loop that never yields', async (command, name, code) => {
  const source = `import fs from 'node:fs'; fs.writeSync(2, 'busy'); for (;;);`;
  const flags = command === 'compare' ? ['--out', tempFolder()] : [];
  const run = startAsProcessOne(command, '--plugin', tempFile(source, 'busy.mjs'), ...flags);
  await run.waitFor(/busy/);
  run.signal(name);
  expect((await run.finished).code).toBe(code);
});

test('the daemon still stops in good order, and exit codes pass through', async () => {
  const daemon = startAsProcessOne('serve', '--port', '0');
  await daemon.waitFor(/listening/);
  daemon.signal('SIGINT');
  expect(await daemon.finished).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('stopped'),
  });
  expect((await startAsProcessOne('simulate', '--load', 'high').finished).code).toBe(2);
});
