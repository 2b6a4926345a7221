import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Cell, SchedulerClient, simulate } from '../../src/index.js';
import { Plugins } from '../../src/plugins/plugins.js';
import { startDaemon } from '../support/daemon.js';
import { StandInRadio } from '../support/edgeric.js';
import { cliJson, tempFile } from '../support/files.js';
import { runCli, spawnDaemon, tempFolder } from '../support/process.js';

const SOURCE = `export const rules = {
  'my-pi': {
    index: ({ cost, mu, gain }) => (cost * mu) / gain,
    tieBreak: ({ cost, mu, gain }) => (gain === 0 ? cost * mu : 0),
  },
  slowest: { index: (user) => 1 / user.rateBps },
  touchy: { index: (user) => (user.user === 13 ? user.rateBps.no.such : 1) },
  counting() {
    let calls = 0;
    return { index: () => ++calls };
  },
};`;
const plugin = (source = SOURCE) => tempFile(source, 'my rules.mjs');
const report = (...users: number[]) => ({
  report: { slot: 7, users, conditions: users.map((_, at) => 5 + at) },
});

describe('PI, written as a plugin, gives what PI gives', () => {
  const both = (args: string[]) =>
    Promise.all(
      ['pi', 'my-pi'].map(async (rule) => ({
        ...(await cliJson([...args, '--plugin', plugin(), '--rule', rule])),
        rule: '',
      })),
    );

  test.each([
    ['simulate', '--load', '0.9'],
    ['replay', 'examples/drive.csv'],
  ])('in %s', async (...args) => {
    const [builtIn, own] = await both([...args, '--slots', '20000']);
    expect(own).toEqual(builtIn);
    expect(own.completed).toBeGreaterThan(50);
  });

  test("in compare's workers", async () => {
    const flags = ['--rules', 'pi,my-pi,slowest', '--loads', '0.6', '--slots', '20000'];
    const { runs } = await cliJson([
      'compare',
      '--plugin',
      plugin(),
      ...flags,
      '--out',
      tempFolder(),
    ]);
    expect(runs[1]).toEqual({ ...runs[0], rule: 'my-pi' });
    expect(runs[2].mean_users).toBeGreaterThan(2 * runs[0].mean_users);
  });

  test('in a daemon, whose configuration names it', async () => {
    const daemon = await spawnDaemon(['--config', tempFile(JSON.stringify({ plugin: plugin() }))]);
    const flags = ['--rule', 'my-pi', '--slots', '3000', '--url', daemon.wsUrl];
    const { meanUsers } = await simulate({ scenario: 'paper-1', slots: 3000 });
    expect((await cliJson(['emulate', ...flags])).mean_users).toBe(meanUsers);
  });
});

test('a rule is asked about every band, and a function makes one for each cell', async () => {
  const plugins = await Plugins.load([plugin()]);
  const indices = () =>
    new Cell(plugins.resolve({ rule: 'counting', bands: 3 }))
      .step(report(1, 2).report)
      .grants.map(({ index }) => index);
  // Each band: two users, and the winner again.
  expect([indices(), indices()]).toEqual([
    [3, 6, 9],
    [3, 6, 9],
  ]);
});

test('a rule sees what a rule of the library sees, however it looks', async () => {
  const source = `export const rules = { all: { index(user) { globalThis.seen = [{ ...user }, JSON.stringify(user)]; return 1; } } };`;
  const { report: slot } = report(4);
  new Cell((await Plugins.load([plugin(source)])).resolve({ rule: 'all' })).step(slot);
  const [spread, json] = globalThis.seen;
  let expected;
  const index = (user) => (
    (expected = Object.fromEntries(Object.keys(spread).map((name) => [name, user[name]]))),
    1
  );
  new Cell({ rule: { index } }).step(slot);
  expect(Object.keys(spread)).toHaveLength(16);
  expect([spread, json]).toEqual([expected, JSON.stringify(expected)]);
});

