import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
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
    expect(total((user) => user.values)).toBe(values);
    expect(total((user) => user.mean * user.values) / values).toBeCloseTo(mean, 2);
    // Tools differ in which way they round a half, so a fractional CQI has no one histogram.
    if (histogram && format !== 'scope') {
      expect(histogram.map((_, cqi) => total((user) => user.histogram[cqi]))).toEqual(histogram);
    }
  });
});
