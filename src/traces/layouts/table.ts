import { isNumber } from '../table/numbers.js';
import { hasColumns, hasRole, hasValueFlag } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** Any table whose header, or whose flags, name its columns. */
export const table: Layout = {
  name: 'table',
  recognises({ table }, reading) {
    const { rows, width, header, titles, delimiter } = table;
    const alike = rows.filter((cells) => cells.length === width && cells.some(isNumber)).length;
    // Split at blanks, a sentence about time or rates makes a header too.
    const isProse = delimiter === ' ' && alike * 5 < rows.length;
    const isNamed = header.some(({ role }) => role) && !isProse;
    return isNamed || hasValueFlag(reading) || alike > (rows.length + titles.length) / 2;
  },
  read(source, reading) {
    const cellTotals =
      hasColumns(source.table, 'nofue', 'dlbrate') && !hasRole(source.table, 'cqi', 'sinr');
    if (cellTotals && !hasValueFlag(reading)) {
      reading.refuse(
        "no channel quality: srsENB's CSV holds the traffic of a whole cell. Read its JSON " +
          'report instead, or take the total as one user with --rate-column dl_brate.',
      );
    }
    return readTable(source, reading, {});
  },
};
