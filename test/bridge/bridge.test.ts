import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PRBS, StandInRadio } from '../support/edgeric.js';
import { cliJson } from '../support/files.js';
import { ROOT, runCli, spawnDaemon, spawnForTest, tempFolder } from '../support/process.js';

const FULL = 1e9;
const WAIT = { timeout: 20_000 };
const threeFull = (radio) => [68, 69, 70].map((rnti) => radio.attach(rnti, 12, FULL));
const totalOf = (ues) => ues.reduce((bytes, { total }) => bytes + total, 0);

describe.each(['25.10', 'v2'])('EdgeRIC %s', (flavour) => {
  test('costs of 1, 1 and 10 show in the bytes, and no PRB is lost', async () => {
    const radio = new StandInRadio(flavour);
    const bridge = await radio.startBridge('--costs', '0x46=10', '--json');
    const ues = threeFull(radio);
    expect(await radio.run(1500)).toBe(1500 * PRBS);
    expect([...radio.latest.keys()]).toEqual([68, 69, 70]);
    // It would be 10 times, were a long wait and a short burst not also favoured.
    for (const { total } of ues.slice(0, 2))
      expect(Math.abs(ues[2].total / total - 8)).toBeLessThan(3);
    expect(await bridge.metric('cell_info', { rule: 'pi-fair' })).toBe(1);
    // The last four blocks await their acknowledgement.
    expect(await bridge.metric('delivered_bytes_total')).toBe(1496 * 4992);

    expect(await bridge.stop('SIGINT')).toBe(0);
    const totals = JSON.parse((await bridge.finished).stdout);
    expect(totals.followed_bytes / totals.planned_bytes).toBeGreaterThan(0.98);
    expect(totals.answers).toBe(radio.answers);
  });

  test('small backlogs share a slot with a large one, and are not granted twice', async () => {
    const radio = new StandInRadio(flavour);
    await radio.startBridge();
    radio.attach(1, 12, FULL);
    await radio.run(300);
    const small = [2, 3, 4].map((rnti) => radio.attach(rnti, 12, 0));
    for (const ue of small) ue.queued = 4 * 96;
    expect(await radio.run(4)).toBe(4 * PRBS);
    expect(small.map(({ queued }) => queued)).toEqual([0, 0, 0]);
    expect([...radio.latest.values()]).toEqual([1, 0, 0, 0]);
  });

  test('uplink slots are no departure, and no part of the capacity', async () => {
    const radio = new StandInRadio(flavour);
    const bridge = await radio.startBridge();
    radio.isUplink = (tti) => tti % 5 === 4;
    radio.patienceMs = 15;
    const ue = radio.attach(7, 12, 0);
    const other = radio.attach(8, 12, 100 * 4992);
    // As much as the downlink slots carry.
    await radio.run(1500, () => (ue.queued += 0.8 * 4992 - 0.6));
    expect(other.total).toBeGreaterThan(0);
    expect(await bridge.metric('attached_users')).toBe(2);
    // The one that the stand-in joins with.
    expect(await bridge.metric('departures_total')).toBe(1);
    expect(await bridge.metric('offered_load')).toBeGreaterThan(1);
    expect(bridge.logs()).not.toContain('stopped steering');
  });
});

test('cell time runs through missed slots, and UEs leave, one by one or with a restart', async () => {
  const radio = new StandInRadio();
  radio.tti = 5000;
  const bridge = await radio.startBridge();
  threeFull(radio);
  await radio.run(10);
  const before = await bridge.metric('slots_total');
  radio.tti += 250;
  radio.ues.pop();
  await radio.run(10);
  expect(await bridge.metric('slots_total')).toBe(before + 260);
  expect(await bridge.metric('bridge_missed_slots_total')).toBe(250);
  expect(await bridge.metric('attached_users')).toBe(2);

  const departures = await bridge.metric('departures_total');
  radio.tti = 0;
  await radio.run(10);
  expect(await bridge.metric('slots_total')).toBe(before + 270);
  expect(await bridge.metric('departures_total')).toBe(departures + 2);
  expect(await bridge.metric('bridge_radio_restarts_total')).toBe(1);
  expect(radio.latest.size).toBe(2);
});

