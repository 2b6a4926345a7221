import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { simulate } from '../src/index.js';
import { startDaemon } from './support/daemon.js';
import { ROOT, outputOf } from './support/process.js';

test('the custom rule runs, between PI and RB', async () => {
  const output = await outputOf(process.execPath, ['--import', 'tsx', 'examples/custom-rule.ts']);
  const [mine, pi, rb] = output
    .trim()
    .split('\n')
    .map((line) => Number(line.split(' ')[1]));
  expect(mine / pi).toBeCloseTo(1, 1);
  expect(rb).toBeGreaterThan(1.2 * mine);
});

test('the wscat exchange gets the replies that it shows', async () => {
  const lines = readFileSync(join(ROOT, 'examples/wscat.txt'), 'utf8').trim().split('\n');
  const cell = await (await startDaemon()).open();
  for (let at = 0; at < lines.length; at += 2) {
    expect(await cell.ask(lines[at].slice(2))).toMatchObject(JSON.parse(lines[at + 1].slice(2)));
  }
});

test.each(readdirSync(join(ROOT, 'examples/scenarios')))(
  '%s runs, and every class that is not of bulk users completes downloads',
  async (name) => {
    const { classes, users, stable } = await simulate({
      scenario: join(ROOT, 'examples/scenarios', name),
      slots: 20_000,
    });
    expect(stable).toBe(true);
    const ending = classes.filter(
      ({ name }) => !users.some((user) => user.bulk && user.className === name),
    );
    expect(Math.min(...ending.map(({ completed }) => completed))).toBeGreaterThan(20);
  },
);
