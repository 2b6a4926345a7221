import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { simulate } from '../src/index.js';
import { startDaemon } from './support/daemon.js';
import { ROOT, runCli, tempFolder } from './support/process.js';

test('the example plugin gets a plot beside PI, and an answer', async () => {
  const out = tempFolder();
  const flags = ['--plugin', 'examples/my-rule.mjs', '--loads', '0.8', '--slots', '200000'];
  const { stdout } = await runCli(['compare', ...flags, '--out', out]);
  expect(stdout).toMatch(/^At load 0.8, near-best has \d+% more users waiting: .* for pi\.$/m);
  const html = readFileSync(join(out, 'compare.html'), 'utf8');
  for (const rule of ['pi', 'pf', 'near-best']) expect(html).toContain(`>${rule}</text>`);
});

test('the wscat exchange gets the replies that it shows', async () => {
  const lines = readFileSync(join(ROOT, 'examples/wscat.txt'), 'utf8').trim().split('\n');
  const cell = await (await startDaemon()).open();
  for (let at = 0; at < lines.length; at += 2) {
    expect(await cell.ask(lines[at].slice(2))).toMatchObject(JSON.parse(lines[at + 1].slice(2)));
  }
});

test.each(readdirSync(join(ROOT, 'examples/scenarios')))(
  '%s runs, and every class that is not of bulk users or calls completes downloads',
  async (name) => {
    const { classes, users, stable } = await simulate({
      scenario: join(ROOT, 'examples/scenarios', name),
      slots: 20_000,
    });
    expect(stable).toBe(true);
    const ending = classes.filter(
      ({ name }) => !users.some((user) => (user.bulk || user.call) && user.className === name),
    );
    expect(Math.min(...ending.map(({ completed }) => completed))).toBeGreaterThan(20);
  },
);
