import { mostly } from '../table/column-values.js';
import { hasColumns, hasRole, hasValueFlag } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** Any table whose header, or whose flags, name its columns. */
export const table: Layout = {
  name: 'table',
  recognises({ table }, reading) {
    const { rows, width, header } = table;
    const isRegular =
      mostly(rows, (cells) => cells.length === width) && rows.length > table.titles.length;
    return header.some(({ role }) => role) || hasValueFlag(reading) || isRegular;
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
