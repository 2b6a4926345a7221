import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../core/input-error.js';
import { readBytes, unreadable } from '../files/text-bytes.js';
import { EXTENSION, MAGIC } from './format.js';
import { EmptyRecording, openRecording } from './reader.js';

async function startsWithMagic(path: string): Promise<boolean> {
  for await (const chunk of readBytes(path)) return chunk.subarray(0, MAGIC.length).equals(MAGIC);
  return false;
}

async function recordingsAt(path: string): Promise<string[]> {
  // Pipes can be read only once, and a missing file is for the trace reader to report.
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile())
    return path.endsWith(EXTENSION) || (await startsWithMagic(path)) ? [path] : [];
  if (!found?.isDirectory()) return [];
  const names = (await readdir(path)).filter((name) =>
    name.replace(/\.gz$/, '').endsWith(EXTENSION),
  );
  return names.sort().map((name) => join(path, name));
}

/** The daemon's recordings at these paths. Empty if the paths are channel traces. */
export async function findRecordings(paths: readonly string[]): Promise<string[]> {
  const found: string[][] = [];
  for (const path of paths) found.push(await recordingsAt(path));
  const other = paths.find((_, at) => found[at].length === 0);
  const recordings = found.flat();
  if (other === undefined || recordings.length === 0) return recordings;
  throw new InputError(
    `${recordings[0]} is a daemon's recording and ${other} is not: give one kind`,
  );
}

/** Sets apart those that hold nothing, and tells of each. With none left, that is an error. */
export async function splitOffEmpty(
  files: readonly string[],
  onEmpty: (note: string) => void,
): Promise<{ kept: string[]; empty: string[] }> {
  const kept: string[] = [];
  const empty: string[] = [];
  for (const file of files) {
    const chunks = readBytes(file);
    try {
      await openRecording(file, chunks);
      kept.push(file);
    } catch (error) {
      // Another fault matters only if the file is then read.
      if (!(error instanceof EmptyRecording)) kept.push(file);
      else if (files.length === 1) throw error;
      else {
        empty.push(file);
        onEmpty(`${error.message}, so it is passed over.`);
      }
    } finally {
      await chunks.return(undefined);
    }
  }
  if (kept.length === 0) throw new InputError(`all ${files.length} recordings are empty`);
  return { kept, empty };
}

export function sizesOf(files: readonly string[]): Promise<number[]> {
  const sizeOf = (file: string): Promise<number> =>
    stat(file).then(
      ({ size }) => size,
      (error: unknown) => Promise.reject(unreadable(file, error)),
    );
  return Promise.all(files.map(sizeOf));
}

/** For the commands that read only channel traces. */
export async function refuseRecordings(paths: readonly string[]): Promise<void> {
  const [recording] = await findRecordings(paths);
  if (recording)
    throw new InputError(
      `${recording} is a daemon's recording, which only replay and compare read`,
    );
}
