import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { FULL, PRBS, StandInRadio, threeFull, totalOf } from '../support/edgeric.js';
import { cliJson } from '../support/files.js';
import { runCli, spawnDaemon, tempFolder } from '../support/process.js';

const WAIT = { timeout: 20_000 };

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
    // Those with nothing queued are left to the radio.
    expect([...radio.latest]).toEqual([[1, 1]]);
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

test('a UE that has no CQI yet gets its messages beside a full cell', async () => {
  const radio = new StandInRadio();
  await radio.startBridge();
  threeFull(radio);
  await radio.run(20);
  const attaching = radio.attach(71, 0, 0);
  await radio.run(5);
  attaching.queued = 40;
  await radio.run(4);
  expect([attaching.queued, radio.latest.has(71)]).toEqual([0, false]);
});

test('UEs that lose the downlink keep their part of the uplink', async () => {
  const radio = new StandInRadio();
  await radio.startBridge('--costs', '70=10');
  const ues = threeFull(radio);
  for (const ue of ues) ue.uplink = 1000;
  expect(await radio.run(600)).toBe(600 * PRBS);
  expect(ues[2].total / totalOf(ues)).toBeGreaterThan(0.7);
  for (const { uplinkSlots } of ues) expect(uplinkSlots / 600).toBeCloseTo(1 / 3, 1);
});

test('after a standstill it decides only the newest frame, and loses neither time nor bytes', async () => {
  const radio = new StandInRadio();
  const bridge = await radio.startBridge();
  threeFull(radio);
  await radio.run(20);
  const read = () =>
    Promise.all(['slots_total', 'granted_bytes_total'].map((name) => bridge.metric(name)));
  const [slots, granted] = await read();
  bridge.process.kill('SIGSTOP');
  radio.waits = false;
  await radio.run(900);
  bridge.process.kill('SIGCONT');
  await expect.poll(() => bridge.metric('delivered_bytes_total'), WAIT).toBe(916 * 4992);
  const [slotsAfter, grantedAfter] = await read();
  expect(slotsAfter - slots).toBe(900);
  expect((grantedAfter - granted) / 4992).toBeLessThan(50);
  radio.waits = true;
  await radio.run(3);
  expect([radio.latest.size, await bridge.metric('bridge_steering')]).toEqual([3, 1]);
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
  await expect.poll(() => bridge.metric('slots_total'), WAIT).toBe(before + 260);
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

test.each([
  ['25.10', /pf_sched/],
  ['v2', /--observe/],
])('a loss of a tenth ends steering on %s, with advice that fits', async (flavour, advice) => {
  const radio = new StandInRadio(flavour);
  radio.patienceMs = 50;
  const bridge = await radio.startBridge('--bandwidth', '10MHz');
  threeFull(radio);
  radio.steeredPrbs = 47;
  for (let slots = 0; slots < 2000 && !bridge.logs().includes('stopped'); slots += 50)
    await radio.run(50);
  const [notice] = /stopped steering.*/.exec(bridge.logs());
  expect(notice).toMatch(/carried 9\d%/);
  expect(notice.match(/pf_sched|--observe/g)).toEqual([expect.stringMatching(advice)]);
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
  expect(await radio.run(40)).toBe(40 * PRBS);
  expect(radio.answers).toBe(answers);
  await expect.poll(() => bridge.metric('bridge_steering'), WAIT).toBe(0);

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

test('with a tenth of the frames lost, the bytes, the load and the what-if stay as they were', async () => {
  const observe = async (lostShare: number) => {
    const record = tempFolder();
    const radio = new StandInRadio();
    radio.waits = false;
    const bridge = await radio.startBridge('--observe', '--record', record);
    const ues = [4, 12, 15].map((cqi, at) => radio.attach(at + 1, cqi, 0));
    const [traffic, losses] = [new Random(1), new Random(2)];
    const slotsSeen = async () =>
      (await bridge.metric('bridge_frames_total')) +
      (await bridge.metric('bridge_missed_slots_total'));
    const run = async (slots, beforeEach) => {
      radio.isLost = () => losses.uniform() < lostShare;
      await radio.run(slots - 1, beforeEach);
      radio.isLost = () => false;
      await radio.run(1, beforeEach);
      await expect
        .poll(() => bridge.metric('slots_total'), { ...WAIT, interval: 5 })
        .toBe(radio.tti - joinedAt);
    };
    await radio.run(1);
    await expect.poll(() => bridge.metric('attached_users'), WAIT).toBe(3);
    const joinedAt = radio.tti - (await slotsSeen());
    for (let part = 0; part < 12; part++) {
      await run(500, () => {
        for (const ue of ues) if (traffic.uniform() < 0.008) ue.queued += 100_000;
      });
    }
    const [bytes, load] = [
      await bridge.metric('delivered_bytes_total'),
      await bridge.metric('offered_load'),
    ];
    await bridge.stop();
    const whatIf = await runCli(['replay', record, '--what-if', '--rule', 'rr', '--json']);
    return { bytes, load, ...JSON.parse(whatIf.stdout), notes: whatIf.stderr };
  };
  const [whole, lossy] = await Promise.all([observe(0), observe(0.1)]);
  expect(Math.abs(lossy.bytes / whole.bytes - 1)).toBeLessThan(0.01);
  expect(Math.abs(lossy.load / whole.load - 1)).toBeLessThan(0.01);
  expect(Math.abs(lossy.burst_seconds.mean / whole.burst_seconds.mean - 1)).toBeLessThan(0.05);
  for (const { ratio } of [whole, lossy]) expect(Math.abs(ratio.value - 1)).toBeLessThan(0.05);
  expect(lossy.notes).toMatch(/frames of (9.\d|1[01])% of the slots were lost/);
  expect(whole.notes).not.toContain('lost');
});

test('UEs that could each fill a slot take turns, since a gNB wastes part of a split one', async () => {
  const radio = new StandInRadio();
  await radio.startBridge('--rule', 'pf');
  const ues = threeFull(radio);
  await radio.run(1);
  const served = new Set();
  await radio.run(300, () => void served.add([...radio.latest.values()].filter(Boolean).length));
  expect(served).toEqual(new Set([1]));
  for (const { total } of ues) expect(total / totalOf(ues)).toBeCloseTo(1 / 3, 1);
});
