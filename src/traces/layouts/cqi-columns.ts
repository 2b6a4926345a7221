import {
  isClock,
  numbersRows,
  quantityOfUserColumn,
  type Column,
  describeColumn,
} from '../table/column-names.js';
import { cellsOf, holdsTimes, holdsWholeCqi, numbersIn } from '../table/column-values.js';
import { isMeasurement } from '../table/name-words.js';
import { isMissing, parseNumber } from '../table/numbers.js';
import { hasValueFlag } from '../table/plan.js';
import type { TableSample, TableShape } from '../table/shape.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

const MANY_COLUMNS = 8;

/** CQI with one user in each column: bare, as EdgeRIC records it, or under the users' names. */
export const cqiColumns: Layout = {
  name: 'cqi-columns',
  recognises({ table }, reading) {
    if (table.rows.length === 0 || hasValueFlag(reading)) return false;
    if (table.header.length > 0) return namesUsers(table);
    return (
      reading.options.timeColumn !== undefined || (isBareCqi(table) && !startsWithTimes(table))
    );
  },
  read(source, reading) {
    if (source.table.header.length > 0) reading.whose = 'assumed that the header names users';
    else if (source.table.width > MANY_COLUMNS)
      reading.whose =
        'assumed a user in each column (for sub-bands of one, use --format radiosaber)';
    reading.keepsOrder = true;
    return readTable(source, reading, { allColumnsAreCqi: true });
  },
};

/** With no name to go by, the lines must be alike and every column must look like CQI. */
function isBareCqi(table: TableShape): boolean {
  const { rows, width, titles } = table;
  const isCqi = (number: number): boolean => number >= -1 && (number < 15.5 || number === 255);
  const columns = Array.from({ length: width }, (_, index) =>
    numbersIn(cellsOf(table, describeColumn('', index))),
  );
  const alike = rows.filter(
    (cells) =>
      cells.length <= width &&
      cells.every((cell) => isMissing(cell) || isCqi(parseNumber(cell, 'point'))),
  );
  return (
    alike.length * 2 >= rows.length + Math.max(titles.length - 3, 0) &&
    columns.every((numbers) => numbers.filter(isCqi).length * 2 >= numbers.length) &&
    !columns.some((numbers) => countsOffUsers(numbers, columns))
  );
}

/** 1, 2, 3, 1, 2, 3 beside values that do not repeat with it: a row for each user, not a column. */
function countsOffUsers(numbers: number[], columns: number[][]): boolean {
  const [first] = numbers;
  const count = numbers.indexOf(first, 1);
  return (
    first <= 1 &&
    count > 1 &&
    numbers.length >= 4 * count &&
    numbers.every((number, at) => number === first + (at % count)) &&
    columns.some((other) => other.some((number, at) => number !== other[at % count]))
  );
}

function namesUsers(table: TableSample): boolean {
  const isTime = (column: Column): boolean =>
    isClock(column) || holdsTimes(cellsOf(table, column), column);
  const [time, ...more] = table.header.filter(isTime);
  const users = table.header.filter((column) => !numbersRows(column) && column !== time);
  // Times that repeat mean a row for each user, not a column.
  const times = time ? cellsOf(table, time) : [];
  return (
    more.length === 0 &&
    users.length > 0 &&
    new Set(times).size >= times.length * 0.75 &&
    users.every((column) => isPlainName(column) && holdsWholeCqi(cellsOf(table, column)))
  );
}

function isPlainName(column: Column): boolean {
  const { role, name } = column;
  return (
    !role &&
    !quantityOfUserColumn(column) &&
    !isMeasurement(name) &&
    !/[([]|(?:^|[^a-z])[Ii]d$|I[Dd]$/.test(name)
  );
}

/** A first column that never falls, and is no mere climb through the CQI. */
function startsWithTimes(table: TableSample): boolean {
  const decimal = table.decimalMark([0]);
  const firsts = table.rows.map(([cell]) => parseNumber(cell, decimal));
  return (
    firsts.every((value, row) => value >= firsts[Math.max(row - 1, 0)]) &&
    new Set(firsts).size > 2 &&
    ((table.width > 1 && firsts.some((value) => value > 15)) ||
      (firsts.length >= 8 && !firsts.every(Number.isInteger)))
  );
}
