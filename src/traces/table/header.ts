import { MAX_COLUMNS } from '../limits.js';
import { type Column, describeColumn, isClock, isUnit } from './column-names.js';
import { isMeasurement } from './name-words.js';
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
    if (delimiter === ' ' && width > 0 && cells.length !== width && !areFirstNames(cells, width))
      continue;
    const score = cells
      .map(describeColumn)
      .filter((column) => column.role ?? askedKeys.includes(column.key)).length;
    if (score > bestScore || (score > 0 && score === bestScore && !belowRows)) {
      [best, bestScore, belowRows] = [line, score, false];
    }
  }
  return best;
}

/** Fewer than the columns, but mostly what people call a column, and with a time among them. */
function areFirstNames(cells: readonly string[], width: number): boolean {
  const columns = cells.map(describeColumn);
  const usual = columns.filter(({ role, name, unit }) => role ?? unit ?? isMeasurement(name));
  return cells.length < width && columns.some(isClock) && usual.length * 1.5 > cells.length;
}

/** R and pandas number their rows, and give that column no name. */
export function lacksNameOfRowNumbers(
  names: readonly string[],
  rows: readonly string[][],
  width: number,
): boolean {
  const [first, second] = [0, 1].map((index) => rows.map((cells) => Number(cells[index])));
  const counts = first.length > 1 && first.every((number, at) => number === at + +(first[0] === 1));
  const secondClimbs = second.every((number, at) => number > (second[at - 1] ?? -Infinity));
  return (
    names.length === width - 1 && counts && (!isClock(describeColumn(names[0], 0)) || secondClimbs)
  );
}

/** A name for each column, whatever stands between them. People type a header as they like. */
export function namesIn(text: string, width: number, delimiter = ''): string[] | undefined {
  const gaps = /[,;\t]/.test(text) ? [/ *[,;\t] */] : [/ +/, / {2,}/];
  const areNames = (names: string[]): boolean =>
    names.every((name) => /^\p{L}[^\s":|]*(?: [^\s":|]+){0,2}$/u.test(name));
  // A unit in brackets belongs to the name before it, also in a header that is too short.
  const withUnits =
    delimiter === ' ' && /\w [([]/.test(text) ? text.trim().split(/\s+(?![\s([])/) : [];
  const whole = gaps
    .map((gap) => text.trim().split(gap))
    .find((names) => width > 1 && names.length === width && areNames(names));
  return (
    whole ??
    (withUnits.length > 0 && withUnits.length <= width && areNames(withUnits)
      ? withUnits
      : undefined)
  );
}

/** The line just above the rows, if it has a name for each column and is no sentence. */
export function unknownHeader(
  line: Line | undefined,
  width: number,
  delimiter: string,
): Line | undefined {
  if (!line || line.cells.length < width) return undefined;
  if (line.comment)
    return line.cells.join().includes(' ') ? undefined : namesIn(line.cells.join(), width) && line;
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
