import { describe, expect, it } from 'vitest';
import { readTraces } from '../../src/traces/read.js';
import { SlottedChannel } from '../../src/traces/timeline/slotted-channel.js';
import { fileOf, lap, means, read, refusal } from './support.js';

const tabs = (text: string): string => text.replaceAll('|', '\t');

describe('G-NetTrack', () => {
  it("reads the app's own export", async () => {
    const trace = await read(
      tabs(
        'Timestamp|Operatorname|CellID|NetworkTech|Level|SNR|CQI|DL_bitrate|IMSI|\n' +
          '2022.05.06_07.08.09|My Net|3|4G|-90|8.5|9|10|||x\n' +
          '2022.05.06_07.08.10|My Net|4|3G|-90|-|27|10||\n' +
          '2022.05.06_07.08.11|My Net|5|4G|-90|9|11|10||\n',
      ),
    );
    expect(trace.format).toBe('gnettrack');
    expect(lap(trace.users[0], 1)).toEqual([9, null, 11]);
  });
});

describe('a table that only resembles a layout', () => {
  it.each([
    ['timestamp,ue,cqi,dl_bitrate,ul_bitrate\n0,a,9,1,1\n2,a,9,1,1\n', 9],
    ['timestamp,slice_id,dl_cqi\n0,1,9\n2,1,9\n', 9],
    ['time,dl_snr,cfo\n0,9,1\n2,9,1\n', 9],
    ['time,cell_id,imsi,rnti,sinr\n0,1,1,1,9\n2,1,1,1,9\n', 9],
    ['time rnti cqi brate ul brate\n0 1 9 1 1 1\n2 1 9 1 1 1\n', 9],
  ])('is read as any table: %j', async (text, mean) => {
    const { format, users } = await read(text);
    expect([format, users[0].mean, users[0].periodSeconds]).toEqual(['table', mean, 2]);
  });

  it("keeps apart the phones of G-NetTrack's joined logs", async () => {
    const text = 'Timestamp,Operatorname,NetworkMode,CQI,user\n0,A,LTE,4,x\n1,A,LTE,8,y\n';
    expect(means(await read(text))).toEqual({ x: [1, 4], y: [1, 8] });
  });
});

describe('ns-3', () => {
  const UPLINK = tabs('% time|cellId|IMSI|RNTI|sinrLinear|componentCarrierId\n0.1|1|1|1|10|0\n');

  it('refuses uplink files unless their column is named', async () => {
    expect(await refusal(read(UPLINK))).toMatch(/uplink.*--sinr-column 5/);
    expect(means(await read(UPLINK, { sinrColumn: '5' }))).toEqual({ '1': [1, 7] });
    const nr = fileOf(tabs('Time|CellId|RNTI|BWPId|SINR(dB)\n0.1|1|1|0|10\n'), 'UlDataSinr.txt');
    expect(await refusal(readTraces([nr], {}))).toContain('uplink');
  });

  it('refuses MAC statistics', async () => {
    const text = tabs('% time|cellId|IMSI|frame|RNTI|mcsTb1|sizeTb1\n0.02|1|4|3|1|12|81\n');
    expect(await refusal(read(text))).toMatch(/no channel quality.*MCS.*--cqi-column/);
  });

  it('tells users by cell and RNTI where the IMSI is 0', async () => {
    const text = '% time|cellId|IMSI|RNTI|sinr\n0|1|0|0|1\n0|1|0|1|10\n0|2|0|1|100\n';
    expect(means(await read(tabs(text)))).toEqual({ '1/1': [1, 7], '2/1': [1, 12] });
  });

  it("reads the mmWave module's packet trace", async () => {
    const text =
      'DL/UL|time|slot|cellId|rnti|ccId|SINR(dB)\nDL|0.1|1|2|1|0|10\nUL|0.2|0|2|1|0|30\n';
    expect(means(await read(tabs(text)))).toEqual({ '2/1': [1, 7] });
  });
});

