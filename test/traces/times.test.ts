import { describe, expect, it } from 'vitest';
import type { TraceOptions } from '../../src/traces/options.js';
import { lap, means, read, refusal } from './support.js';

describe('spellings of time', () => {
  it.each<[string, string, number, TraceOptions?]>([
    ['0.25', '0.5', 0.25],
    ['250', '500', 0.25, { timeUnit: 'ms' }],
    ['1700000000.5', '1700000001', 0.5],
    ['1700000000000', '1700000000250', 0.25],
    ['1700000000000000', '1700000000000500', 0.0005],
    ['1700000000000000000', '1700000000002000000', 0.002],
    ['2024-02-29T23:59:59.750Z', '2024-03-01T01:00:00+01:00', 0.25],
    ['2024/02/29 23:59:59', '2024/03/01 00:00:01', 2],
    ['20240229235959', '20240301000001', 2],
    ['29.02.2024 23:59:59,5', '01.03.2024 00:00:00', 0.5],
    ['2/29/24 11:59:59 PM', '3/1/24 12:00:01 AM', 2],
    ['03/04/2024 23:59:59', '04/04/2024 00:00:01', 2],
    ['03/04/2024 23:59:59', '03/05/2024 00:00:01', 2],
    ['03/04/2024 10:00:00', '03/06/2024 10:00:00', 172_800, { dateOrder: 'mdy' }],
    ['29-Feb-2024 23:59:59', 'March 1, 2024 00:00:01', 2],
    ['Thu Feb 29 23:59:59 UTC 2024', 'Fri Mar  1 00:00:01 UTC 2024', 2],
    ['Thu Feb 29 11:59:59 PM CET 2024', 'Fri Mar  1 12:00:01 AM CET 2024', 2],
    ['Thu 29 Feb 23:59:59 GMT 2024', 'Fri  1 Mar 00:00:01 GMT 2024', 2],
    ['Thu 29 Feb 2024 11:59:59 PM IST', 'Fri 01 Mar 2024 12:00:01 AM IST', 2],
    ['Thu Feb 29 23:59:59 2024', 'Fri Mar  1 03:00:01 +03 2024', 2],
    [
      'Thu, 29 Feb 2024 23:59:59 +0000',
      'Fri Mar 01 2024 01:00:01 GMT+0100 (Central European Time)',
      2,
    ],
    ['2024-03-10 01:59:59 EST', '2024-03-10 03:00:01 EDT', 2],
    ['2024-10-27 02:59:59 CEST', '2024-10-27 02:00:01 +0100 CET', 2],
    ['2024-03-01 09:00:00 Europe/Madrid', '2024-03-01 09:00:02 Europe/Madrid', 2],
    ['2/29/2024, 11:59:59\u202fPM', 'Fri\u00a0Mar\u00a01 00:00:01 2024', 2],
    ['23:59:59', '00:00:01', 2],
    ['45355.5', '45355.5000115741', 1],
    ['45355.001', '45355.002', 0.001],
  ])('%s to %s is %d s', async (first, second, seconds, options) => {
    const { users } = await read(`time;cqi\n${first};4\n${second};6\n`, options);
    expect(users[0].periodSeconds).toBe(seconds);
    expect(lap(users[0], seconds)).toEqual([4, 6]);
  });

  it.each([
    ['date,time,cqi\n2024-03-04,10:00:00,4\n2024-03-05,10:00:00,6\n', 86_400],
    ['date,time,cqi\n45355,10:00:00,4\n45356,10:00:00,6\n', 86_400],
    ['Time (µs),cqi\n0,4\n500,6\n', 0.0005],
    ['tti,cqi\n10,4\n12,6\n', 0.002],
    ['slot,when,cqi\n1,10:00:00,4\n2,10:00:05,6\n', 5],
    ['tag,uhr,cqi\n2024-03-04,10:00:00,4\n2024-03-05,10:00:01,6\n', 86_401],
    ['at,cqi\n1700000000000,4\n1700000000250,6\n', 0.25],
    ['RecordTime,cqi\n0.5,4\n1,6\n', 0.5],
    ['total,cqi\n1100000000,4\n1300000000,6\n', 0.001],
  ])('reads %j', async (text, seconds) => {
    expect((await read(text)).users[0].periodSeconds).toBe(seconds);
  });

  it.each([
    ['time,cqi\n03/04/2024 10:00:00,4\n03/06/2024 10:00:00,6\n', /line 3: .*--date-order/],
    ['time,cqi\n2023-02-28 10:00:00,4\n2023-02-29 10:00:00,6\n', /line 3: .* is not a time/],
    ['time,cqi\n1.69094E+12,4\n', /rounded the time.*--period/],
    [
      'time,cqi\n2024-03-31 00:59:59 GMT,4\n2024-03-31 02:00:00 IST,6\n',
      /line 3: the zone changes/,
    ],
    ['time,cqi\n5,4\n5,6\n', /same time.*--period/],
    ['slot,cqi\n18,4\n19,4\n0,6\n', /line 4: "slot" starts again.*--period/],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(read(text))).toMatch(message);
  });
});

