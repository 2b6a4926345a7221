import { createReadStream } from 'node:fs';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../core/input-error.js';
import { peek } from './text-peek.js';
import { displayName, printable, STANDARD_INPUT } from './text-printable.js';

const GZIP_MAGIC = '1f8b';
const CHUNK_BYTES = 64 * 1024;

/** Measurements shrink 5 to 50 times, and deflate at most 1032 times. Small files may do either. */
const MAX_EXPANSION = 250;
const FREE_EXPANSION_BYTES = 64 * 1024 * 1024;
/** After this much, the expansion so far is taken to hold for what is still packed. */
const JUDGED_AFTER_BYTES = 8 * 1024 * 1024;

const CAUSES = new Map([
  ['ENOENT', 'no such file'],
  ['ENOTDIR', 'no such file'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'no permission to read it'],
  ['Z_BUF_ERROR', 'the gzip data is cut off'],
  ['Z_DATA_ERROR', 'the gzip data is damaged'],
]);

/** A failure of the file system or of gzip, in plain words. */
export function unreadable(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
  return new InputError(`${displayName(path)}: ${printable(cause)}`);
}

/** The bytes of a file, unpacked if they are gzip. `onBytes` counts them as stored. */
export async function* readBytes(
  path: string,
  onBytes?: (count: number) => void,
): AsyncGenerator<Buffer> {
  let stream: Readable | undefined;
  try {
    stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
    const { first, all } = await peek(counted(stream, onBytes), 2);
    yield* Buffer.concat(first).toString('hex', 0, 2) === GZIP_MAGIC ? unpacked(all, path) : all;
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    stream?.destroy();
  }
}

async function* counted(
  stream: AsyncIterable<Buffer>,
  onBytes?: (count: number) => void,
): AsyncGenerator<Buffer> {
  for await (const chunk of stream) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}

async function* unpacked(packed: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  let packedBytes = 0;
  // A failure destroys `gunzip`, so the loop below reports it.
  pipeline(
    counted(packed, (count) => (packedBytes += count)),
    gunzip,
    () => undefined,
  );
  let bytes = 0;
  for await (const chunk of gunzip as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    const expansion = bytes > JUDGED_AFTER_BYTES ? bytes / gunzip.bytesWritten : 1;
    if (expansion > MAX_EXPANSION && expansion * packedBytes > FREE_EXPANSION_BYTES) {
      throw new InputError(
        `${displayName(path)}: the gzip data expands more than ${MAX_EXPANSION} times. ` +
          'If it is genuine, unpack it first.',
      );
    }
    yield chunk;
  }
}
