import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../src/traces/layouts/index.js';
import { SAMPLES } from './samples.js';
import { lap, means, read, refusal } from './support.js';

type Saving = (text: string, delimiter: string) => string | Buffer;

const ANY_FILE: Record<string, Saving> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  gzip: (text) => gzipSync(text),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line break': (text) => text.trimEnd(),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'a title': (text) => `Drive test 3 of CQI\n\n${text}`,
  'a comment': (text) => `# taken on 2024-05-06, rate unknown\n${text}`,
  'capital letters': (text) => text.replace(/^.*/, (header) => header.toUpperCase()),
};

const eachRow = (text: string, change: (row: string) => string): string =>
  text.replace(/^[^#\n].*/gm, change);

const TABLES: Record<string, Saving> = {
  'semicolons and decimal commas': (text, delimiter) =>
    text.replaceAll(delimiter, ';').replace(/(?<=^|;)(\d+)\.(\d+(?:e-\d+)?)(?=;|$)/gm, '$1,$2'),
  tabs: (text, delimiter) => text.replaceAll(delimiter, '\t'),
  'trailing separators': (text, delimiter) => eachRow(text, (row) => row + delimiter),
  'quoted cells': (text, delimiter) =>
    eachRow(text, (row) => `"${row.trimEnd().split(delimiter).join(`"${delimiter}"`)}"`),
  'a padded title': (text, delimiter) => `Morning run${delimiter.repeat(3)}\n${text}`,
  'a row of totals': (text, delimiter) => `${text}Total${delimiter}1234\n`,
};

it('has a sample of every layout', () => {
  expect(SAMPLES.map(({ format }) => format).sort()).toEqual(FORMATS.toSorted());
});

describe.each(SAMPLES)('$format', (sample) => {
  const { format, text, delimiter, periodSeconds, users, slots } = sample;
  async function expectSample(content: string | Buffer, options = {}): Promise<void> {
    const trace = await read(content, options);
    expect(trace.format).toBe(format);
    expect(trace.notes[0]).toContain(`read as ${format}`);
    expect(means(trace)).toEqual(users);
    expect(trace.users[0].periodSeconds).toBe(periodSeconds);
    expect(lap(trace.users[0], periodSeconds)).toEqual(slots);
  }

  it('is detected and read', () => expectSample(text));

  it('is read when named', () => expectSample(text, { format }));

  it.each(Object.entries({ ...ANY_FILE, ...(delimiter && TABLES) }))(
    'reads the same with %s',
    (_, save) => expectSample(save(text, delimiter ?? '')),
  );

  it('takes its period from the flag', async () => {
    expect((await read(text, { period: 0.007 })).users[0].periodSeconds).toBe(0.007);
  });

  it('gives plain data', async () => {
    const trace = await read(text);
    expect(structuredClone(trace)).toStrictEqual(trace);
  });

  it('names the line of a damaged row, and skips it if told to', async () => {
    const rows = text.split('\n');
    const { line, from, to } = sample.damage ?? { line: 2, from: /\d+/g, to: '7x7' };
    const damaged = rows.toSpliced(line, 0, rows[line - 1].replace(from, to)).join('\n');
    expect(await refusal(read(damaged, { format }))).toMatch(
      new RegExp(`trace, line ${line + 1}: .*--skip-bad`),
    );
    const trace = await read(damaged, { format, skipBad: true });
    expect(means(trace)).toEqual(users);
    expect(trace.notes[0]).toMatch(new RegExp(`skipped: \\d+ \\(.*line ${line + 1}`));
  });
});
