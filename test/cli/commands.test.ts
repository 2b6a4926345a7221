import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { openSocket, scrape, startDaemon } from '../support/daemon.js';
import { cliJson, tempFile } from '../support/files.js';
import {
  CLI,
  freePort,
  metricValue,
  runCli,
  spawnDaemon,
  spawnForTest,
  tempFolder,
} from '../support/process.js';

const TRACE = 'examples/drive.csv';

test.each([
  [['nonsense'], 'unknown command'],
  [['simulate', '--slots', '1.5'], 'a whole number from 1'],
  [['simulate', '--load', '0,9'], "'0,9' is invalid"],
  [['simulate', '--load', '0.3'], 'class 2 alone makes 0.4998'],
  [['simulate', '--scenario', 'paper-3'], 'neither a file nor one of paper-1'],
  [['solve', '--rule', 'pf'], 'keeps a history'],
  [['compare', '--rules', 'pi,best'], 'rule is "best"'],
  [['emulate', '--url', 'localhost:9470'], 'is not like ws://'],
  [['replay', 'missing.csv'], 'missing.csv'],
  [['serve', '--port', 'http'], '--port'],
  [['serve', '--record-max-bytes', '10GB'], '--record-max-bytes'],
])('bad usage exits with 2: %j', async (args, message) => {
  expect(await runCli(args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

describe('serve', () => {
  test('logs JSON, answers probes, and says goodbye on SIGTERM', async () => {
    const daemon = await spawnDaemon();
    expect((await fetch(`${daemon.url}/readyz`)).status).toBe(200);
    const cell = await openSocket(`${daemon.wsUrl}/v1/cells/a`);
    expect(await daemon.stop()).toBe(0);
    expect(await cell.closed).toBe('1001 the daemon is stopping');
    const messages = daemon
      .logs()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).msg);
    expect(messages).toEqual(['listening', 'cell opened', 'cell closed', 'stopped']);
  });

  test('exits with 1 if its port is taken', async () => {
    const { port } = new URL((await startDaemon()).url);
    expect(await runCli(['serve', '--port', port])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('EADDRINUSE'),
    });
  });
});

test('emulate agrees with the metrics and with simulate, and that with the exact mean', async () => {
  const daemon = await spawnDaemon(['--token', 'abc']);
  const args = ['--scenario', 'paper-1', '--load', '0.75', '--slots', '20000'];
  const result = await cliJson(['emulate', '--url', `${daemon.wsUrl}/v1/cells/a`, ...args], {
    env: { PISCHED_TOKEN: 'abc' },
  });
  expect(result).toEqual(await cliJson(['simulate', ...args]));
  const longer = await cliJson(['simulate', ...args, '--slots', '150000']);
  expect(Math.abs(longer.mean_users - 4.7607)).toBeLessThan(longer.ci95);
  const text = await (
    await fetch(`${daemon.url}/metrics`, { headers: { authorization: 'Bearer abc' } })
  ).text();
  expect(
    metricValue(text, 'pisched_user_slots_total') / metricValue(text, 'pisched_slots_total'),
  ).toBe(result.mean_users);
});

describe('replay', () => {
  test.each([
    [['--arrival-rate', '15', '--rule', 'pi-size']],
    [['--backlogged', '--rule', 'pf', '--bands', '2']],
  ])('gives the same in process and against a daemon: %j', async (flags) => {
    const args = ['replay', TRACE, '--slots', '5000', '--seed', '3', ...flags];
    const here = await cliJson(args);
    expect(here.throughput_bps).toBeGreaterThan(1e6);
    expect(await cliJson([...args, '--url', (await startDaemon()).cellUrl('a')])).toEqual(here);
  });

  test('backlogged users are in the cell only while they were recorded', async () => {
    const rows = [0, 1, 2, 3].flatMap((time) => [
      `${time},a,15`,
      ...(time >= 2 ? [`${time},b,7`] : []),
    ]);
    const trace = tempFile(['time_s,user,cqi', ...rows].join('\n'), 'trace.csv');
    const {
      slots,
      mean_users: users,
      classes,
    } = await cliJson(['replay', trace, '--backlogged', '--rule', 'rr']);
    expect([slots, users]).toEqual([4000, 1.5]);
    expect(classes.map((each) => each.throughput_bps / 1e7)).toEqual([
      expect.closeTo(5.5547 * 0.75),
      expect.closeTo(1.4766 * 0.25),
    ]);
  });

  test('a user that is always at CQI 0 gets no flows, and a note says so', async () => {
    const { stdout, stderr } = await runCli([
      'replay',
      tempFile('0,9\n0,8\n'.repeat(20), 'cqi.csv'),
      '--slots',
      '100',
      '--json',
    ]);
    expect([JSON.parse(stdout).classes.length, stderr]).toEqual([
      1,
      expect.stringContaining('Left out 1 of 2'),
    ]);
  });

  test('--speed holds it back, and Ctrl-C gives the result so far', async () => {
    const daemon = await startDaemon();
    const run = spawnForTest(process.execPath, [
      CLI,
      'replay',
      TRACE,
      '--url',
      daemon.cellUrl('a'),
      '--speed',
      '1e-4',
      '--json',
    ]);
    await expect.poll(() => daemon.metric('pisched_slots_total'), { timeout: 20_000 }).toBe(1);
    expect(await run.stop('SIGINT')).toBe(0);
    expect(JSON.parse((await run.finished).stdout).slots).toBe(1);
  });
});

describe('compare', () => {
  test('writes what simulate gives, as CSV and as one page in which names stay text', async () => {
    const scenario = tempFile(
      `
classes:
  - { name: '<script>alert(1)</script>', arrivals_per_second: 9, mean_size_bits: 1e6, probabilities: { 5: 0.5, 12: 0.5 } }
  - { name: '=1+1', arrivals_per_second: 3, mean_size_bits: 1e6, probabilities: { 3: 0.5, 9: 0.5 } }`,
      '<b>.yaml',
    );
    const shared = ['--scenario', scenario, '--slots', '20000'];
    const { csv, html } = await cliJson([
      'compare',
      ...shared,
      '--loads',
      '0.3:0.5:0.2',
      '--rules',
      'pi,pf:10',
      '--out',
      tempFolder(),
    ]);
    const rows = parse(readFileSync(csv), { columns: true });
    expect(rows.map(({ rule, load }) => `${rule} ${load}`)).toEqual([
      'pi 0.3',
      'pf:10 0.3',
      'pi 0.5',
      'pf:10 0.5',
    ]);
    expect(Object.keys(rows[0]).filter((title) => /^[=+@-]/.test(title))).toEqual([]);
    const alone = await cliJson([
      'simulate',
      ...shared,
      '--load',
      '0.5',
      '--rule',
      'pf',
      '--pf-window',
      '10',
    ]);
    expect(Number(rows[3].mean_users)).toBe(alone.mean_users);
    const page = readFileSync(html, 'utf8');
    expect(page.match(/<svg/g)).toHaveLength(6);
    expect(page).toMatch(/<header><p>At load 0.5, PI [^]*<table>[^]*?<svg/);
    expect(page.split('<svg')[1]).toContain('Distribution of download times');
    expect(page).toContain('&lt;script&gt;');
    expect(page).not.toMatch(/<script|<b>|<link|src=|NaN/);
  });

  test('on traces, sets PI beside proportional fair', async () => {
    const { code, stdout } = await runCli([
      'compare',
      TRACE,
      '--arrival-rate',
      '15',
      '--slots',
      '100000',
      '--rules',
      'pi,pf',
      '--out',
      join(tempFolder(), 'new'),
    ]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/At 15 flows\/s, PI has \d+% fewer users/);
    expect(Number(/^pf .* ± \S+ +(\S+)/m.exec(stdout)[1])).toBeGreaterThan(1.1);
  });
});

test('demo runs three rules on the same arrivals, and serves its page', async () => {
  const demo = spawnForTest(process.execPath, [
    CLI,
    'demo',
    '--port',
    '0',
    '--speed',
    '10',
    '--json',
  ]);
  const [url] = await demo.waitFor(/http:[^/]*\/\/[^/]+/);
  await demo.waitFor(/users waiting: +pi +\d+ +pf +\d+ +rb +\d+/);
  expect(await (await fetch(url)).text()).toContain('<title>pisched');
  expect(metricValue(await scrape(url), 'pisched_cells')).toBe(3);
  expect(await demo.stop('SIGINT')).toBe(0);
  expect(JSON.parse((await demo.finished).stdout).cells.map(({ rule }) => rule)).toEqual([
    'pi',
    'pf',
    'rb',
  ]);
});

test.each([[[]], [['--cells', '2']]])(
  'emulate %j with no daemon says how to start one',
  async (flags) => {
    const port = await freePort();
    expect(await runCli(['emulate', '--url', `ws://127.0.0.1:${port}`, ...flags])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Start one with: pisched serve --port ${port}`),
    });
  },
);
