import { expect, test } from 'vitest';
import { readPromisesFile } from '../../src/bridge/promises-file.js';
import { PRBS, StandInRadio, threeFull, totalOf } from '../support/edgeric.js';
import { tempFile } from '../support/files.js';

async function bytesUnder(flavour, file: string, slots: number, cqi = 12) {
  const radio = new StandInRadio(flavour);
  const bandwidth = flavour === '4g' ? ['--bandwidth', '3MHz'] : [];
  const bridge = await radio.startBridge('--promises', tempFile(file), ...bandwidth);
  const ues = threeFull(radio, cqi);
  await radio.run(300);
  for (const ue of ues) ue.total = 0;
  const prbs = await radio.run(slots);
  return { bridge, ues, prbs, shares: ues.map(({ total }) => total / totalOf(ues)) };
}

const SPLIT = `
slices: [{ name: lab, min_percent: 70 }, { name: guests, min_percent: 30 }]
classes: [{ name: bench, rntis: [0x44], slice: lab }, { name: default, slice: guests }]`;

test("70 to 30 shows in a gNB's bytes, and each UE's class is named", async () => {
  const { bridge, shares } = await bytesUnder('25.10', SPLIT, 700);
  expect(Math.abs(shares[0] - 0.7)).toBeLessThan(0.03);
  expect(bridge.logs()).toContain('UE 0x44 (68) is in class "bench".');
  expect(bridge.logs()).toContain('UE 0x45 (69) is in class "default".');
});

test('a guarantee holds, and what a dedicated share keeps empty is not taken for harm', async () => {
  const file = `
slices: [{ name: absent, dedicated_percent: 40 }]
classes: [{ name: video, rntis: [68], guaranteed_bps: 16e6 }]`;
  const { bridge, ues, prbs } = await bytesUnder('25.10', file, 1000);
  expect(8 * ues[0].total).toBeGreaterThan(0.97 * 16e6);
  expect(prbs / PRBS / 1000).toBeCloseTo(0.6, 1);
  expect(await bridge.metric('bridge_steering')).toBe(1);
});

test('the example file reads, and an RNTI may be spelled in any way that is clear', async () => {
  const { classOf } = await readPromisesFile('examples/bridge-promises.yaml');
  expect(classOf.get(17921)).toBe('video');
  const spelled = await readPromisesFile(
    tempFile('classes: [{ name: a, rntis: [70, "71", "0x48"] }]'),
  );
  expect([...spelled.classOf.keys()]).toEqual([70, 71, 72]);
});

test.each([
  ['classes: [{ name: a, max_bps: 5 }]', 'classes[0].rntis: is missing'],
  ['classes: [{ name: a, rntis: [4a01] }]', 'classes[0].rntis[0]: expected an RNTI, like 0x4601'],
  [
    'classes: [{ name: a, rntis: [70] }, { name: b, rntis: [0x46] }]',
    '0x46 (70) is already in "a"',
  ],
  ['classes: [{ name: a, rntis: [1], slice: x }]', 'slice is "x", but no slices are configured'],
  ['classes: [{ name: a, rntis: [1], gbr: 5 }]', 'unknown key "gbr"'],
])('%s is refused with its place', async (file, message) => {
  await expect(readPromisesFile(tempFile(file))).rejects.toThrow(message);
});