test.each([
  [
    'export const rules = {\n mine: { index: (user) =>\n user.rate } }',
    /"mine" of my rules.mjs failed on user 0: a user has no field "rate", .*rateBps.* \(line 3\)/,
  ],
  [
    'export const rules = { mine: { index: (user) => { user.mu } } }',
    /index returned undefined, not a number/,
  ],
  [
    'export const rules = { mine: { index: () => 1, tieBreak: () => "a" } }',
    /tieBreak returned 'a'/,
  ],
  ['export const rules = { mine: { async index() { throw 1 } } }', /returned a promise/],
  ['export const rules = { mine: { index() { throw null } } }', /failed on user 0: null/],
  [
    'export const rules = { mine: { index: (user) => (user.cost = 2) } }',
    /Cannot set property cost/,
  ],
  ['export const rules = { mine: (user) => user.mu }', /"mine" .* is no rule.*must be like/],
  ['export const rules = { mine: { index: 3 } }', /is no rule/],
  ['export const rules = { pi: { index: () => 1 } }', /"pi" is one of pisched's own/],
  ['export const rules = { "a,b": { index: () => 1 } }', /"a,b" must be at most 64 letters/],
  [
    'export const rules = { other: { index: () => 1 } }',
    /"mine", but must be one of .*rr, other$/m,
  ],
  ['export default { mine: { index: () => 1 } }', /must export its rules by name/],
  ['\n\nexport const rules = +*', /cannot be loaded: Unexpected token .* \(line 3\)/],
  ['\nthrow new Error("no licence")', /cannot be loaded: no licence \(line 2\)/],
])('a faulty plugin gets a message: %#', async (source, message) => {
  const { code, stdout, stderr } = await runCli([
    'simulate',
    '--plugin',
    plugin(source),
    '--rule',
    'mine',
  ]);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test('two plugins may not share a name, but one may be given twice', async () => {
  const file = plugin();
  expect((await Plugins.load([file, file])).names).toHaveLength(4);
  await expect(Plugins.load([file, plugin()])).rejects.toThrow('is used by my rules.mjs too');
});

test("a rule that throws in compare's worker is named", async () => {
  const flags = ['--plugin', plugin(), '--rules', 'touchy,pi', '--out', tempFolder()];
  expect(await runCli(['compare', ...flags])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/rule "touchy" of my rules.mjs failed on user 13: .* \(line 7\)/),
  });
});

describe('in a daemon', () => {
  const FAILED = {
    code: 'ERROR_CODE_RULE_FAILED',
    slot: 7,
    message: expect.stringContaining('rule "touchy" of my rules.mjs failed on user 13'),
  };

  test('a rule that throws fails its own cell for good, and no other', async () => {
    const daemon = await startDaemon({ plugin: [plugin()] });
    const [a, b] = [await daemon.open('a'), await daemon.open('b')];
    for (const cell of [a, b]) await cell.ask({ configure: { rule: 'touchy' } });
    expect(await a.ask(report(1))).toHaveProperty('decision');
    expect(await a.ask(report(1, 13))).toEqual({ error: FAILED });
    expect(await a.ask({ report: { slot: 7, departures: [13] } })).toEqual({ error: FAILED });
    expect(await b.ask(report(1))).toHaveProperty('decision');

    expect(await daemon.metric('pisched_rejected_messages_total', { reason: 'rule_failed' })).toBe(
      2,
    );
    expect(await daemon.metric('pisched_cell_info', { rule: 'touchy' })).toBe(2);
    expect(daemon.logs.filter((line) => line.includes('rule failed'))).toHaveLength(1);
    const { cells } = await (await fetch(`${daemon.url}/page/status`)).json();
    expect(cells.map(({ advice }) => advice)).toEqual([FAILED.message, null]);
  });

  test("the other cells of its site's frame are answered", async () => {
    const site = await (await startDaemon({ plugin: [plugin()] })).openSite();
    const all = (...messages: object[]) =>
      site.ask({ items: messages.map((message, cell) => ({ cell, message })) });
    await all(...Array(3).fill({ configure: { rule: 'touchy' } }));
    expect((await all(report(1), report(13), report(1))).replies).toEqual([
      { decision: expect.anything() },
      { error: FAILED },
      { decision: expect.anything() },
    ]);
  });

  test('the client does not try it again', async () => {
    const daemon = await startDaemon({ plugin: [plugin()] });
    const client = await SchedulerClient.connect(daemon.cellUrl('a'), { cell: { rule: 'touchy' } });
    await expect(client.step(report(13).report)).rejects.toThrow('rule "touchy"');
    expect(client.reconnections).toBe(0);
    await client.close();
  });

  test('no client loads one', async () => {
    const mark = join(tempFolder(), 'ran');
    const file = plugin(`import fs from 'node:fs'; fs.writeFileSync(${JSON.stringify(mark)}, '');`);
    const cell = await (await startDaemon({ plugin: [plugin()] })).open();
    for (const configure of [{ rule: file }, { rule: 'constructor' }, { plugin: file }])
      expect(await cell.ask({ configure })).toHaveProperty('error');
    expect(existsSync(mark)).toBe(false);
  });
});

test('a recording says which plugin it needs, and notices when that has changed', async () => {
  const [file, record] = [plugin(), tempFolder()];
  const daemon = await startDaemon({ plugin: [file], record });
  await cliJson([
    'emulate',
    '--url',
    daemon.cellUrl('a'),
    '--scenario',
    'phones',
    '--rule',
    'my-pi',
    '--slots',
    '4000',
  ]);
  await daemon.stop();
  const recording = join(record, readdirSync(record)[0]);

  for (const more of [[], ['--what-if']]) {
    expect(await runCli(['replay', recording, ...more])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the rule "my-pi" of the plugin "my rules.mjs"'),
    });
  }
  const replay = (...more: string[]) => cliJson(['replay', recording, ...more]);
  expect(await replay('--plugin', file)).toMatchObject({ slots: 4000, differing_slots: 0 });
  expect(await replay('--rule', 'pi')).toMatchObject({ differing_slots: 0 });
  const whatIf = await replay('--what-if', '--plugin', file);
  expect(whatIf).toEqual({ ...(await replay('--what-if', '--rule', 'pi')), rule: 'my-pi' });
  const { runs } = await cliJson([
    'compare',
    recording,
    '--plugin',
    file,
    '--rules',
    'my-pi',
    '--out',
    tempFolder(),
  ]);
  expect(runs[1].mean_users).toBe(whatIf.mean_users);

  writeFileSync(file, SOURCE.replace('(cost * mu) / gain', '1 / mu'));
  expect((await replay('--plugin', file)).recordings[0].reason).toContain('not the same file');
});

