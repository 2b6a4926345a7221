import { expect, it } from 'vitest';
import { readTraces } from '../../src/traces/read.js';
import { folderOf, lap, read } from './support.js';

const gnb = (...cqis: number[]): string =>
  cqis
    .map((cqi, timestamp) => JSON.stringify({ timestamp, ue_list: [{ pci: 1, rnti: 2, cqi }] }))
    .join('\n');

// In TS 38.214, each of these CQIs is worth 1.9141 and 2.7305 bit/s/Hz. 15 dB supports 2.75.
it.each([
  ['lte', 8, 10],
  ['nr-256qam', 5, 7],
  ['nr-low-se', 10, 12],
])('maps a rate and a SINR to the same worth in %s', async (rateTable, ofRate, ofSinr) => {
  expect((await read('rate_mbps\n20\n', { rateTable })).users[0].meanCqi).toBe(ofRate);
  expect((await read('sinr_db\n15\n', { rateTable })).users[0].meanCqi).toBe(ofSinr);
});

it("takes the writer's table for its CQIs, unless another is named", async () => {
  const tableOf = async (text: string, options = {}) => (await read(text, options)).rateTable;
  const oai = (table: number): string =>
    `UE 0a01: CQI 9, RI 1\nUE 0a01: dlsch_rounds 9/0, BLER 0.0 MCS (${table}) 9\n`;
  expect(await tableOf(gnb(9))).toBe('nr-256qam');
  expect(await tableOf(gnb(9), { rateTable: 'nr-64qam' })).toBe('nr-64qam');
  expect(await tableOf(gnb(9), { sinrColumn: 'cqi' })).toBe('lte');
  expect([await tableOf(oai(1)), await tableOf(oai(0))]).toEqual(['nr-256qam', 'lte']);
});

it('keeps the rates of files whose tables differ', async () => {
  const trace = await readTraces([folderOf({ a: gnb(5, 12, 15), b: '5\n' })], {});
  expect(trace.rateTable).toBe('lte');
  expect(trace.users.map((user) => lap(user, user.periodSeconds))).toEqual([[8, 15, 15], [5]]);
  expect(trace.notes.join()).toContain('replays in lte');
});
