import { hasColumns } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

const OWN_COLUMNS = ['earfcn', 'cfo', 'dlturbo', 'isattached'];

/** The metrics CSV of srsUE. It has no CQI, so the channel is `dl_snr`. */
export const srsue: Layout = {
  name: 'srsue',
  recognises: ({ table }) =>
    hasColumns(table, 'time', 'dlsnr') && OWN_COLUMNS.some((key) => hasColumns(table, key)),
  read: (source, reading) =>
    readTable(source, reading, { timeUnit: 'ms', sinrUnit: 'db', rateUnit: 'bps', oneUser: true }),
};
