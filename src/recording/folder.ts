import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../core/input-error.js';
import { ensureWritableFolder } from '../files/writable-folder.js';
import { EXTENSION } from './format.js';
import type { RecordingFile } from './writer.js';

const NAME_LENGTH = 64;
const MEASURE_EVERY_MS = 1000;
/** A folder of very many files is measured less often, so that it takes little of the daemon's time. */
const REST_PER_WORK = 50;

/** The cell's exact name is in the header, not in the path. */
function fileName(cell: string, startedAt: Date): string {
  const name = cell.slice(0, NAME_LENGTH).replace(/^-|[^\w-]/g, '_');
  const time = startedAt.toISOString().replace(/[-:]|\.\d+/g, '');
  return `${name}-${time}-${randomBytes(4).toString('hex')}${EXTENSION}`;
}

/** Where recordings go, and how much more may. Nothing in it is ever deleted or overwritten. */
export class RecordingFolder {
  /** Our files whose size on disk may still be behind the bytes that they have claimed. */
  private readonly growing = new Map<string, { bytes: number; isClosed: boolean }>();
  private usedBytes = 0;
  private isClosed = false;

  private constructor(
    private readonly path: string,
    private readonly mostBytes: number,
  ) {}

  /** Fails at start-up, not at the first report, if recordings cannot go here. */
  static async open(path: string, mostBytes = Infinity): Promise<RecordingFolder> {
    const folder = new RecordingFolder(path, mostBytes);
    try {
      await ensureWritableFolder(path);
      if (mostBytes < Infinity) await folder.measure();
    } catch (error) {
      throw new InputError(`cannot record in ${path}: ${messageOf(error)}`);
    }
    if (mostBytes < Infinity) void folder.keepMeasuring();
    return folder;
  }

  fileFor(cell: string, startedAt: Date): RecordingFile & { path: string } {
    const name = fileName(cell, startedAt);
    const path = join(this.path, name);
    const own = { bytes: 0, isClosed: false };
    return {
      path,
      claim: (bytes) => {
        if (this.usedBytes + bytes > this.mostBytes)
          return new Error(`${this.path} is at the limit record_max_bytes (${this.mostBytes})`);
        this.usedBytes += bytes;
        own.bytes += bytes;
        return undefined;
      },
      create: (): Writable => {
        if (this.mostBytes < Infinity) this.growing.set(name, own);
        return createWriteStream(path, { flags: 'wx' }).on('close', () => (own.isClosed = true));
      },
    };
  }

  close(): void {
    this.isClosed = true;
  }

  /** Someone may make room, and another daemon may record here too. */
  private async keepMeasuring(): Promise<void> {
    for (let tookMs = 0; !this.isClosed;) {
      await sleep(Math.max(MEASURE_EVERY_MS, REST_PER_WORK * tookMs), undefined, { ref: false });
      const startedAt = performance.now();
      // If the folder has gone, the next recording says so.
      await this.measure().catch(() => undefined);
      tookMs = performance.now() - startedAt;
    }
  }

  private async measure(): Promise<void> {
    const { growing } = this;
    for (const [name, { isClosed }] of growing) if (isClosed) growing.delete(name);
    let bytes = 0;
    for (const name of await readdir(this.path)) {
      if (growing.has(name)) continue;
      const found = await stat(join(this.path, name)).catch(() => undefined);
      if (found?.isFile()) bytes += found.size;
    }
    for (const own of growing.values()) bytes += own.bytes;
    this.usedBytes = bytes;
  }
}
