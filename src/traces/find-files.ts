import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../core/input-error.js';
import { unreadable } from '../files/text-bytes.js';
import { displayName, STANDARD_INPUT } from '../files/text-printable.js';
import { MAX_FILES } from './limits.js';
import { inNaturalOrder } from './natural-order.js';

export interface FoundFile {
  path: string;
  /** 0 if unknown, as for a pipe. */
  bytes: number;
  /** Found in a folder, where not everything need be a trace. */
  inFolder: boolean;
}

/** The named files, and the files in and below the named folders. */
export async function findFiles(paths: readonly string[]): Promise<FoundFile[]> {
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new InputError('standard input (-) can be read only once');
  }
  const found: FoundFile[] = [];
  for (const path of paths) {
    try {
      const status = path === STANDARD_INPUT ? undefined : await stat(path);
      if (status?.isDirectory()) await addFolder(path, found);
      else found.push({ path, bytes: status?.size ?? 0, inFolder: false });
    } catch (error) {
      throw unreadable(path, error);
    }
  }
  return found;
}

/** Hidden entries are passed over. So are pipes, which would block, and links to folders. */
async function addFolder(folder: string, found: FoundFile[]): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => inNaturalOrder(a.name, b.name))) {
    if (entry.name.startsWith('.')) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) await addFolder(path, found);
    const status = await stat(path).catch(() => undefined);
    // A broken link is listed, so that reading it gives a note.
    if (status?.isFile() ?? true) found.push({ path, bytes: status?.size ?? 0, inFolder: true });
    if (found.length > MAX_FILES) {
      throw new InputError(`${displayName(folder)}: more than ${MAX_FILES} files, the limit`);
    }
  }
}
