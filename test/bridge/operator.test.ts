import { chmodSync, cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { whyNoFrames } from '../../src/bridge/ipc-files.js';
import { PRBS, StandInRadio, threeFull } from '../support/edgeric.js';
import { tempFile } from '../support/files.js';
import { ROOT, runCli, spawnForTest, tempFolder } from '../support/process.js';

const WAIT = { timeout: 20_000 };

test('the OAI port is named and not steered, even once its frames look like ours', async () => {
  const radio = new StandInRadio('oai');
  radio.patienceMs = 2;
  const bridge = await radio.startBridge();
  const ues = threeFull(radio);
  expect(await radio.run(50)).toBe(50 * PRBS);
  await bridge.waitFor(/OAI port, which the bridge neither steers nor records/);
  for (const ue of ues) ue.queued = ue.meanSent = 0;
  await radio.run(20);
  await expect.poll(() => bridge.metric('bridge_bad_frames_total'), WAIT).toBe(70);
  expect([radio.answers, await bridge.metric('bridge_steering')]).toEqual([0, 0]);
});

test('a radio that goes gets a notice, and the bridge is not steering until it is back', async () => {
  const radio = new StandInRadio();
  const bridge = await radio.startBridge();
  threeFull(radio);
  await radio.run(5);
  expect(await bridge.metric('bridge_steering')).toBe(1);
  await bridge.waitFor(/frames have stopped. Is the gNB running/);
  expect(await bridge.metric('bridge_steering')).toBe(0);
  await radio.run(5);
  await bridge.waitFor(/frames are back/);
  expect(await bridge.metric('bridge_steering')).toBe(1);
});

test('a frame over 4 MiB gets a message, and reading goes on', async () => {
  const radio = new StandInRadio();
  radio.patienceMs = 20;
  const bridge = await radio.startBridge();
  threeFull(radio);
  await radio.publish(Buffer.alloc(5 << 20));
  await bridge.waitFor(/a frame is over 4 MiB/);
  await expect.poll(async () => (await radio.run(3), radio.answers), WAIT).toBeGreaterThan(0);
  expect(await bridge.metric('bridge_bad_frames_total')).toBe(1);
});

test("a socket that is another user's is named, with the cure", async () => {
  const radio = new StandInRadio();
  await radio.startBridge();
  expect(await whyNoFrames([radio.metrics])).toBe('Is the gNB running?');
  const path = radio.metrics.replace('ipc://', '');
  chmodSync(path, 0);
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid('nobody');
  const advice = await whyNoFrames([radio.metrics]).finally(() => isRoot && process.seteuid(0));
  expect(advice).toContain('started with sudo');
  expect(advice).toContain(`sudo chmod a+w "${path}"`);
});

test('a file at --weights is refused, and kept', async () => {
  const file = tempFile('notes');
  const flags = ['--metrics', `ipc://${tempFolder()}/metrics`, '--weights', `ipc://${file}`];
  const { code, stderr } = await runCli(['bridge', 'edgeric', ...flags, '--port', '0']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('no socket but a file')]);
  expect(readFileSync(file, 'utf8')).toBe('notes');
});

test('a frame of the wrong flavour, or of none, gets a message and no weights', async () => {
  const radio = new StandInRadio('v2');
  radio.patienceMs = 5;
  const bridge = await radio.startBridge('--flavour', '25.10');
  threeFull(radio);
  await radio.run(5);
  await radio.publish(Buffer.from('hello'));
  await bridge.waitFor(/of the flavour v2, but the bridge speaks 25.10[^]*not EdgeRIC's metrics/);
  expect(radio.answers).toBe(0);
});

test("it takes no other scheduler's endpoint, and refuses what cannot work", async () => {
  const radio = new StandInRadio();
  await radio.startBridge();
  const endpoints = ['--metrics', radio.metrics, '--weights', radio.weights, '--port', '0'];
  for (const [flags, message] of [
    [[], 'another scheduler has it'],
    [['--metrics', 'nowhere'], '--metrics "nowhere" is not like'],
    [['--costs', '1:2'], 'RNTI=COST'],
    [['--url', 'ws://127.0.0.1:1', '--record', 'here'], 'serve --record'],
  ]) {
    const { code, stderr } = await runCli(['bridge', 'edgeric', ...endpoints, ...flags]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
});

test('without zeromq the other commands work, and the bridge says what to install', async () => {
  const folder = tempFolder();
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  // An empty folder, or Node would look for zeromq in the folders above.
  mkdirSync(join(folder, 'node_modules/zeromq'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((each) => each !== 'zeromq'))
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  const run = (...args) =>
    spawnForTest(process.execPath, [join(folder, 'dist/cli/main.js'), ...args]).finished;
  expect((await run('--help')).stdout).toContain('bridge');
  const { code, stderr } = await run('bridge', 'edgeric', '--metrics', `ipc://${folder}/metrics`);
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm install zeromq')]);
});
