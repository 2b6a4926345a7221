import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { InputError } from '../../src/core/input-error.js';
import type { TraceOptions } from '../../src/traces/options.js';
import { readTraces } from '../../src/traces/read.js';
import { SlottedChannel } from '../../src/traces/timeline/slotted-channel.js';
import type { Trace, TraceUser } from '../../src/traces/trace.js';
import { tempFolder } from '../support/process.js';

/** A new folder that holds these files. */
export function folderOf(files: Record<string, string | Buffer>): string {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function fileOf(content: string | Buffer, name = 'trace'): string {
  return join(folderOf({ [name]: content }), name);
}

export function read(content: string | Buffer, options: TraceOptions = {}): Promise<Trace> {
  return readTraces([fileOf(content)], options);
}

/** The message of the InputError that `work` must end in. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  const error = await work.then(
    () => undefined,
    (thrown: unknown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return (error as InputError).message;
}

/** Each user's count and mean CQI, by id. */
export function means({ users }: Trace): Record<string, number[]> {
  return Object.fromEntries(
    users.map((user) => [user.id, [user.reports, Number(user.meanCqi.toFixed(6))]]),
  );
}

/** One lap of the first band, with null for a slot that has no report. */
export function lap(
  user: TraceUser,
  slotSeconds: number,
  gaps: 'keep' | 'skip' = 'keep',
): (number | null)[] {
  const channel = new SlottedChannel(user, slotSeconds, gaps);
  const cursor = channel.cursor(0);
  const out = new Uint8Array(user.bands);
  return Array.from({ length: channel.slots }, () => (cursor.next(out) ? out[0] : null));
}
