import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readSmallText } from '../../src/files/text.js';
import { fileOf, folderOf, refusal } from '../traces/support.js';

const TEXT = 'name: Zoë €\nport: 1\n';
const LIMIT = 1e9;
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', TEXT],
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 LE with no mark', utf16(TEXT)],
  ['UTF-16 BE with no mark', utf16(TEXT).swap16()],
  ['CRLF and Ctrl-Z', `${TEXT.replaceAll('\n', '\r\n')}\x1a`],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['gzip of UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
  ['joined gzip files', Buffer.concat([gzipSync(TEXT.slice(0, 5)), gzipSync(TEXT.slice(5))])],
])('reads %s', async (_, content) => {
  expect(await readSmallText(fileOf(content), LIMIT)).toBe(TEXT);
});

it.each(['', '7'])('reads the short file %j', async (text) => {
  expect(await readSmallText(fileOf(text), LIMIT)).toBe(text);
});

it('reads stray bytes as Windows-1252, and says so', async () => {
  const notes: string[] = [];
  const path = fileOf(Buffer.concat([Buffer.from('é '), Buffer.from([0xeb, 0x20, 0x80])]));
  expect(await readSmallText(path, LIMIT, (note) => notes.push(note))).toBe('é ë €');
  expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
});

it('keeps characters and line ends whole across chunks', async () => {
  // Nine bytes, so the cuts between chunks fall at every place in it.
  const text = await readSmallText(fileOf('€😀\r\n'.repeat(80_000)), LIMIT);
  expect(text === '€😀\n'.repeat(80_000)).toBe(true);
});

it.each([
  ['a missing file', () => `${folderOf({})}/absent`, 'absent: no such file'],
  ['a folder', () => folderOf({}), 'a folder, not a file'],
  ['binary data', () => fileOf(Buffer.from([1, 2, 0, 0, 3])), 'binary file'],
  ['a workbook', () => fileOf('PK\x03\x04'), 'save the sheet as CSV'],
  ['cut-off gzip', () => fileOf(gzipSync(TEXT).subarray(0, 20)), 'gzip data is cut off'],
  ['damaged gzip', () => fileOf(gzipSync(TEXT).fill(0xff, 10)), 'gzip data is damaged'],
  ['a gzip bomb', () => fileOf(gzipSync(Buffer.alloc(70e6, '7'))), 'expands more than 250 times'],
])('refuses %s', async (_, path, message) => {
  expect(await refusal(readSmallText(path(), LIMIT))).toContain(message);
});

it('reads a small file however far it expands', async () => {
  const text = await readSmallText(fileOf(gzipSync(Buffer.alloc(20e6, '7'))), LIMIT);
  expect(text.length).toBe(20e6);
});

it('holds to the size limit, counted unpacked', async () => {
  const path = fileOf(gzipSync('x'.repeat(1000)));
  expect(await readSmallText(path, 1000)).toHaveLength(1000);
  expect(await refusal(readSmallText(path, 999))).toContain('limit of 999 bytes');
});
