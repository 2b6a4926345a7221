import { isUtf8 } from 'node:buffer';

/** Turns successive chunks into text. The last call has no chunk and flushes what is held. */
export type Decode = (chunk?: Buffer) => string;

const FOREIGN_FORMATS = new Map([
  ['504b0304', 'a zip archive or an Excel workbook; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an Excel workbook; save the sheet as CSV'],
  ['fd377a58', 'xz data; unpack it first'],
  ['28b52ffd', 'zstd data; unpack it first'],
  ['425a6839', 'bzip2 data; unpack it first'],
  ['fffe0000', 'UTF-32 text; save it as UTF-8'],
  ['0000feff', 'UTF-32 text; save it as UTF-8'],
]);

/** What the file is and what to do about it, if its first bytes show a format that is not read. */
export function foreignFormat(start: Buffer): string | undefined {
  return FOREIGN_FORMATS.get(start.toString('hex', 0, 4));
}

/** The decoder for a file that begins with `start`. Byte-order marks stay in the text. */
export function decoderFor(start: Buffer, onLegacy: () => void): Decode {
  const encoding = utf16Encoding(start);
  if (!encoding) return utf8OrLegacy(onLegacy);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}

/** Without a mark, UTF-16 shows in its ASCII characters: every other byte is zero. */
function utf16Encoding(start: Buffer): string | undefined {
  const mark = start.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const most = start.length / 4;
  if (zeros[1] > most && zeros[0] < most / 8) return 'utf-16le';
  if (zeros[0] > most && zeros[1] < most / 8) return 'utf-16be';
  return undefined;
}

/** UTF-8, and for bytes that are not, the code page that Western Windows saves in. */
function utf8OrLegacy(onLegacy: () => void): Decode {
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, 'latin1');
    // Outside stream mode, some Node releases take this code page for Latin-1.
    return isUtf8(bytes) ? bytes.toString() : legacy.decode(bytes, { stream: true });
  };
  const legacy = new TextDecoder('windows-1252');
  let held: Buffer = Buffer.alloc(0);
  let warned = false;
  return (chunk) => {
    const bytes =
      chunk && held.length === 0 ? chunk : Buffer.concat(chunk ? [held, chunk] : [held]);
    const whole = bytes.subarray(0, chunk ? lastCharacterStart(bytes) : bytes.length);
    held = bytes.subarray(whole.length);
    if (isUtf8(whole)) return whole.toString();
    if (!warned) onLegacy();
    warned = true;
    return whole.toString('latin1').replace(/[\x80-\xff]+/g, decodeRun);
  };
}

/** Where a UTF-8 sequence begins that the next chunk may continue; else the end. */
function lastCharacterStart(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
    if (bytes[index] < 0x80) break;
    if (bytes[index] >= 0xc0) return index;
  }
  return bytes.length;
}
