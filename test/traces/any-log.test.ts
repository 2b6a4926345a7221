import { describe, expect, it } from 'vitest';
import { readTraces } from '../../src/traces/read.js';
import { lines } from './samples.js';
import { folderOf, lap, means, read, refusal } from './support.js';

describe('lines of key=value', () => {
  // These follow the format strings of srsRAN Project 25.10 and of srsRAN 4G.
  const at = (millis: number) => `2031-03-04T09:00:00.${String(millis).padStart(3, '0')}000`;
  const csi = (millis: number, cqi: number) =>
    `${at(millis)} [SCHED   ] [D] [    10.0] Processed slot events pci=1:\n- SR: ue=0 rnti=0x4601\n- CSI: ue=0 rnti=0x4601: slot_rx=9.6 cqi=${cqi} ri=1`;
  const metrics = (millis: number, cqi: number | string) =>
    `${at(millis)} [METRICS ] Scheduler UE ue=0 pci=1 rnti=0x4601 metrics: cqi=${cqi} dl_ri=1.0 dl_brate=2.00Mbps pusch_snr_db=25.1`;
  const enb = (millis: number, rest: string) => `${at(millis)} [PHY0   ] [I] [ 1640] ${rest}`;

  it("reads a gNB's reports and not also their means, in its table", async () => {
    const trace = await read(lines(metrics(0, 15), csi(20, 4), csi(40, 6), metrics(50, 15)));
    expect([means(trace), trace.rateTable]).toEqual([{ '0x4601': [2, 5] }, 'nr-256qam']);
    expect(trace.users[0].periodSeconds).toBe(0.02);
  });

  it('reads the means where there is nothing better, with n/a as no report', async () => {
    const { users } = await read(lines(metrics(0, 9), metrics(100, 'n/a'), metrics(200, 11)));
    expect([users[0].id, lap(users[0], 0.1)]).toEqual(['1/0x4601', [9, null, 11]]);
  });

  it("reads an eNB's wideband reports, and none of its other uses of the word", async () => {
    const trace = await read(
      lines(
        enb(0, 'SCHED: DL adaptive link: rnti=0x46, cqi=15, last_mcs=9, cqi_offset=0.1'),
        enb(0, 'PUCCH: cc=0; rnti=0x46, f=2, n_pucch=0, cqi=4, diff_cqi=1, t=12 us'),
        enb(1, 'PDCCH: cc=0, f=0, rnti=0x46, cce= 4, L=2, f_h=n/a, cqi=no'),
        enb(2, 'SCHED: DL CQI cc=0, cqi=15'),
        enb(3, 'PUCCH: cc=0; rnti=0x46, f=2, n_pucch=0, cqi=15, label=0, sb_idx=1'),
        enb(4, 'Content: [\n  {\n    "UL-DCCH-Message": {'),
        enb(40, 'PUSCH: cc=0, rnti=0x46, rb=(3,6), crc=OK, cqi=6, snr=30.1 dB, t=99 us'),
      ),
    );
    expect([means(trace), trace.rateTable]).toEqual([{ '0x46': [2, 5] }, 'lte']);
  });

  it('finds reports that begin far down, and says what to set if there are none', async () => {
    const start = `${enb(0, 'Worker 0 configured cell 50 PRB')}\n`.repeat(4000);
    expect(means(await read(start + lines(csi(0, 4), csi(20, 6))))).toEqual({ '0x4601': [2, 5] });
    expect(await refusal(read(start))).toContain('mac_level debug');
  });

  it.each<[string, string[], object?]>([
    ['a time among its keys', ['t=0 ue=a cqi=4', 't=1 ue=a cqi=6']],
    ['seconds in brackets', ['[0.0] user="a" dl_cqi=4', '[1.0] user="a" dl_cqi=6']],
    [
      "a logger's coarser time first",
      [0, 1].map((at) => `Mar 04 09:00:00 gnb: 09:00:0${at}.5 ue=a cqi=${4 + 2 * at}`),
    ],
    ['a key of its own', ['t=0 ue=a q=4', 't=1 ue=a q=6'], { cqiColumn: 'q' }],
  ])("reads another program's, with %s", async (_, text, options) => {
    const trace = await read(lines(...text), options);
    expect([means(trace), trace.users[0].periodSeconds]).toEqual([{ a: [2, 5] }, 1]);
  });

  it('leaves a table whose title mentions one', async () => {
    expect((await read('Run with cqi=15, ue=2\ntime,cqi\n0,4\n')).format).toBe('table');
  });
});

describe('--pattern', () => {
  const LOG = lines('boot', 'at 0.5s: UE 1 has CQI 4, UE 2 has CQI 9', 'at 1.5s: UE 1 has CQI 6');

  it('reads each match, and keeps a time that was matched apart', async () => {
    const pattern = String.raw`at (?<time>[\d.]+)s|UE (?<user>\d+) has CQI (?<cqi>\d+)`;
    const trace = await read(LOG, { pattern });
    expect([trace.format, means(trace)]).toEqual(['pattern', { 1: [2, 5], 2: [1, 9] }]);
    expect(trace.users[0].periodSeconds).toBe(1);
    expect(trace.notes[0]).toContain('lines that do not match, skipped: 1 (line 1)');
  });

  it("takes SINR and rates with their units, and Python's groups", async () => {
    expect((await read('x -3.5\n', { pattern: 'x (?P<sinr>.*)' })).users[0].mean).toBe(-3.5);
    const rate = await read('x 12\n', { pattern: 'x (?<rate>.*)', rateUnit: 'mbps' });
    expect(rate.users[0].mean).toBe(12);
  });

  it.each([
    ['(?<cqi>', '--pattern: Invalid regular expression'],
    ['(?<snr>\\d)', 'needs one group named cqi, sinr or rate'],
    ['RI (?<cqi>\\d)', 'no line matches --pattern'],
    ['at (?<cqi>\\S+)', 'line 2: "0.5s:" is not a CQI'],
  ])('refuses %s', async (pattern, message) => {
    expect(await refusal(read(LOG, { pattern }))).toContain(message);
  });

  it('is stopped where it takes too long, in the first file of a folder', async () => {
    const text = `7!\n${'1'.repeat(80)}\n`;
    const reading = readTraces([folderOf({ a: text, b: text })], { pattern: '^(?<cqi>(\\d+)+)!' });
    expect(await refusal(reading)).toMatch(/a, line 2: --pattern was stopped after 2 s/);
  });

  it('is named in the refusal of a file that is no table', async () => {
    expect(await refusal(read(LOG))).toContain('--pattern');
  });

  it("is suggested for Nemo's format", async () => {
    const message = await refusal(readTraces(['test/fixtures/traces/tagged-records.nmf'], {}));
    expect(message).toMatch(/Nemo.* This reads CQI 6, 7, 8: pisched inspect \S+ --pattern '\^CQI/);
  });
});
