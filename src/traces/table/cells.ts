import { parse } from 'csv-parse/sync';

/** By the names that `--delimiter` takes. `space` is any run of blanks. */
export const DELIMITERS = new Map([
  ['tab', '\t'],
  ['semicolon', ';'],
  ['pipe', '|'],
  ['comma', ','],
  ['space', ' '],
  ['none', '\n'],
]);

/** The trimmed cells of a row, without the empty ones at its end. Undefined inside a quote. */
export function splitCells(line: string, delimiter: string): string[] | undefined {
  const cells = delimiter === ' ' ? line.trim().split(/\s+/) : splitAt(line, delimiter);
  const unquoted = line.includes('"') ? unquote(cells, line, delimiter) : cells;
  while (unquoted?.at(-1) === '') unquoted.pop();
  return unquoted;
}

/** About twice as fast as `split` and `map`. */
function splitAt(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  for (let start = 0; ;) {
    const end = line.indexOf(delimiter, start);
    cells.push(line.slice(start, end < 0 ? line.length : end).trim());
    if (end < 0) return cells;
    start = end + 1;
  }
}

/** csv-parse is many times slower than a split, so it gets only the rows that need it. */
function unquote(cells: string[], line: string, delimiter: string): string[] | undefined {
  if (cells.every((cell) => !cell.startsWith('"') || /^"[^"]*"$/.test(cell))) {
    return cells.map((cell) => (cell.startsWith('"') ? cell.slice(1, -1).trim() : cell));
  }
  try {
    const [record] = parse(delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line, {
      delimiter,
      record_delimiter: '\0',
      relax_quotes: true,
      ltrim: delimiter !== '\t' && delimiter !== ' ',
    });
    return record.map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

const COMMENT_MARK = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)+\s*/;

/** Spreadsheets' error values, such as `#N/A`, are cells and not comments. */
export function isComment(line: string): boolean {
  const first = line.charCodeAt(0);
  return first < 0x30 && COMMENT_MARK.test(line);
}

/** Headers are often written as comments: ns-3 begins its own with `%`. */
export function withoutCommentMark(line: string): string {
  return line.replace(COMMENT_MARK, '');
}
