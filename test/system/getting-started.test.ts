import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import {
  CLI,
  ROOT,
  freePort,
  metricValue,
  outputOf,
  spawnForTest,
  tempFolder,
} from '../support/process.js';

/** A checkout after the page's first command, which install.test.ts covers. */
function installedCheckout() {
  const cwd = tempFolder();
  for (const name of ['package.json', 'dist', 'examples'])
    symlinkSync(join(ROOT, name), join(cwd, name));
  mkdirSync(join(cwd, 'bin'));
  symlinkSync(CLI, join(cwd, 'bin/pisched'));
  return cwd;
}

test("the walk-through's commands do what it says", async () => {
  const port = String(await freePort());
  const page = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8').replaceAll('9470', port);
  const blocks = Array.from(page.matchAll(/^```\w+\n(.*?)^```/gms), ([, code]) => code);
  expect(blocks).toHaveLength(6);
  const [, serve, emulator, run, scrape, replay] = blocks;
  const cwd = installedCheckout();
  const PATH = join(cwd, 'bin') + delimiter + process.env.PATH;
  const terminal = (code: string) =>
    ['bash', ['-ec', code], { cwd, env: { PATH, PISCHED_PORT: port } }] as const;

  const daemon = spawnForTest(...terminal(serve));
  await daemon.waitFor(/listening/);
  writeFileSync(join(cwd, 'emulator.mjs'), emulator);
  spawnForTest(...terminal(run));
  await daemon.waitFor(/cell opened/);

  const lab = async (name: string) =>
    metricValue((await spawnForTest(...terminal(scrape)).finished).stdout, name, { cell: 'lab' });
  for (const name of ['pisched_queue_length', 'pisched_backlog_bytes', 'pisched_offered_load'])
    await expect.poll(() => lab(name), { interval: 200, timeout: 30_000 }).toBeGreaterThan(0);

  const printed = await outputOf(...terminal(replay));
  const [pi, pf] = Array.from(printed.matchAll(/^mean users +([\d.]+)/gim), ([, mean]) => +mean);
  expect(pi).toBeLessThan(pf);
});
