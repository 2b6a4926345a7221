import { describe, expect, it } from 'vitest';
import { lines } from './samples.js';
import { lap, means, read, refusal } from './support.js';

describe('consoles', () => {
  const HEADER = ' pci rnti | cqi  ri  mcs  brate | pusch  mcs  brate';
  const row = (cqi: number, rnti = '4601'): string =>
    `   1 ${rnti} | ${String(cqi).padStart(3)} 1.0   20    21M |  25.1   20   210k`;
  const TABLE = [HEADER, row(12), row(9), row(6)];

  it.each<[string, string[]]>([
    ['colours', TABLE.map((line) => `\x1b[1;32m${line}\x1b[0m\x0f`)],
    ["Compose's names", TABLE.map((line) => `gnb-1  | ${line}`)],
    ["the journal's times", TABLE.map((line) => `Mar 01 09:00:00 host gnb[71]: ${line}`)],
    ['a prompt before the header', TABLE.with(0, `$ t ${HEADER}`)],
    ['a start within the table', [row(12), row(9), HEADER, row(6)]],
    ['a message that breaks in', TABLE.with(2, `${row(9).slice(0, 30)}Late: 3; Underflow: 0`)],
    ['a message before a row', TABLE.with(2, `Late: 3 ${row(9)}`)],
    ['a row that ends within its CQI', [...TABLE, row(15).slice(0, 14)]],
    ["a phone's table below", [...TABLE, 'cc pci snr brate mcs brate', '0 1 15 1.0M 9 2k']],
    [
      'figures that are no row',
      TABLE.toSpliced(
        2,
        0,
        '12 345 7',
        '0010: 01 ef 01 fa 09 55 07 08 6c 3d',
        '64 bytes from 10.0.0.1: seq=1',
      ),
    ],
  ])('reads a table with %s', async (_, text) => {
    const trace = await read(lines(...text));
    expect(means(trace)).toEqual({ '1/4601': [3, 9] });
    expect(lap(trace.users[0], 1)).toEqual([12, 9, 6]);
  });

  it('starts a user when it joins', async () => {
    const text = lines(...TABLE, row(3, '4602'), row(6), row(3, '4602'));
    const starts = (await read(text, { period: 0.5 })).users.map((user) => user.startSeconds);
    expect(starts).toEqual([0, 1]);
  });

  it("follows srsUE's columns as neighbours come and go, on its primary carrier", async () => {
    const text = lines(
      'rat  pci  rsrp   pl   cfo | mcs  snr  brate | mcs  brate',
      'lte    1   -52   13  -12u |  19   10    15k |  16    10k',
      ' nr  500     4    0  881m |   2   30    0.0 |  17   6.0k',
      '--- disconnected ---',
      'rat  pci  rsrp   pl   cfo | pci  rsrp | mcs  snr  brate | mcs  brate',
      'lte    1   -52   13    12 |   7   -90 |  19   20    15k |  16    10k',
      ' nr  500     4    0  881m | n/a   n/a |   2   30    0.0 |  17   6.0k',
    );
    expect(lap((await read(text)).users[0], 1)).toEqual([7, null, 12]);
    expect((await read(text, { where: 'rat=nr' })).users[0].mean).toBe(30);
  });

  it("reads srsENB's CQI, in LTE's table", async () => {
    const text = lines(
      'rnti cqi ri mcs brate snr mcs brate',
      '46 14.5 0 27 1.2M 30.0 20 9k',
      '46 0.10 0 0 0 0 0 0',
    );
    const trace = await read(text);
    expect([means(trace), trace.rateTable]).toEqual([{ '46': [1, 14.5] }, 'lte']);
  });
});

describe('OpenAirInterface', () => {
  it('takes copies of nrMAC_stats.log for a second each', async () => {
    const copy = (cqi: number): string => `UE 0a01: CQI ${cqi}, RI 1\nUE 0b02: CQI 3, RI 1\n`;
    expect(lap((await read(copy(9) + copy(12))).users[0], 1)).toEqual([9, 12]);
  });

  it('keeps the time over cycles of frames, in colour and behind a prefix', async () => {
    const report = (count: number): string =>
      `du | \x1b[0m[NR_MAC] I Frame.Slot ${(count * 128) % 1024}.0\ndu | UE 0a01: CQI 9, RI 1\n`;
    const [user] = (await read(Array.from({ length: 20 }, (_, at) => report(at)).join(''))).users;
    expect([user.reports, user.seconds]).toEqual([20, 25.6]);
  });

  it('says why there is no CQI', async () => {
    const text = 'UE RNTI 0a01 CU-UE-ID 1 in-sync PH 30 dB PCMAX 20 dBm, average RSRP -80\n';
    expect(await refusal(read(text))).toContain('do_CSIRS');
  });
});

describe('OMNeT++', () => {
  const vector = (id: number, module: string, name: string, ...values: number[]): string =>
    lines(
      `vector ${id} Net.${module} ${name}:vector TV`,
      ...values.map((value, at) => `${id}\t${at}\t${value}`),
    );
  const run = (name: string, ...vectors: string[]): string =>
    `version 3\nrun ${name}\n${vectors.join('')}`;

  it("prefers the reported SINR, on each user's first carrier", async () => {
    const text = run(
      'a',
      vector(0, 'ue[0].cellularNic.channelModel[0]', 'rcvdSinrDl', 0, 0),
      vector(1, 'ue[0].cellularNic.channelModel[1]', 'measuredSinrDl', 30, 30),
      vector(2, 'ue[0].cellularNic.channelModel[0]', 'measuredSinrDl', 10, 10),
      vector(3, 'ue[1].cellularNic.channelModel[0]', 'rcvdSinrDl', 0, 0),
    );
    expect(means(await read(text))).toEqual({ 'ue[0]': [2, 7] });
    expect((await read(text, { sinrColumn: 'rcvdSinrDl' })).users).toHaveLength(2);
  });

  it('keeps runs apart', async () => {
    const runs = [4, 8].map((cqi) =>
      run(`r${cqi}`, vector(0, 'ue.lteNic.phy', 'averageCqiDl', cqi)),
    );
    expect(means(await read(runs.join('')))).toEqual({ ue: [1, 4], 'ue run 2': [1, 8] });
  });

  it('names the vectors when none is the channel, even with --skip-bad', async () => {
    const text = run(
      'a',
      vector(0, 'ue.app', 'delay', 1, 2),
      vector(1, 'ue.app', 'macThroughputDl', 3e6),
    );
    expect(await refusal(read(text, { skipBad: true }))).toMatch(
      /\("macThroughputDl", "delay"\).*--rate-column macThroughputDl$/,
    );
    expect((await read(text, { rateColumn: 'macThroughputDl' })).users[0].mean).toBe(3);
  });

  const csv = (times: string, values: string): string =>
    lines(
      'run,type,module,name,vectime,vecvalue',
      `a,vector,Net.ue.nic.phy,averageCqiDl:vector,${times},${values}`,
    );
  const TIMES = Array.from({ length: 200_000 }, (_, at) => 100_000 + at).join(' ');

  it('reads a vector of megabytes', async () => {
    expect(means(await read(csv(TIMES, '9 '.repeat(200_000))))).toEqual({ ue: [200_000, 9] });
  });

  it('reads what a spreadsheet left of one', async () => {
    // 4,681 times of six digits and a blank fill the cell, and the last may have been cut.
    const trace = await read(csv(TIMES.slice(0, 32_767), '9 '.repeat(10_000)));
    expect(means(trace)).toEqual({ ue: [4680, 9] });
    expect(trace.notes[0]).toContain('cut short');
  });
});
