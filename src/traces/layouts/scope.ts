import { hasColumns } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** Per-user base-station metrics of SCOPE on Colosseum, as in the COMMAG and TRACTOR data sets. */
export const scope: Layout = {
  name: 'scope',
  recognises: ({ table }) => hasColumns(table, 'timestamp', 'numues', 'imsi', 'rnti', 'dlcqi'),
  read: (source, reading) =>
    readTable(source, reading, { timeUnit: 'ms', sinrUnit: 'db', listsUsers: true }),
};
