import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from '../layouts/source-text.js';
import { isComment, splitCells, withoutCommentMark } from './cells.js';
import { keyOf } from './column-names.js';
import { mostly } from './column-values.js';
import { forEachLine } from './lines.js';
import { isMissing, isNumber } from './numbers.js';

/** A quoted cell may hold line breaks, but a stray quote must not swallow the file. */
const MAX_LINES_IN_ROW = 20;

/** A logger's messages may outnumber its rows, but not by more than this. */
const TEXT_LINES_A_ROW = 4;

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
  const { delimiter, header, titles, firstRowLine, width, rows } = source.table;
  const headerKeys = header.map((column) => keyOf(column.name));
  const isHeader = (cells: readonly string[] = []): boolean =>
    cells.length === header.length && cells.every((cell, at) => keyOf(cell) === headerKeys[at]);
  // Rows nearly always begin with a digit, and headers and remarks hardly ever.
  const mayBeText = (cell: string): boolean => !(cell >= '0' && cell < ':');
  const isSentence = sentenceTest(rows, width);
  if (titles.length > 0)
    reading.note(`title lines skipped: ${titles.length} (${quote(titles[0])})`);

  let [textLines, rowLines] = [0, 0];
  const skipText = (start: string): void => {
    textLines++;
    reading.tally('lines of text skipped', quote(start));
  };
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
    else if ((wordy && isRemark(cells, width)) || isSentence(cells)) skipText(cells[0]);
    else if (short && !ended && cells.length < lastWidth) reading.skipCutOffLine();
    else {
      lastWidth = cells.length;
      rowLines++;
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
  if (textLines > TEXT_LINES_A_ROW * Math.max(rowLines, 2)) {
    reading.line = 0;
    reading.refuse(
      `this is no table: ${textLines} lines are text, and only ${rowLines} could be rows. --pattern reads any log.`,
    );
  }
}

/** A spreadsheet's row of totals, the fence around a pasted table, or words alone on a line. */
function isRemark([first, ...others]: readonly string[], width: number): boolean {
  if (/^(?:(?:total|sum|average|mean):?$|```)/i.test(first)) return true;
  return (
    width > 1 && others.length === 0 && /^\P{N}{0,80}\p{L}{3}/u.test(first) && !isMissing(first)
  );
}

/** A stray line may have as many cells as a row, but it has words where most rows have numbers. */
function sentenceTest(rows: readonly string[][], width: number): (cells: string[]) => boolean {
  const sample = rows.slice(0, 200);
  const numeric = Array.from({ length: Math.min(width, 16) }, (_, index) => index).filter((index) =>
    mostly(sample, (cells) => isNumber(cells[index] ?? '')),
  );
  return (cells) => {
    let words = 0;
    for (const index of numeric) {
      const cell = cells[index] ?? '';
      if (cell >= 'A' && !/\d/.test(cell) && !isMissing(cell)) words++;
    }
    return words >= 2 && words * 2 >= Math.min(numeric.length, cells.length);
  };
}
