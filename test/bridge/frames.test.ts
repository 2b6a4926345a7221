import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Carrier } from '../../src/bridge/carrier.js';
import { FLAVOURS, readFrame } from '../../src/bridge/frames.js';

/** 300 slots of a real gNB in test mode: three UEs at CQI 12 on 52 PRBs. */
const CAPTURED = readFileSync('test/fixtures/edgeric-25.10.hex', 'utf8')
  .trim()
  .split('\n')
  .map((line) => Buffer.from(line, 'hex'));

test("a real gNB's frames are read, and its full slots carry what the rates say", () => {
  const frames = CAPTURED.map((bytes) => readFrame(bytes, undefined));
  expect(frames.map(({ flavour }) => flavour.name)).toEqual(Array(300).fill('25.10'));
  expect(frames[0].frame.tti).toBe(747);
  expect(frames[0].frame.ues[1]).toEqual({
    rnti: 69,
    cqi: 12,
    queuedBits: 8 * 9_995_017,
    sentBits: 8 * 4992,
    prbs: 52,
    ackedBits: 8 * 4992,
    wantsUplink: false,
  });
  const carrier = new Carrier('nr-256qam', 10e6, 0.001);
  expect(carrier.slotBits(12) / 8).toBeCloseTo(4992, 0);
  expect(
    frames.flatMap(({ frame }) => carrier.measure(carrier.hearFull(frame.ues, 1)) ?? []),
  ).toEqual([]);
  expect(carrier.isKnown).toBe(true);
});

test('a frame of the other flavour is named as such', () => {
  expect(readFrame(CAPTURED[0], FLAVOURS[1])).toMatch(
    /of the flavour 25.10, but the bridge speaks v2/,
  );
});

test('damaged bytes give a complaint, or numbers that a cell takes', () => {
  const damage = fc.array(fc.tuple(fc.nat(156), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(damage, fc.nat(200), (changes, length) => {
    const bytes = Buffer.from(CAPTURED[0]);
    for (const [at, value] of changes) bytes[at] = value;
    const read = readFrame(bytes.subarray(0, length), undefined);
    if (!read.frame) expect(String(read)).toMatch(/^a frame is not EdgeRIC's|OAI port/);
    for (const { cqi, queuedBits, ackedBits } of read.frame?.ues ?? [])
      expect(cqi <= 15 && queuedBits >= 0 && ackedBits >= 0).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  ['7 70 11 200 217.000000 0.000000 0\0', '6 words after its index'],
  ['7 70 11 -5 217.000000 0.000000 0 4.3\0', '"-5" in place of a whole number'],
  ['7 70 16 200 217.000000 0.000000 0 4.3\0', 'RNTI 70 has CQI 16'],
])("a damaged frame of the 4G system's is named as such: %s", (text, complaint) => {
  expect(readFrame(Buffer.from(text), undefined)).toContain(complaint);
});

test("an eNB's carrier is found from its blocks' sizes, though link adaptation has doubled them", () => {
  const carrier = new Carrier('lte', 10e6, 0.001);
  // Sizes of 15 resource blocks, at CQIs about 5 higher than those reported.
  const blocks = [
    [4, 669],
    [6, 999],
    [7, 1191],
  ];
  const measured = Array.from({ length: 200 }, (_, slot) => {
    const [cqi, bytes] = blocks[slot % 3];
    return carrier.measure(
      carrier.hearFull([{ cqi, sentBits: 8 * bytes }], 1),
      FLAVOURS[2].bandwidthsFor,
    );
  });
  expect(measured.at(-1).bandwidthHz).toBe(3e6);
});

test('what a full slot holds at a CQI follows link adaptation, but not a stray block', () => {
  const carrier = new Carrier('lte', 3e6, 0.001);
  for (let slot = 0; slot < 400; slot++)
    carrier.hearFull([{ cqi: 6, sentBits: 8 * (slot % 50 === 0 ? 1383 : 999) }], 1);
  expect(Math.abs(carrier.slotBits(6) / 8 / 999 - 1)).toBeLessThan(0.06);
});
