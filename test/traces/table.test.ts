import { describe, expect, it } from 'vitest';
import type { TraceOptions } from '../../src/traces/options.js';
import { lap, means, read, refusal } from './support.js';

type Case = [name: string, text: string, users: Record<string, number[]>, options?: TraceOptions];

describe('columns', () => {
  it.each<Case>([
    ['other names and order', 'Wideband CQI,UE ID,Sim Time\n4,x,0\n6,x,1\n', { x: [2, 5] }],
    ['CQI before SINR, never the uplink', 't,ul_cqi,sinr,dl_cqi\n0,1,30,9\n', { trace: [1, 9] }],
    ['a header alone on a column', 'CQI\n4\n6\n', { trace: [2, 5] }],
    ['a column for each user', 'time,ue1,ue2\n0,4,-\n1,6,9\n', { ue1: [2, 5], ue2: [1, 9] }],
    ['numbered quantities', 'snr_1,snr_2\n10,20\n', { snr_1: [1, 7], snr_2: [1, 12] }],
    [
      'columns of unequal length',
      '4,8\n6,10\n5,\n5,\n5,\n',
      { 'column 1': [5, 5], 'column 2': [2, 9] },
    ],
    ["a data frame's index", ',time,user,cqi\n0,0,1.0,4\n1,1,1,6\n', { '1': [2, 5] }],
    ['blanks between cells', 'time  user  cqi\n 0.1  a  4\n 0.2  a  6\n', { a: [2, 5] }],
    ['doubled tabs', 'time\tuser\tcqi\n0\ta\t\t4\n', { a: [1, 4] }],
    ['quoted breaks and commas', 'user,note,cqi\n"a, b","x\ny ""z""",4\n', { 'a, b': [1, 4] }],
    [
      'facts above the header',
      'Date,2024-01-01\nUser,Ann\n\ntime,user,cqi\n0,a,4\n',
      { a: [1, 4] },
    ],
    ['a row of units', 'time,rate\nms,[Mbit/s]\n0,12\n', { trace: [1, 6] }],
    [
      'an unknown name for the user',
      'time,car,cqi\n0,a,4\n0,b,8\n1,a,6\n1,b,8\n',
      { a: [2, 5], b: [2, 8] },
    ],
    ['an id that numbers rows', 'id,time,cqi\n1,0,4\n2,1,6\n', { trace: [2, 5] }],
    ['a handover', 'time,cell,ue,cqi\n0,1,a,4\n1,2,a,6\n', { a: [2, 5] }],
    [
      'user numbers that repeat across cells',
      'time,cell,ue,cqi\n0,1,1,4\n0,2,1,8\n1,1,1,6\n1,2,1,8\n',
      { '1/1': [2, 5], '2/1': [2, 8] },
    ],
    [
      'numbers for names',
      '0.5,a,4\n0.6,a,6\n',
      { a: [2, 5] },
      { timeColumn: '1', userColumn: '2', cqiColumn: '3' },
    ],
    [
      'named users',
      'when,ann,bob\n0,4,8\n',
      { ann: [1, 4], bob: [1, 8] },
      { timeColumn: 'WHEN', cqiColumn: 'ann,bob' },
    ],
    ['an empty CQI beside a SINR', 'time,cqi,snr\n0,-,10\n1,2147483647,10\n', { trace: [2, 7] }],
    ['an empty CQI beside another', 'time,cqi,wb_cqi\n0,,4\n', { trace: [1, 4] }],
    ['a short header', 'time cqi\n0.5 4 20 1\n1.5 6 21 1\n', { trace: [2, 5] }],
    ['a short header over commas', 'time,cqi\n0.5,4,20\n1.5,6,21\n', { trace: [2, 5] }],
    [
      'a short header with its units apart',
      'time (s) sinr (dB)\n5 10 1 2 3\n6 10 1 2 3\n',
      { trace: [2, 7] },
    ],
    ["R's unnamed row numbers", '"time" "cqi"\n"1" 0.5 4\n"2" 1.5 6\n', { trace: [2, 5] }],
    ['a short header over a count of slots', 'slot cqi\n0 6 1\n1 4 1\n2 5 1\n', { trace: [3, 5] }],
    ['blanks in names, and wider ones between', 'sim time  dl cqi\n0 4\n1 6\n', { trace: [2, 5] }],
    [
      'blanks in names, and tabs between',
      'rnti\tcqi\tdl brate\tul brate\tx\n7\t4\t1\t1\t1\n',
      { 7: [1, 4] },
    ],
    [
      'a title that is no short header',
      'CQI over time\n4 5 6 7\n',
      Object.fromEntries([4, 5, 6, 7].map((cqi, at) => [`column ${at + 1}`, [1, cqi]])),
    ],
    ['a filter', 'time,cc,cqi\n0,0,4\n0,1,9\n', { trace: [1, 4] }, { where: 'cc=0' }],
    ['one column of decimal commas', 'cqi\n7,5\n8,5\n', { trace: [2, 8] }, { delimiter: 'none' }],
  ])('reads %s', async (_, text, users, options) => {
    expect(means(await read(text, options))).toEqual(users);
  });

  it.each<[string, RegExp, TraceOptions?]>([
    ['time,user,mcs\n0,a,20\n', /no channel quality.*"mcs".*--cqi-column/],
    ['mcs\n3\n7\n', /no channel quality/],
    ['time,avg_cqi,wb_cqi\n0,4,5\n', /"avg_cqi" \(2\), "wb_cqi" \(3\).*--cqi-column/],
    [
      'time,cqi\n0,4\n',
      /--sinr-column: no column "snr" among "time", "cqi"/,
      { sinrColumn: 'snr' },
    ],
    ['0,1,7\n10,1,8\n20,1,9\n', /no header.*--time-column 1/],
    ['time,cqi\n0,4\n1,7,5\n', /line 3: 3 cells where the table has 2/],
    ['time,cqi\n0,7,5\n1,8,5\n', /line 2: .*--decimal point/],
    ['cqi\n7,5\n8,5\n', /line 2: .*--delimiter/],
    ['time,cqi\n0,4\n1,16\n', /line 3: "16" is not a CQI/],
    ['4\n7\n99\n', /line 3: "99" is not a CQI/],
    ['time,cqi\n0,0x4\n', /line 2: "0x4" is not a CQI/],
    ['time,cqi,rate\n0,-,4\n', /every value is missing.*--sinr-column/],
    ['time,cqi\n', /no rows/],
    ['\n\n', /empty/],
    ['time,cqi\n0,4\n1,"5\n2,6\n', /line 3: a quote is opened/],
    ['time,rate\n0,12\n', /"rate" has no unit.*--rate-unit/],
    ['time\trate_kbps\n0\t1,234\n', /"1,234" may have a decimal comma.*--decimal/],
    ['imsi,cqi\n1.01012E+12,4\n', /rounded the user.*--user-column/],
  ])('refuses %j', async (text, message, options) => {
    expect(await refusal(read(text, options))).toMatch(message);
  });
});

