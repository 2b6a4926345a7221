import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, outputOf, spawnForTest, tempFolder } from '../support/process.js';

const CONSUMER = `
import { Cell, type Decision, type Rule, SchedulerClient } from 'pisched';

const fastest: Rule = { index: (user) => user.rateBps };
const decision: Decision = new Cell({ rule: fastest }).step({ slot: 0, users: [1, 2], conditions: [3, 9] });
console.log(decision.grants[0].user);

// @ts-expect-error The types are real: an address is a string.
export const connect = () => SchedulerClient.connect(9470);
`;

const npm = (cwd: string, ...args: string[]) =>
  outputOf('npm', [...args, '--prefer-offline', '--no-audit'], {
    cwd,
    env: { NODE_ENV: undefined },
  });

/** The working tree as a new repository. Packing builds, which must not disturb other tests. */
async function freshCheckout() {
  const cwd = tempFolder();
  const listed = await outputOf('git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const git = (...args: string[]) =>
    outputOf('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args], {
      cwd,
    });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'Snapshot');
  return cwd;
}

async function expectWorkingCommand(pisched: string, packageFolder: string) {
  const cwd = tempFolder();
  const demo = spawnForTest(pisched, ['demo', '--port', '0'], { cwd });
  const [, page] = await demo.waitFor(/Live page: (\S+)\n/);
  const html = await (await fetch(page)).text();
  const assets = [...html.matchAll(/<(?:script|link)[^>]*(?:src|href)="([^"]+)"/g)];
  expect(assets).not.toHaveLength(0);
  for (const path of ['metrics', ...assets.map((match) => match[1])]) {
    expect((await fetch(new URL(path, page))).status, path).toBe(200);
  }
  await demo.stop();

  const trace = join(ROOT, 'examples/drive.csv');
  const replay = ['replay', trace, '--arrival-rate', '10', '--slots', '5000', '--json'];
  expect(JSON.parse(await outputOf(pisched, replay, { cwd })).completed).toBeGreaterThan(0);
  // Help loads every command, and with them every dependency.
  expect(await outputOf(pisched, ['--help'], { cwd })).toContain('compare');

  for (const file of ['proto/pisched/v1/scheduler.proto', 'dashboards/prometheus/rules.yml']) {
    expect(existsSync(join(packageFolder, file)), file).toBe(true);
  }
  expect(readdirSync(join(packageFolder, 'dashboards/grafana'))).toContainEqual(
    expect.stringMatching(/\.json$/),
  );
}

async function expectWorkingDependency(specifier: string) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await npm(cwd, 'install', specifier);
  await expectWorkingCommand(
    join(cwd, 'node_modules/.bin/pisched'),
    join(cwd, 'node_modules/pisched'),
  );

  writeFileSync(join(cwd, 'consumer.ts'), CONSUMER);
  const strictly = ['--strict', '--module', 'nodenext', '--skipDefaultLibCheck', 'consumer.ts'];
  await outputOf(join(ROOT, 'node_modules/.bin/tsc'), strictly, { cwd });
  expect(await outputOf(process.execPath, ['consumer.js'], { cwd })).toBe('2\n');
}

const gitUrl = (checkout: string) => `git+${pathToFileURL(checkout).href}`;

test('installing only the dependencies of a checkout builds nothing', async () => {
  const checkout = await freshCheckout();
  await npm(checkout, 'ci', '--omit=dev');
  expect(existsSync(join(checkout, 'node_modules/ws'))).toBe(true);
  expect(existsSync(join(checkout, 'dist'))).toBe(false);
});

test('the tarball installs and works', async () => {
  const checkout = await freshCheckout();
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
  const [{ filename }] = JSON.parse(await npm(checkout, 'pack', '--json'));
  await expectWorkingDependency(join(checkout, filename));
});

// The harder of the two ways from git: a dependency is cloned and built just the same.
test('a git URL installs and works globally', async () => {
  const prefix = tempFolder();
  await npm(prefix, 'install', '--global', '--prefix', prefix, gitUrl(await freshCheckout()));
  await expectWorkingCommand(join(prefix, 'bin/pisched'), join(prefix, 'lib/node_modules/pisched'));
});
