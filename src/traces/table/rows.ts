import { quote } from '../../core/input-error.js';
import { MAX_LINE_CHARACTERS } from '../limits.js';
import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from '../layouts/source-text.js';
import { isComment, splitCells, withoutCommentMark } from './cells.js';
import { keyOf } from './column-names.js';
import { isMissing } from './numbers.js';

/** A quoted cell may hold line breaks, but a stray quote must not swallow the file. */
const MAX_LINES_IN_ROW = 20;

export interface RowSink {
  /** `short`: cells are absent from the line, not merely empty. */
  row(cells: string[], short: boolean): void;
  /** The header came again, as it does where files were joined or a logger restarted. */
  restart?(): void;
}

/** Streams a table's rows to `sink`, leaving out titles, comments, blank lines and headers. */
export async function readRows(
  source: SourceText,
  reading: FileReading,
  sink: RowSink,
): Promise<void> {
  const { delimiter, header, titles, firstRowLine, width } = source.table;
  const headerKeys = header.map((column) => keyOf(column.name));
  const isHeader = (cells: readonly string[] = []): boolean =>
    cells.length === header.length && cells.every((cell, at) => keyOf(cell) === headerKeys[at]);
  // Rows nearly always begin with a digit, and headers and remarks hardly ever.
  const mayBeText = (cell: string): boolean => !(cell >= '0' && cell < ':');
  if (titles.length > 0)
    reading.note(`title lines skipped: ${titles.length} (${quote(titles[0])})`);

  let openRow: string[] = [];
  let lastWidth = 0;
  const take = (text: string, ended: boolean): void => {
    if (openRow.length === 0 && isComment(text)) {
      if (header.length > 0 && isHeader(splitCells(withoutCommentMark(text), delimiter))) {
        sink.restart?.();
      }
      return;
    }
    const cells = splitCells(openRow.length > 0 ? [...openRow, text].join(' ') : text, delimiter);
    if (!cells) {
      if (openRow.push(text) < MAX_LINES_IN_ROW) return;
      reading.line -= openRow.length - 1;
      reading.refuse('a quote is opened and not closed');
    }
    if (openRow.length > 0) openRow = [];
    if (cells.length === 0) return;
    const wordy = mayBeText(cells[0]);
    const short = cells.length < width && !text.replace(/""$| $/, '').endsWith(delimiter);
    if (wordy && isHeader(cells)) sink.restart?.();
    else if (wordy && isRemark(cells, width))
      reading.tally('lines of text skipped', quote(cells[0]));
    else if (short && !ended && cells.length < lastWidth)
      reading.tally('last line cut off and skipped');
    else {
      lastWidth = cells.length;
      sink.row(cells, short);
    }
  };

  await forEachLine(source.chunks, reading, (text, ended) => {
    if (reading.line >= firstRowLine) take(text, ended);
  });
  if (openRow.length > 0) {
    reading.line -= openRow.length - 1;
    reading.badRow('a quote is opened and not closed');
  }
}

/** A spreadsheet's row of totals, the fence around a pasted table, or words alone on a line. */
function isRemark([first, ...others]: readonly string[], width: number): boolean {
  if (/^(?:(?:total|sum|average|mean):?$|```)/i.test(first)) return true;
  return (
    width > 1 && others.length === 0 && /^\P{N}{0,80}\p{L}{3}/u.test(first) && !isMissing(first)
  );
}

/** Visits each line with `reading.line` set. `ended` is false for a last line with no break. */
async function forEachLine(
  chunks: AsyncIterable<string>,
  reading: FileReading,
  visit: (text: string, ended: boolean) => void,
): Promise<void> {
  let rest = '';
  reading.line = 0;
  for await (const chunk of chunks) {
    const firstEnd = chunk.indexOf('\n');
    if (rest.length + (firstEnd < 0 ? chunk.length : firstEnd) > MAX_LINE_CHARACTERS) {
      reading.line++;
      reading.refuse(`the line is longer than the limit of ${MAX_LINE_CHARACTERS} characters`);
    }
    let start = 0;
    for (let end = firstEnd; end >= 0; end = chunk.indexOf('\n', start)) {
      reading.line++;
      const text = start === 0 ? rest + chunk.slice(0, end) : chunk.slice(start, end);
      if (text !== '') visit(text, true);
      start = end + 1;
    }
    rest = start === 0 ? rest + chunk : chunk.slice(start);
  }
  if (rest === '') return;
  reading.line++;
  visit(rest, false);
}
