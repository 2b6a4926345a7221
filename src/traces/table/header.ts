import { MAX_COLUMNS } from '../limits.js';
import { type Column, describeColumn, isUnit } from './column-names.js';
import { isMissing, isNumber } from './numbers.js';

/** A line at the start of a file that is not blank. */
export interface Line {
  number: number;
  cells: string[];
  comment: boolean;
}

/** A title may hold a number, but it is not mostly numbers, nor as wide as the table. */
export function isRow({ cells, comment }: Line, width: number): boolean {
  if (comment) return false;
  const values = cells.filter((cell) => isNumber(cell) || isMissing(cell)).length;
  return values * 2 > cells.length || (cells.length === width && cells.some(isNumber));
}

/** The line with the most names that mean something. Of two such, the one nearer the rows. */
export function knownHeader(
  lines: readonly Line[],
  width: number,
  delimiter: string,
  askedKeys: readonly string[],
): Line | undefined {
  let best: Line | undefined;
  let bestScore = 0;
  let belowRows = false;
  for (const line of lines) {
    const { cells } = line;
    const numbers = cells.filter(isNumber).length;
    if (numbers * 2 >= cells.length || cells.length > MAX_COLUMNS) {
      belowRows ||= best !== undefined && !line.comment;
      continue;
    }
    // Split at blanks, any sentence has cells.
    if (delimiter === ' ' && width > 0 && cells.length !== width) continue;
    const score = cells
      .map(describeColumn)
      .filter((column) => column.role ?? askedKeys.includes(column.key)).length;
    if (score > bestScore || (score > 0 && score === bestScore && !belowRows)) {
      [best, bestScore, belowRows] = [line, score, false];
    }
  }
  return best;
}

/** One word for each column, whatever stands between them. People type a header as they like. */
export function namesIn(text: string, width: number): string[] | undefined {
  const names = text.trim().split(/[,;\t]/.test(text) ? / *[,;\t] */ : / +/);
  const areWords = names.every((name) => /^\p{L}[^\s":|]*$/u.test(name));
  return width > 1 && names.length === width && areWords ? names : undefined;
}

/** The line just above the rows, if it has a name for each column and is no sentence. */
export function unknownHeader(
  line: Line | undefined,
  width: number,
  delimiter: string,
): Line | undefined {
  if (!line || line.cells.length < width) return undefined;
  if (line.comment) return namesIn(line.cells.join(), width) && line;
  if (delimiter === ' ' && line.cells.length > width) return undefined;
  return width > 1 || /^[\w.-]+(?: ?[([].*)?$/.test(line.cells.join(' ')) ? line : undefined;
}

/** Spreadsheets often have a row of units under the names. */
export function isUnitsRow(cells: readonly string[]): boolean {
  return cells.some(isUnit) && !cells.some((cell) => /\d/.test(cell));
}

export function columnsOf(names: readonly string[], units: readonly string[]): Column[] {
  return names.map((name, index) => {
    const column = describeColumn(name, index);
    const unit = units.at(index)?.replace(/[()[\]]/g, '') ?? '';
    return isUnit(unit) ? { ...column, unit: describeColumn(`(${unit})`, index).unit } : column;
  });
}
