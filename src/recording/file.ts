import { randomBytes } from 'node:crypto';
import { accessSync, constants, createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { InputError, messageOf } from '../core/input-error.js';
import { EXTENSION } from './format.js';

const NAME_LENGTH = 64;

/** Fails at start-up, not at the first report, if recordings cannot go here. */
export function prepareRecordingFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot record in ${folder}: ${messageOf(error)}`);
  }
}

/** A new file, never an existing one. The cell's exact name is in the header, not in the path. */
export function createRecordingFile(
  folder: string,
  cell: string,
  startedAt: Date,
): { path: string; stream: Writable } {
  const name = cell.slice(0, NAME_LENGTH).replace(/^-|[^\w-]/g, '_');
  const time = startedAt.toISOString().replace(/[-:]|\.\d+/g, '');
  const path = join(folder, `${name}-${time}-${randomBytes(4).toString('hex')}${EXTENSION}`);
  return { path, stream: createWriteStream(path, { flags: 'wx' }) };
}
