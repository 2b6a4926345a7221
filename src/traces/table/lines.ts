import { MAX_LINE_CHARACTERS } from '../limits.js';
import type { FileReading } from '../rows/file-reading.js';

/** Visits each line with `reading.line` set. `ended` is false for a last line with no break. `run` does each chunk's visits. */
export async function forEachLine(
  chunks: AsyncIterable<string>,
  reading: FileReading,
  visit: (text: string, ended: boolean) => void,
  { maxCharacters = MAX_LINE_CHARACTERS, run = (work: () => void): void => work() } = {},
): Promise<void> {
  let rest = '';
  const take = (chunk: string): void => {
    const firstEnd = chunk.indexOf('\n');
    if (rest.length + (firstEnd < 0 ? chunk.length : firstEnd) > maxCharacters) {
      reading.line++;
      reading.refuse(`the line is longer than the limit of ${maxCharacters} characters`);
    }
    let start = 0;
    for (let end = firstEnd; end >= 0; end = chunk.indexOf('\n', start)) {
      reading.line++;
      const text = start === 0 ? rest + chunk.slice(0, end) : chunk.slice(start, end);
      if (text !== '') visit(text, true);
      start = end + 1;
    }
    rest = start === 0 ? rest + chunk : chunk.slice(start);
  };
  reading.line = 0;
  for await (const chunk of chunks) run(() => take(chunk));
  if (rest === '') return;
  reading.line++;
  run(() => visit(rest, false));
}