describe('rows in time', () => {
  const GAP = 'time,cqi\n0,1\n1,2\n2,3\n5,4\n6,5\n13,6\n';

  it('holds a report through a short silence, and for one period before a gap', async () => {
    const [user] = (await read(GAP)).users;
    expect(lap(user, 1)).toEqual([1, 2, 3, 3, 3, 4, 5, ...Array(6).fill(null), 6]);
    expect(lap(user, 1, 'skip')).toEqual([1, 2, 3, 3, 3, 4, 5, 6]);
    expect(user.gaps).toEqual({ count: 1, seconds: 6, longestSeconds: 6 });
  });

  it('takes the length of a gap from the flag', async () => {
    expect((await read(GAP, { maxGap: 2 })).users[0].gaps).toMatchObject({ count: 2, seconds: 8 });
    expect((await read(GAP, { maxGap: 7 })).users[0].gaps.count).toBe(0);
  });

  it('lets the last valid row of a time hold, and counts them all', async () => {
    const [user] = (await read('time,cqi\n0,2\n0,4\n0,-\n1,9\n')).users;
    expect(lap(user, 1)).toEqual([4, 9]);
    expect(user).toMatchObject({ reports: 3, meanCqi: 5 });
  });

  it('sorts rows, and says so', async () => {
    const { users, notes } = await read('time,cqi\n2,3\n0,1\n3,4\n1,2\n');
    expect(lap(users[0], 1)).toEqual([1, 2, 3, 4]);
    expect(users[0].correlation).toBeCloseTo(1, 12);
    expect(notes[0]).toContain('sorting: 2');
  });

  it('keeps runs apart where a header and the clock both start again', async () => {
    const run = (start: number): string => `time,user,cqi\n${start},a,4\n${start + 1},a,6\n`;
    expect(means(await read(run(0) + run(0)))).toEqual({ a: [2, 5], 'a run 2': [2, 5] });
    expect(means(await read(run(0) + run(2)))).toEqual({ a: [4, 5] });
  });
});

describe('times under an unknown name', () => {
  it('are told by their unit', async () => {
    const { users } = await read('Zeit [s];CQI\n0;9\n0,5;8\n1;9\n');
    expect(users[0].periodSeconds).toBe(0.5);
  });

  it.each(['ven. 01 mars 2024 10:00:0# CET', '00:0#.0'])(
    'are refused, not taken for 1 ms, when spelled %j',
    async (spelling) => {
      const rows = ['1', '2', '3'].map((second) => `${spelling.replace('#', second)},9\n`);
      const text = `moment,cqi\n${rows.join('')}`;
      expect(await refusal(read(text))).toMatch(/is not a time .*--period/);
      expect((await read(text, { period: 1 })).users[0].reports).toBe(3);
    },
  );

  it('are not slots that wrap with each frame', async () => {
    const rows = Array.from({ length: 100 }, (_, at) => `${Math.floor(at / 20)},${at % 20},9\n`);
    expect(await refusal(read(`sfn,slot,cqi\n${rows.join('')}`))).toContain('"slot" starts again');
  });
});