test('the bridge steers by a plugin, and stops when that fails', async () => {
  const radio = new StandInRadio('25.10');
  const source = SOURCE.replace(
    'user.rateBps.no.such : 1',
    'user.rateBps.no.such : 1 / user.rateBps',
  );
  const bridge = await radio.startBridge('--plugin', plugin(source), '--rule', 'touchy');
  radio.attach(1, 12, 1e9);
  radio.attach(2, 4, 1e9);
  await radio.run(20);
  expect([...radio.latest.values()]).toEqual([0, 1]);
  radio.attach(13, 12, 1e9);
  radio.patienceMs = 15;
  await radio.run(5);
  expect(await bridge.finished).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('rule "touchy"'),
  });
});

test('a plugin that holds a timer keeps no command from exiting', async () => {
  const flag = ['--plugin', plugin(`setInterval(() => {}, 1000);\n${SOURCE}`)];
  const short = [...flag, '--slots=100'];
  const [daemon, ...commands] = await Promise.all([
    spawnDaemon(flag),
    runCli(['simulate', ...short, '--rule=slowest']),
    runCli(['compare', ...short, '--rules=slowest', '--loads=0.6', `--out=${tempFolder()}`]),
    runCli(['replay', 'no-such-file', ...short]),
  ]);
  expect([await daemon.stop(), ...commands.map(({ code }) => code)]).toEqual([0, 0, 0, 2]);
});
