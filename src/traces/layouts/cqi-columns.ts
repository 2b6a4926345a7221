import { parseNumber } from '../table/numbers.js';
import { hasValueFlag } from '../table/plan.js';
import type { TableSample } from '../table/shape.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

const MANY_COLUMNS = 8;

/** Bare CQI with one user in each column and no time, as EdgeRIC records it. */
export const cqiColumns: Layout = {
  name: 'cqi-columns',
  recognises: ({ table }, reading) =>
    table.header.length === 0 && table.rows.length > 0 && !hasValueFlag(reading),
  read(source, reading) {
    const { format, timeColumn } = reading.options;
    if (!format && !timeColumn && startsWithTimes(source.table)) {
      reading.refuse(
        'there is no header, and column 1 rises like a time. Name the columns by number, as in ' +
          '--time-column 1 --user-column 2 --cqi-column 3, or use --format cqi-columns.',
      );
    }
    if (source.table.width > MANY_COLUMNS)
      reading.note('if the columns are sub-bands of one user, use --format radiosaber');
    return readTable(source, reading, { allColumnsAreCqi: true });
  },
};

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
