import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src/core/arithmetic.js';
import { readTraces } from '../../src/traces/read.js';
import type { TraceUser } from '../../src/traces/trace.js';

/** A folder of real traces, with a SOURCES.md that gives each file's figures. */
const folder = process.env.PISCHED_TRACES ?? '';

function listedFiles() {
  const sections = readFileSync(join(folder, 'SOURCES.md'), 'utf8').split(/^### /m).slice(1);
  return sections.map((section) => {
    const [, rows, quantity, values, mean] =
      /^- (\d+) rows; (.+?): (\d+) values in \d+ series, mean (-?[\d.]+\d)/m.exec(section) ?? [];
    return {
      name: section.split('\n')[0].trim(),
      quantity,
      rows: Number(rows),
      values: Number(values),
      mean: Number(mean),
      histogram: /^- Histogram: (.*)/m.exec(section)?.[1].split(' ').map(Number),
    };
  });
}

function countOfEnbMarks(path: string): number {
  const [header, ...rows] = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  return rows.filter((cells) => cells[header.indexOf('dl_cqi')] === '0.1').length;
}

describe.skipIf(!folder)('the traces in PISCHED_TRACES', () => {
  const listed = folder ? listedFiles() : [];

  it('are all listed', () => {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name !== 'SOURCES.md')
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
    expect(listed.map(({ name }) => name).sort()).toEqual(files.sort());
  });

  it.each(listed)('$name', async ({ name, quantity, rows, values, mean, histogram }) => {
    const reading = readTraces([join(folder, name)], {});
    if (/mcs/i.test(quantity))
      return expect(reading).rejects.toThrow(/no channel quality.*--cqi-column/);

    const { format, users } = await reading;
    const total = (of: (user: TraceUser) => number): number =>
      users.reduce((sum, user) => sum + of(user), 0);
    const usersPerRow = format === 'cqi-columns' ? users.length : 1;
    expect(total((user) => user.reports + user.missing)).toBe(rows * usersPerRow);
    // The list counts SCOPE's mark for "no report" as a value.
    const marks = format === 'scope' ? countOfEnbMarks(join(folder, name)) : 0;
    expect(total((user) => user.values)).toBe(values - marks);
    expect((total((user) => user.mean * user.values) + 0.1 * marks) / values).toBeCloseTo(mean, 2);
    // Tools differ in which way they round a half, so a fractional CQI has no one histogram.
    if (histogram && format !== 'scope') {
      expect(histogram.map((_, cqi) => total((user) => user.histogram[cqi]))).toEqual(histogram);
    }
  });
});

/** Folders of other people's files, each with an expected.json that gives what they hold. */
const inputs = process.env.PISCHED_INPUTS?.split(delimiter) ?? [];

interface Expected {
  users: number;
  reports: number;
  mean: number;
  period?: number;
  flags?: string[];
  may_refuse?: boolean;
}

describe.each(inputs)('the files in %s', (inputFolder) => {
  const text = readFileSync(join(inputFolder, 'expected.json'), 'utf8');

  it.each(Object.entries<Expected>(JSON.parse(text)))('%s', async (name, expected) => {
    const path = join(inputFolder, name);
    const { users } = await readTraces([path], { cqiColumn: expected.flags?.[1] }).catch(
      (error) => {
        // Where a refusal is allowed, the pattern that it suggests has to read the file rightly.
        const [, pattern] = /--pattern '(.*)'$/.exec(error.message) ?? [];
        if (!expected.may_refuse || !pattern) throw error;
        return readTraces([path], { pattern });
      },
    );
    const reports = sum(users.map((user) => user.reports));
    expect([users.length, reports]).toEqual([expected.users, expected.reports]);
    expect(sum(users.map((user) => user.mean * user.reports)) / reports).toBeCloseTo(
      expected.mean,
      3,
    );
    if (expected.period) expect(users[0].periodSeconds / expected.period).toBeCloseTo(1, 2);
  });
});
