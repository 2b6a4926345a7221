import { basename } from 'node:path';
import type { FileReading } from '../rows/file-reading.js';
import { cellsOf, mostly, numbersIn } from '../table/column-values.js';
import { hasColumns, hasRole, hasValueFlag } from '../table/plan.js';
import type { TableSample } from '../table/shape.js';
import { readTable } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** The LTE module's statistics, such as DlRsrpSinrStats.txt. Its `sinr` is a ratio, not dB. */
export const ns3Lte: Layout = {
  name: 'ns3-lte',
  recognises: ({ table, head }) =>
    hasColumns(table, 'time', 'cellid', 'imsi', 'rnti') &&
    (/^"?% ?time/im.test(head) || hasColumns(table, 'sinrlinear') || hasRsrpInWatts(table)) &&
    !hasRole(table, 'cqi') &&
    !table.header.some(({ unit }) => unit === 'db'),
  read(source, reading) {
    refuseUplink(source.table, reading);
    return readTable(source, reading, { timeUnit: 's', sinrUnit: 'linear' });
  },
};

function hasRsrpInWatts(table: TableSample): boolean {
  const rsrp = table.header.find(({ key }) => key === 'rsrp');
  return !!rsrp && mostly(numbersIn(cellsOf(table, rsrp)), (watts) => watts > 0 && watts < 1e-3);
}

const NR_COLUMNS = ['bwpid', 'ccid', 'tbsize', 'streamid'];

/** 5G-LENA and its mmWave forerunner: RxPacketTrace.txt, DlDataSinr.txt, DlCtrlSinr.txt. */
export const ns3Nr: Layout = {
  name: 'ns3-nr',
  recognises: ({ table }) =>
    hasColumns(table, 'time', 'cellid', 'rnti') && NR_COLUMNS.some((key) => hasColumns(table, key)),
  read(source, reading) {
    refuseUplink(source.table, reading);
    if (hasColumns(source.table, 'streamid') && !reading.options.where) {
      reading.note("all of a user's MIMO streams count (for one, use --where streamId=0)");
    }
    return readTable(source, reading, { timeUnit: 's', withinUser: 'streamid', listsUsers: true });
  },
};

/** Only UlSinrStats.txt has `sinrLinear`. Other uplink files show it in their names alone. */
function refuseUplink(table: TableSample, reading: FileReading): void {
  const sinr = table.header.find(({ role }) => role === 'sinr');
  if (!sinr || hasValueFlag(reading)) return;
  const name = basename(reading.path);
  if (/^(?:Nr)?Ul[A-Z]/.test(name) || (/^sinrLinear$/i.test(sinr.name) && !name.startsWith('Dl'))) {
    reading.refuse(
      'this is an uplink trace, and the downlink is scheduled. ' +
        `To read it all the same, use --sinr-column ${sinr.index + 1}.`,
    );
  }
}
