import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { InputError } from '../core/input-error.js';
import { peek } from '../files/text-peek.js';
import { displayName } from '../files/text-printable.js';
import { readText } from '../files/text.js';
import { withAdvice } from './advice.js';
import { combine } from './combine-files.js';
import { findFiles } from './find-files.js';
import { usersFromRows, type TraceFile } from './timeline/rows-to-users.js';
import { chooseLayout } from './layouts/index.js';
import { PatternFault } from './layouts/pattern.js';
import { MAX_USERS } from './limits.js';
import type { TraceOptions } from './options.js';
import { FileReading, Refused, type Usage } from './rows/file-reading.js';
import { SourceText } from './layouts/source-text.js';
import type { Trace } from './trace.js';

/** Layouts are told from this much of a file's start. */
const HEAD_CHARACTERS = 128 * 1024;

/** Documents and scripts may quote a trace, so their content would mislead. */
const DOCUMENT = /^(?:readme|licen[cs]e|copying)\b|\.(?:md|rst|html?|ya?ml|py|ipynb|sh|m|cc)$/i;

/** Reads files, folders and standard input (`-`). `onProgress` runs from 0 to 1. */
export async function readTraces(
  paths: readonly string[],
  options: TraceOptions,
  onProgress?: (done: number) => void,
): Promise<Trace> {
  const found = await findFiles(paths);
  const totalBytes = found.reduce((sum, file) => sum + file.bytes, 0);
  let doneBytes = 0;
  const onBytes = (count: number): void => {
    doneBytes += count;
    if (totalBytes > 0) onProgress?.(Math.min(doneBytes / totalBytes, 1));
  };

  const usage: Usage = { users: 0, values: 0 };
  const files: TraceFile[] = [];
  const skipped: string[] = [];
  for (const { path, inFolder } of found) {
    if (inFolder && DOCUMENT.test(basename(path))) {
      skipped.push(`skipped ${displayName(path)}: by its name, it is no trace`);
      continue;
    }
    const reading = new FileReading(path, options, usage);
    try {
      files.push(await readFile(reading, onBytes));
    } catch (error) {
      // A file that has given a report is a trace, and a flaw in it is not passed over.
      const isTrace = reading.series.some(({ reports }) => reports > 0) || usage.users > MAX_USERS;
      if (!inFolder || isTrace || !(error instanceof InputError) || error instanceof PatternFault)
        throw error;
      skipped.push(`skipped ${error.message}`);
    }
  }
  if (files.length === 0) {
    const summary = `no trace in ${paths.map(displayName).join(', ')}`;
    throw new InputError([summary, ...skipped].join('\n'));
  }
  return combine(files, skipped);
}

async function readFile(
  reading: FileReading,
  onBytes: (count: number) => void,
): Promise<TraceFile> {
  const text = readText(reading.path, { onBytes, onNote: (note) => reading.note(note) });
  try {
    const { first, all } = await peek(text, HEAD_CHARACTERS);
    const head = first.join('');
    const whole = head.length < HEAD_CHARACTERS;
    if (whole && head.trim() === '') reading.refuse('the file is empty');
    const sample = whole
      ? head
      : head.slice(0, head.lastIndexOf('\n', HEAD_CHARACTERS) + 1 || HEAD_CHARACTERS);
    return await readSource(new SourceText(sample, all, reading), reading).catch(
      async (error: unknown) => {
        if (!(error instanceof Refused)) throw error;
        throw await withAdvice(error, async (options) => {
          const trial = new FileReading(reading.path, options, { users: 0, values: 0 });
          await readSource(new SourceText(sample, Readable.from([sample]), trial), trial);
          return trial;
        });
      },
    );
  } finally {
    await text.return(undefined);
  }
}

async function readSource(source: SourceText, reading: FileReading): Promise<TraceFile> {
  const layout = chooseLayout(source, reading);
  await layout.read(source, reading);
  return usersFromRows(reading, layout.name);
}
