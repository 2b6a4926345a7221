import { InputError } from '../core/input-error.js';
import { readBytes } from './text-bytes.js';
import { decoderFor, foreignFormat } from './text-encoding.js';
import { peek } from './text-peek.js';
import { displayName } from './text-printable.js';

const SNIFFED_BYTES = 512;

interface TextObserver {
  /** Bytes as stored, for a progress bar. */
  onBytes?: (count: number) => void;
  /** What had to be assumed. */
  onNote?: (note: string) => void;
}

/**
 * The text of a file or of standard input (`-`), in chunks, however it was packed and encoded.
 * Every line ends in `\n`, and there are no byte-order marks.
 */
export async function* readText(path: string, observer: TextObserver): AsyncGenerator<string> {
  const name = displayName(path);
  const bytes = readBytes(path, observer.onBytes);
  try {
    const { first, all } = await peek(bytes, SNIFFED_BYTES);
    const start = Buffer.concat(first).subarray(0, SNIFFED_BYTES);
    const foreign = foreignFormat(start);
    if (foreign) throw new InputError(`${name}: this is ${foreign}`);
    const decode = decoderFor(start, () =>
      observer.onNote?.('not UTF-8; assumed the Windows-1252 code page'),
    );

    let afterReturn = false;
    const clean = (text: string): string => {
      if (text.includes('\0')) throw new InputError(`${name}: this is a binary file, not text`);
      const rest = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
      if (text !== '') afterReturn = text.endsWith('\r');
      // Joined files have marks in the middle, and DOS tools end a file with Ctrl-Z.
      return rest.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '');
    };
    for await (const chunk of all) yield clean(decode(chunk));
    yield clean(decode());
  } finally {
    await bytes.return(undefined);
  }
}

/** The whole text of a file that may hold at most `maxBytes`, counted unpacked and as UTF-8. */
export async function readSmallText(
  path: string,
  maxBytes: number,
  onNote?: (note: string) => void,
): Promise<string> {
  let text = '';
  let bytes = 0;
  for await (const chunk of readText(path, { onNote })) {
    bytes += Buffer.byteLength(chunk);
    if (bytes > maxBytes) {
      throw new InputError(`${displayName(path)}: larger than the limit of ${maxBytes} bytes`);
    }
    text += chunk;
  }
  return text;
}
