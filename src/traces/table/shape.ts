import { median } from '../../core/arithmetic.js';
import { MAX_COLUMNS } from '../limits.js';
import { askedColumns } from '../options.js';
import type { FileReading } from '../rows/file-reading.js';
import { DELIMITERS, isComment, splitCells, withoutCommentMark } from './cells.js';
import { type Column, keyOf } from './column-names.js';
import {
  columnsOf,
  isRow,
  isUnitsRow,
  knownHeader,
  lacksNameOfRowNumbers,
  type Line,
  namesIn,
  unknownHeader,
} from './header.js';
import { type DecimalMark, decimalMarkIn, isNumber } from './numbers.js';

/** How far down a header may be. */
const HEADER_LINES = 100;

/** What is known of a table's columns before it is read. */
export interface TableSample {
  /** Empty if there is no header. */
  header: Column[];
  /** The usual number of cells in a row. */
  width: number;
  /** The rows go on past the header's last name, and no decimal comma can be why. */
  hasShortHeader?: boolean;
  /** Lines of text above the header, or above the rows if there is none. */
  titles?: string[];
  /** The first rows. */
  rows: string[][];
  /** The decimal mark for the columns with these indices, if anything tells it. */
  decimalMark(columns: readonly number[]): DecimalMark | undefined;
}

/** A table as it is laid out in a text file. */
export interface TableShape extends TableSample {
  delimiter: string;
  titles: string[];
  /** The line, from 1, at which rows begin. */
  firstRowLine: number;
}

export function shapeOf(texts: readonly string[], reading: FileReading): TableShape {
  const { options } = reading;
  const delimiter = DELIMITERS.get(options.delimiter ?? '') ?? commonDelimiter(texts);
  const lines = texts
    .map((text, index): Line => {
      // A copy. If the splitter's own arrays lived on, V8 would allocate those of all later rows
      // in its old generation, and long files would take twice the time.
      const cells = (splitCells(withoutCommentMark(text), delimiter) ?? []).slice();
      return { number: index + 1, cells, comment: isComment(text) };
    })
    .filter(({ cells }) => cells.length > 0);
  const numeric = lines.filter((line) => !line.comment && line.cells.some(isNumber));
  const width = median(numeric.slice(numeric.length >> 2).map(({ cells }) => cells.length)) || 0;
  if (width > MAX_COLUMNS) reading.refuse(`more than ${MAX_COLUMNS} columns, the limit`);

  const top = lines.slice(0, HEADER_LINES);
  const firstRow = lines.findIndex((line) => isRow(line, width));
  const above = lines[firstRow - 1] as Line | undefined;
  if (above)
    above.cells =
      namesIn(withoutCommentMark(texts[above.number - 1]), width, delimiter) ?? above.cells;
  const header =
    knownHeader(top, width, delimiter, askedColumns(options).map(keyOf)) ??
    unknownHeader(above, width, delimiter);
  const below = header && lines.at(lines.indexOf(header) + 1);
  const units = below && isUnitsRow(below.cells) ? below : undefined;
  const lastAbove = units ?? header;
  const start = lastAbove ? lines.indexOf(lastAbove) + 1 : firstRow < 0 ? lines.length : firstRow;
  const rows = lines.slice(start).flatMap((line) => (line.comment ? [] : [line.cells]));
  const titles = lines
    .slice(0, start)
    .filter((line) => line !== header && line !== units && !line.comment)
    .map(({ cells }) => cells.join(' '));

  let fileMark: DecimalMark | undefined;
  const decimalMark: TableShape['decimalMark'] = (columns) =>
    options.decimal ??
    decimalMarkIn(rows.flatMap((cells) => columns.map((column) => cells[column] ?? ''))) ??
    (fileMark ??= decimalMarkIn(rows.flat()) ?? likelyMark(rows, delimiter));
  const names = header?.cells.slice(0, MAX_COLUMNS) ?? [];
  const isShort =
    !!header &&
    names.length < width &&
    (delimiter !== ',' || width > 2 * names.length || decimalMark([]) === 'point');
  if (isShort && lacksNameOfRowNumbers(names, rows, width)) names.unshift('');
  return {
    delimiter,
    header: columnsOf(names, units?.cells ?? []),
    hasShortHeader: isShort && names.length < width,
    width,
    titles,
    firstRowLine: lastAbove ? lastAbove.number + 1 : (lines.at(start)?.number ?? texts.length + 1),
    rows,
    decimalMark,
  };
}

/** The first delimiter that most rows have. The comma comes late, since numbers may hold one. */
function commonDelimiter(texts: readonly string[]): string {
  const rows = texts.filter((text) => /\d/.test(text) && !isComment(text));
  const sample = rows.slice(rows.length >> 2).slice(0, 200);
  const bare = sample.map((text) => text.replace(/"[^"]*"/g, 'x').trim());
  const isCommon = (delimiter: string): boolean =>
    bare.filter((text) => text.includes(delimiter)).length * 2 >= Math.max(bare.length, 1);
  const inHeader = (delimiter: string): boolean =>
    rows.length === 0 && texts[0].includes(delimiter);
  return [...DELIMITERS.values()].find((each) => isCommon(each) || inHeader(each)) ?? '\n';
}

/** Semicolons separate cells where the comma is the decimal mark. */
function likelyMark(rows: readonly string[][], delimiter: string): DecimalMark | undefined {
  const hasComma = (cell: string): boolean => cell.includes(',') && isNumber(cell);
  return delimiter === ';' && rows.some((cells) => cells.some(hasComma)) ? 'comma' : undefined;
}
