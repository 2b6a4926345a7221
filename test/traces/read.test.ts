import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  MAX_COLUMNS,
  MAX_JSON_RECORD_CHARACTERS,
  MAX_LINE_CHARACTERS,
  MAX_USERS,
} from '../../src/traces/limits.js';
import { readTraces } from '../../src/traces/read.js';
import { SlottedChannel } from '../../src/traces/timeline/slotted-channel.js';
import { fileOf, folderOf, means, read, refusal } from './support.js';

describe('several files', () => {
  it('reads a folder, and notes what is no trace', async () => {
    const folder = folderOf({
      'ue10.txt': '4\n',
      'ue2.txt': '6\n',
      'day/log.csv': 'user,cqi\na,8\n',
      'README.md': 'time,cqi\n0,4\n',
      'mac.txt': 'time,mcs\n0,4\n',
      'plot.png': Buffer.from([0x89, 0x50, 0, 0, 1]),
      '.hidden': '4\n',
    });
    const trace = await readTraces([folder], {});
    expect(trace.users.map(({ id }) => id)).toEqual(['log.csv:a', 'ue2.txt', 'ue10.txt']);
    expect(trace.format).toBe('mixed');
    expect(trace.notes.filter((note) => note.startsWith('skipped'))).toHaveLength(3);
  });

  it('refuses a folder with a damaged trace, or with none', async () => {
    const damaged = folderOf({ a: '4\n', b: '4\n77\n' });
    expect(await refusal(readTraces([damaged], {}))).toContain('b, line 2');
    const none = folderOf({ a: 'time,mcs\n0,4\n' });
    expect(await refusal(readTraces([none], {}))).toMatch(/no trace in[^]*no channel quality/);
  });

  it('keeps ids unique', async () => {
    const folder = folderOf({ 'a/cqi': '4\n', 'b/cqi': '6\n' });
    const [a, b] = [join(folder, 'a/cqi'), join(folder, 'b/cqi')];
    expect(Object.keys(means(await readTraces([a, b, a], {})))).toEqual([a, b, `${a}#2`]);
  });

  it('shares a clock within a file and between files that overlap', async () => {
    const from = (start: number): string =>
      `time,cqi\n${start},4\n${start + 1},4\n${start + 2},4\n`;
    const folder = folderOf({
      a: from(1_700_000_002),
      b: from(1_700_000_000),
      c: from(1_700_000_100),
      d: 'time,user,cqi\n7,x,4\n8,x,4\n10,y,4\n',
    });
    const { users } = await readTraces([folder], {});
    const starts = (gaps: 'keep' | 'skip'): number[] =>
      users.map((user) => new SlottedChannel(user, 0.5, gaps).startSlot);
    expect(starts('keep')).toEqual([4, 0, 0, 0, 6]);
    expect(starts('skip')).toEqual([0, 0, 0, 0, 0]);
  });

  it('reports progress up to 1', async () => {
    const seen: number[] = [];
    const trace = await readTraces([fileOf('12\r\n'.repeat(100_000))], {}, (done) =>
      seen.push(done),
    );
    expect(means(trace)).toEqual({ trace: [100_000, 12] });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect([seen[0] < 0.5, seen.at(-1)]).toEqual([true, 1]);
  });
});

describe('limits', () => {
  const manyUsers = Array.from({ length: MAX_USERS + 1 }, (_, user) => `${user},4\n`).join('');

  it.each([
    ['a jump of years', 'time,cqi\n0,4\n1,4\n99999999,4\n', /line 4: the time jumps.*31 days/],
    ['a jump in delivery times', '20\n30\n99999999999\n', /the time jumps/],
    ['a long line', `4\n${'x'.repeat(MAX_LINE_CHARACTERS + 1)}\n`, /line 2: the line is longer/],
    ['a long record', `{"a":"${'x'.repeat(MAX_JSON_RECORD_CHARACTERS)}`, /record is longer/],
    ['many columns', '4,'.repeat(MAX_COLUMNS + 1), /more than 10000 columns/],
    ['many users', `user,cqi\n${manyUsers}`, /line 50002: more than 50000 users/],
  ])('refuses %s', async (_, text, message) => {
    expect(await refusal(read(text))).toMatch(message);
  });

  it('does not store a gap of weeks', async () => {
    const [user] = (await read('time,cqi\n0,4\n0.001,4\n2000000,6\n')).users;
    expect(user.steps.conditions.length).toBeLessThan(500);
    const channel = new SlottedChannel(user, 0.001, 'keep');
    const out = new Uint8Array(1);
    const cursor = channel.cursor(1_999_999_999);
    expect([channel.slots, cursor.next(out), cursor.next(out), out[0]]).toEqual([
      2_000_000_001,
      false,
      true,
      6,
    ]);
  });
});
