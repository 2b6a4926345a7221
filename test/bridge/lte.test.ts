import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FULL, StandInRadio, threeFull, totalOf } from '../support/edgeric.js';

test("a real eNB's frames are read, and its carrier is found although its caps leave half of it empty", async () => {
  const radio = new StandInRadio('4g');
  const bridge = await radio.startBridge('--observe', '--json');
  const lines = readFileSync('test/fixtures/edgeric-4g.txt', 'utf8').trim().split('\n');
  for (const line of lines) await radio.publish(Buffer.from(`${line}\0`));
  await bridge.waitFor(/Observing EdgeRIC 4g[^]*--bandwidth 3MHz would/);
  await expect.poll(() => bridge.metric('attached_users')).toBe(4);
  expect(await bridge.metric('bridge_bad_frames_total')).toBe(0);
});

test.each([
  [15, 2, [5, 9], '3MHz'],
  [15, 2, [11, 15], '3MHz'],
  [25, 2, [9, 9], '5MHz'],
  [100, 4, [5, 11], '20MHz'],
])('%i blocks in groups of %i at CQI %j measure %s', async (prbs, groupSize, cqis, bandwidth) => {
  const radio = new StandInRadio('4g');
  radio.lte = { prbs, groupSize };
  const bridge = await radio.startBridge();
  cqis.forEach((cqi, at) => radio.attach(70 + at, cqi, FULL));
  await radio.run(240);
  expect((await bridge.waitFor(/--bandwidth (\S+) would/))[1]).toBe(bandwidth);
});

test('a lone download gets the whole slot, where the eNB alone gives it a quarter', async () => {
  const radio = new StandInRadio('4g');
  await radio.startBridge('--flavour', '4g', '--bandwidth', '3MHz');
  for (const rnti of [70, 71, 72, 73]) radio.attach(rnti, 11, rnti === 72 ? FULL : 0);
  // Its first four slots are decided before any answer acts.
  expect(await radio.run(4)).toBe(4 * 4);
  expect(await radio.run(100)).toBe(100 * 15);
});

test.each([
  [15, 2, '3MHz'],
  [25, 2, '5MHz'],
  [50, 3, '10MHz'],
  [75, 4, '15MHz'],
  [100, 4, '20MHz'],
])(
  'on %i blocks costs show, no block is lost, and an attaching UE has no cap',
  async (prbs, groupSize, bandwidth) => {
    const radio = new StandInRadio('4g');
    radio.lte = { prbs, groupSize };
    const bridge = await radio.startBridge('--costs', '70=10', '--bandwidth', bandwidth, '--json');
    const ues = threeFull(radio, 11);
    radio.attach(71, 0, 0);
    await radio.run(4);
    const attaching = new Set();
    expect(await radio.run(400, () => void attaching.add(radio.latest.get(71)))).toBe(400 * prbs);
    expect(attaching).toEqual(new Set([0]));
    // The rule grants it eight tenths, and the eNB alone a third.
    expect(ues[2].total / totalOf(ues)).toBeGreaterThan(0.65);
    await bridge.stop();
    const totals = JSON.parse((await bridge.finished).stdout);
    expect(totals.followed_bytes / totals.planned_bytes).toBeGreaterThan(0.75);
  },
);

test('where a capped UE takes the only control message, caps pause, and steering goes on', async () => {
  const radio = new StandInRadio('4g');
  radio.lte.mostGrants = 1;
  const bridge = await radio.startBridge('--costs', '70=10', '--bandwidth', '3MHz');
  threeFull(radio, 11);
  await radio.run(100);
  expect((await radio.run(1000)) / 15_000).toBeGreaterThan(0.94);
  expect(await bridge.metric('bridge_steering')).toBe(1);
});
