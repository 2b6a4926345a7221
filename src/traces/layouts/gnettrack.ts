import { hasColumns } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** Its bit rates are no sign, since many loggers call theirs the same. */
const OWN_COLUMNS = [
  'operatorname',
  'networkmode',
  'networktech',
  'lterssi',
  'nrxrsrp',
  'rawcellid',
];

/** Phone logs of G-NetTrack, as the app exports them or as the Cork data sets trim them. */
export const gnettrack: Layout = {
  name: 'gnettrack',
  recognises: ({ table }) =>
    hasColumns(table, 'timestamp') &&
    OWN_COLUMNS.filter((key) => hasColumns(table, key)).length > 1,
  read: (source, reading) =>
    readTable(source, reading, {
      sinrUnit: 'db',
      rateUnit: 'kbps',
      oneUser: true,
      outOfRangeIsMissing: true,
      // Exports differ in their last columns, and no decimal comma can shift a tab.
      unnamedCells: source.table.delimiter === '\t',
    }),
};
