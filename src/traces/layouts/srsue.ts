import { parseNumber } from '../table/numbers.js';
import { hasColumns } from '../table/plan.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

const OWN_COLUMNS = ['earfcn', 'cfo', 'dlturbo', 'isattached'];

/** The metrics CSV of srsUE. It has no CQI, so the channel is `dl_snr`. */
export const srsue: Layout = {
  name: 'srsue',
  recognises: ({ table }) =>
    hasColumns(table, 'time', 'dlsnr') &&
    OWN_COLUMNS.filter((key) => hasColumns(table, key)).length > 1,
  read(source, reading) {
    const { header } = source.table;
    const zeroed = header.filter(({ key }) => key === 'dlsnr' || key === 'isattached');
    // On NR, `is_attached` stays 0 while data flows, so it does not tell by itself.
    const marks = (cells: readonly string[]): boolean =>
      zeroed.length > 1 && zeroed.every(({ index }) => parseNumber(cells[index] ?? '') === 0);
    return readTable(source, reading, {
      // Releases before 20.04 have no `cc`, and count in seconds.
      timeUnit: header.some(({ role }) => role === 'carrier') ? 'ms' : 's',
      sinrUnit: 'db',
      rateUnit: 'bps',
      oneUser: true,
      noReport: { rows: 'rows with an SNR of 0 while not attached', marks },
    });
  },
};