describe('srsRAN', () => {
  const records = [7, 9].flatMap((cqi, second) => [
    {
      du: { du_high: { mac: { dl: [{ pci: 1 }] } } },
      timestamp: `2026-01-02T03:04:0${second}.100`,
    },
    {
      cells: [5, 6].map((pci) => ({
        cell_metrics: { pci },
        event_list: [{ rnti: 99, slot: '1.2', event_type: 'a "}" in text' }],
        ue_list: [{ ue: 0, rnti: 17921, cqi: cqi + pci, pusch_snr_db: 10 }],
      })),
      timestamp: `2026-01-02T03:04:0${second}.200`,
    },
  ]);
  const lines = records.map((record) => JSON.stringify(record));

  it.each([
    ['lines', lines.join('\n')],
    ['one line', lines.join('')],
    ['an array', JSON.stringify(records)],
    ['indented records', records.map((record) => JSON.stringify(record, null, 2)).join('\n')],
    ['a cut-off end', `${lines.join('\n')}\n${lines[1].slice(0, 40)}`],
  ])('reads cells[].ue_list[] in %s', async (_, text) => {
    const trace = await read(text);
    expect(means(trace)).toEqual({ '5/17921': [2, 13], '6/17921': [2, 14] });
    expect(trace.users[0].periodSeconds).toBe(1);
  });

  it('reads records across the chunks of a long file', async () => {
    const record = (second: number): string => lines[1].replace(/"2026[^"]*"/, `${second}`);
    const trace = await read(
      Array.from({ length: 2000 }, (_, second) => record(second)).join('\n'),
    );
    expect(means(trace)).toEqual({ '5/17921': [2000, 12], '6/17921': [2000, 13] });
  });

  it('reads another key when told to', async () => {
    const trace = await read(lines.join('\n'), { sinrColumn: 'pusch_snr_db' });
    expect(trace.users[0]).toMatchObject({ mean: 10, unit: 'dB' });
  });

  it('names a record that is cut off in the middle of the file', async () => {
    const text = lines.toSpliced(2, 0, '{"cells": [').join('\n');
    expect(await refusal(read(text))).toContain('line 3: the JSON record is cut off');
  });

  it("reads the eNB's report, with placeholders", async () => {
    const report = (timestamp: number, cqi: string): string =>
      `{"timestamp":${timestamp},"cell_list":[{"cell_container":{"pci":1,"ue_list":` +
      `[{"ue_container":{"ue_rnti":70,"dl_cqi":${cqi},"bearer_list":[{"qci":9}]}}]}}]}\n`;
    const trace = await read(report(0, '-1') + report(1, 'NaN') + report(2, '8.5'));
    expect(means(trace)).toEqual({ '1/70': [1, 8.5] });
  });

  it('takes CQI 0 as no report only with rank 0, and offers to otherwise', async () => {
    const record = (timestamp: number, cqi: number, ri: number): string =>
      JSON.stringify({ timestamp, ue_list: [{ ue_container: { pci: 1, rnti: 2, cqi, ri } }] });
    const text = [record(0, 12, 1), record(1, 0, 0), record(2, 0, 1)].join('\n');
    const trace = await read(text);
    expect(means(trace)).toEqual({ '1/2': [2, 6] });
    expect(trace.notes[0]).toMatch(/--missing 0\): 1;.*rank 0.*no report: 1/);
    expect(means(await read(text, { missing: '0' }))).toEqual({ '1/2': [1, 12] });
  });

  it("reads the primary cell of Amarisoft's LTE and NR users", async () => {
    const cells = [
      { cell_id: 7, cqi: 9 },
      { cell_id: 1, cqi: 2 },
    ];
    const users = [
      { enb_ue_id: 1, rnti: 61, cells },
      { ran_ue_id: 2, rnti: 17921, cells },
    ];
    const trace = await read(JSON.stringify({ time: 1, ue_list: users }));
    expect(means(trace)).toEqual({ '1': [1, 9], '2': [1, 9] });
    expect(trace.rateTable).toBe('lte');
  });

  it('counts the time of srsUE before 20.04 in seconds', async () => {
    const text =
      'time;rsrp;pl;cfo;dl_snr;dl_turbo;is_attached\n0;-70;70;1;9;1;1.0\n1;-70;70;1;9;1;1.0\n';
    expect((await read(text)).users[0].periodSeconds).toBe(1);
  });

  it('reads flat records', async () => {
    const text = '[{"t":0,"user":"a","sinr_db":10},{"sinr_db":20,"t":1,"user":"a"}]';
    expect(means(await read(text))).toEqual({ a: [2, 9.5] });
  });

  it('does not take traffic for the channel', async () => {
    const noCqi = '{"timestamp":1,"ue_list":[{"rnti":1,"dl_brate":5e6}]}';
    expect(await refusal(read(noCqi))).toContain('every value is missing');
    expect(await refusal(read('time;nof_ue;dl_brate\n0;1;5e6\n'))).toMatch(
      /whole cell.*--rate-column/,
    );
  });
});

describe('RadioSaber', () => {
  it('keeps one band for each group of 8 blocks', async () => {
    const [user] = (await read(`${'3 '.repeat(8)}${'9 '.repeat(8)}\n`)).users;
    const out = new Uint8Array(user.bands);
    new SlottedChannel(user, 0.001, 'skip').cursor(39).next(out);
    expect([...out]).toEqual([3, 9]);
  });

  it('keeps every block where they differ', async () => {
    const [user] = (await read(`${'3 9 '.repeat(256)}\n`)).users;
    expect(user).toMatchObject({ bands: 512, reports: 1, values: 512, meanCqi: 6 });
  });
});

describe('Mahimahi', () => {
  it('counts a long silence as rate 0 without storing it', async () => {
    const [user] = (await read('20\n30\n863999999\n')).users;
    expect(user.values).toBe(8_640_000);
    expect(user.mean).toBeCloseTo((3 * 12_000) / 863_999.999 / 1e6, 15);
    expect(user.steps.conditions.length).toBeLessThan(300);
  });

  it('takes a last window for as long as it is', async () => {
    const everyMillisecond = Array.from({ length: 230 }, (_, at) => `${at + 1}\n`).join('');
    const [user] = (await read(everyMillisecond)).users;
    expect(user.mean).toBeCloseTo(12, 9);
    expect(user.seconds).toBe(0.23);
    expect(lap(user, 0.01)).toEqual(Array(23).fill(6));
  });

  it('says that a slow link is lost at this bandwidth, and which keeps it', async () => {
    const slow = Array.from({ length: 100 }, (_, at) => `${20 * (at + 1)}\n`).join('');
    expect((await read(slow)).notes[0]).toMatch(
      /under CQI 1 .*: 20; a mean of 0.6 Mbit.s replays as only 0: try --bandwidth 0.3MHz/,
    );
    // 0.6 Mbit/s over 0.3 MHz is 2 bit/s/Hz, and CQI 8 is worth 1.91.
    const fitted = await read(slow, { bandwidth: 0.3e6 });
    expect(fitted.users[0].meanCqi).toBe(8);
    expect(fitted.notes[0]).not.toContain('--bandwidth');
  });

  it('is known by its extension when its times could be CQI', async () => {
    expect((await readTraces([fileOf('1\n2\n', 'link.down')], {})).format).toBe('mahimahi');
  });

  it('refuses a time that goes back', async () => {
    expect(await refusal(read('20\n30\n25\n', { format: 'mahimahi' }))).toContain('line 3');
  });
});