test('where weights empty the slots, it stands back within 100 and names the setting', async () => {
  const radio = new StandInRadio('25.10', 'picks-one');
  const bridge = await radio.startBridge('--costs', '70=10');
  threeFull(radio);
  await radio.run(100);
  await bridge.waitFor(/stopped steering.*cell_cfg.scheduler.policy to pf_sched/);
  const { answers } = radio;
  expect(await radio.run(100)).toBe(100 * PRBS);
  expect([radio.answers, await bridge.metric('bridge_steering')]).toEqual([answers, 0]);

  radio.policy = 'follows';
  radio.tti = 0;
  await radio.run(20);
  expect(radio.answers).toBeGreaterThan(answers);
});

test('where the radio splits each slot among several UEs, it gives it as many', async () => {
  const radio = new StandInRadio('25.10', 'picks-a-quarter');
  const bridge = await radio.startBridge('--costs', '1=4');
  const ues = [1, 2, 3, 4, 5, 6, 7, 8].map((rnti) => radio.attach(rnti, 12, FULL));
  await radio.run(120);
  expect(await radio.run(1000)).toBe(1000 * PRBS);
  expect(await bridge.metric('bridge_steering')).toBe(1);
  expect(ues[0].total).toBeGreaterThan(2 * ues[1].total);
});

test('a carrier that is not as assumed is measured', async () => {
  const radio = new StandInRadio();
  const bridge = await radio.startBridge();
  radio.layers = 2;
  threeFull(radio);
  await radio.run(250);
  await bridge.waitFor(/--bandwidth 20MHz would: the cell starts afresh/);
  const granted = await bridge.metric('granted_bytes_total');
  expect(granted / (await bridge.metric('slots_total'))).toBeCloseTo(2 * 4992, -1);
});

test('with a daemon that is late or gone it sends nothing, and steers again once one is back', async () => {
  const daemon = await spawnDaemon();
  const radio = new StandInRadio();
  const url = `${daemon.wsUrl}/v1/cells/a`;
  const bridge = await radio.startBridge('--url', url, '--deadline', '200');
  threeFull(radio);
  await radio.run(20);
  const { answers } = radio;
  expect(answers).toBeGreaterThan(15);

  daemon.process.kill('SIGSTOP');
  expect(await radio.run(20)).toBe(20 * PRBS);
  await expect
    .poll(() => bridge.metric('bridge_late_answers_total'), WAIT)
    .toBeGreaterThanOrEqual(20);
  daemon.process.kill('SIGCONT');
  await daemon.stop();
  expect(await radio.run(20)).toBe(20 * PRBS);
  expect(radio.answers).toBe(answers);

  await spawnDaemon(['--port', String(daemon.port)]);
  await expect
    .poll(async () => (await radio.run(10), radio.answers), WAIT)
    .toBeGreaterThan(answers);
});

test('--observe sends nothing, and its recording says what a rule would have done', async () => {
  const record = tempFolder();
  const radio = new StandInRadio();
  radio.waits = false;
  const bridge = await radio.startBridge('--observe', '--record', record);
  const ues = [radio.attach(1, 4, 0), radio.attach(2, 15, 0)];
  // Both at once, each for 20 whole slots. Then the cell is idle for 60.
  for (let burst = 0; burst < 8; burst++) {
    ues[0].queued = 20 * 25 * PRBS;
    ues[1].queued = 20 * 128 * PRBS;
    await radio.run(100);
  }
  await expect.poll(() => bridge.metric('delivered_bytes_total'), WAIT).toBe(totalOf(ues));
  await bridge.stop();
  expect(radio.answers).toBe(0);

  const result = await cliJson(['replay', record, '--what-if', '--rule', 'cmu']);
  expect(result.recovered).toMatchObject({ followed_grants: false, acknowledgement_slots: 4 });
  // The radio takes turns, and ends both after 40 slots. One after the other, they take 20 and 40.
  expect(Math.abs(result.recorded.burst_seconds.mean - 0.04)).toBeLessThan(0.002);
  expect(Math.abs(result.burst_seconds.mean - 0.03)).toBeLessThan(0.002);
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
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((each) => each !== 'zeromq'))
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  const run = (...args) =>
    spawnForTest(process.execPath, [join(folder, 'dist/cli/main.js'), ...args]).finished;
  expect((await run('--help')).stdout).toContain('bridge');
  const { code, stderr } = await run('bridge', 'edgeric', '--metrics', `ipc://${folder}/metrics`);
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm install zeromq')]);
});