describe('values', () => {
  it.each([
    ...['', '-', 'n/a', 'NaN', 'NULL', '#N/A', '#DIV/0!', '-1', '255', '2147483647'],
    ...['0.1', '0.10000000149', 'not available', 'Unknown', 'NO_DATA', 'n.a.'],
  ])('takes %j as missing, not as CQI 0', async (cell) => {
    const { users } = await read(`time,cqi\n0,4\n1,${cell}\n2,6\n`);
    expect(users[0]).toMatchObject({ reports: 2, missing: 1, meanCqi: 5 });
    expect(lap(users[0], 1)).toEqual([4, null, 6]);
  });

  it.each<[string, string, number, TraceOptions?]>([
    ['SINR (dB)', '−1', -1],
    ['sinr', '12', 12],
    ['sinr', '1000', 30],
    ['sinr_linear', '10', 10],
    ['sinr', '10', 10, { sinrUnit: 'linear' }],
    ['throughput [kbit/s]', '"1,234.5"', 1.2345],
    ['throughput [kbit/s]', '"1.234,5"', 1.2345],
    ['rate_kbps', '"1,234"', 1.234, { decimal: 'point' }],
    ['rate_kbps', '1.234', 1.234, { decimal: 'comma' }],
    ['Rate (MB/s)', '2', 16],
    ['capacity', '2.5e7', 25],
    ['rate', '3', 3, { rateUnit: 'mbps' }],
  ])('reads %s of %s', async (name, cell, mean, options) => {
    expect((await read(`time,${name}\n0,${cell}\n`, options)).users[0].mean).toBeCloseTo(mean, 9);
  });

  it('says what unit it assumed', async () => {
    expect((await read('time,snr\n0,12\n')).notes[0]).toContain(
      'assumed values in dB (--sinr-unit)',
    );
  });

  it('maps rates at the bandwidth, and says when they saturate', async () => {
    const text = 'time,rate_mbps\n0,60\n1,14.766\n';
    const [narrow, wide] = [await read(text), await read(text, { bandwidth: 20e6 })];
    expect(lap(narrow.users[0], 1)).toEqual([15, 7]);
    expect(narrow.notes[0]).toMatch(/saturate the CQI table at 55.5 Mbit\/s .*--bandwidth\): 1/);
    expect(lap(wide.users[0], 1)).toEqual([10, 4]);
    expect(wide.notes[0]).not.toContain('saturate');
  });

  it('quotes what it took for a title', async () => {
    expect((await read('about 3\n4\n')).notes[0]).toContain('title lines skipped: 1 ("about 3")');
  });

  it('skips a last line that was cut off', async () => {
    const trace = await read('time,cqi,mcs\n0,12,20\n1,12,20\n2,1');
    expect(means(trace)).toEqual({ trace: [2, 12] });
    expect(trace.notes[0]).toContain('cut off');
  });

  it('gives the histogram, and the correlation of successive values', async () => {
    // The pairs are (1,2), (2,4) and (3,3): covariance 1, and both sums of squares 2.
    const [user] = (await read('1\n2\n4\n-\n3\n3\n')).users;
    expect(user.histogram.slice(0, 6)).toEqual([0, 1, 1, 2, 1, 0]);
    expect(user.correlation).toBeCloseTo(0.5, 12);
    expect((await read('0.3\n0.3\n0.3\n0.3\n')).users[0].correlation).toBeUndefined();
  });

  it('keeps control characters out of ids, notes and messages', async () => {
    const trace = await read('user,cqi\n\x1b[2Ja\u009b,4\n\u202eb\x07,-\n');
    const message = await refusal(read('user,cqi\na,\x1b\u009b\n'));
    expect([trace.users[0].id, ...trace.notes, message].join('')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  });
});
