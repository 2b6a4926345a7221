import { describeColumn } from '../table/column-names.js';
import { forEachLine } from '../table/lines.js';
import { readerOf } from '../table/table-reader.js';
import type { Layout } from './layout.js';
import { asShown, GNB_TABLE, ReportCounter } from './writers.js';

/** Each program's default, which none of them prints. */
const USUAL_PERIOD_SECONDS = 1;

/** The columns before the first measurement, and what stands in them. */
const NAMING_COLUMNS = new Map([
  ['ue_id', /^\d{1,7}$/],
  ['rat', /^(?:lte|nr|nb\S*)$/i],
  ['cc', /^\d\d?$/],
  ['cl', /^[\da-f]{1,3}$/i],
  ['pci', /^(?:\d{1,4}|n\/a)$/],
  ['rnti', /^(?:(?:0x)?[\da-f]{1,5}|-)$/i],
]);
const FIGURE = /^(?:[-+]?\d[\d./]*[kmgunpµ]?s?%?|-|n\/a|-?nan|-?inf|ovl)$/i;

interface Header {
  names: string[];
  /** How many words a logger such as `docker compose` puts before each line. */
  prefix: number;
}

const wordsOf = (line: string): string[] => line.toLowerCase().match(/[^\s|]+/g) ?? [];

/** The tables give a bit rate for each direction. Amarisoft's are also known by how they begin. */
function headerIn(line: string): Header | undefined {
  if (!/\sbrate\s.*\sbrate(?:\s|$)|ue_id +(?:rat +)?cl +rnti\s/i.test(line.slice(0, 1000)))
    return undefined;
  // Somebody's own table may have blanks within its names.
  if (/[,;].*[,;].*[,;]|\t\w+ brate/.test(line.slice(0, 1000))) return undefined;
  const words = wordsOf(line);
  const prefix = words.findIndex((word) => NAMING_COLUMNS.has(word) || word === 'rsrp');
  // A lone `t` is the key that starts the table.
  const roles = words.map((word) => word !== 't' && describeColumn(word, 0).role);
  // With a time column it is somebody's own table, and the general reader uses that.
  if (
    prefix < 0 ||
    roles.includes('time') ||
    !roles.some((role) => role === 'cqi' || role === 'sinr')
  ) {
    return undefined;
  }
  return { names: words.slice(prefix), prefix };
}

/** The cells of a row, which may be cut short. An idle user's row has only those that name it. */
function rowIn(line: string, { names, prefix }: Header): string[] | undefined {
  const words = wordsOf(line);
  const naming = names.findIndex((name) => !NAMING_COLUMNS.has(name));
  for (const start of new Set([prefix, 0, Math.max(words.length - names.length, 0)])) {
    const cells = words.slice(start, start + names.length);
    const misfit = names.findIndex(
      (name, at) => !(NAMING_COLUMNS.get(name) ?? FIGURE).test(cells[at] ?? ''),
    );
    if (misfit < 0) return cells;
    if (misfit === naming && naming > 0 && /^\[\w+\]$/.test(cells[misfit]))
      return cells.slice(0, naming);
    // Where a message broke in, or the line was wrapped, the last figure may be incomplete.
    if (misfit > naming + 2 && (start === prefix || start === 0)) return cells.slice(0, misfit - 1);
  }
  return undefined;
}

/** A program's columns come and go, but these tell a base station from a phone. */
const kindOf = (names: readonly string[]): string =>
  ['ue_id', 'rnti', 'cqi'].filter((name) => names.includes(name)).join();

const firstHeader = (head: string): Header | undefined =>
  asShown(head).split('\n').map(headerIn).find(Boolean);

/** The live tables of srsRAN's gNB, eNB and UE and of Amarisoft, among whatever else was printed. */
export const consoleTable: Layout = {
  name: 'console',
  recognises: ({ head }) => /brate|rnti/i.test(head) && firstHeader(head) !== undefined,
  async read({ head, chunks }, reading) {
    let header = firstHeader(head) ?? reading.refuse("no header of a radio's console table");
    const names = [...new Set(['cc', ...header.names])];
    if (names[1] === 'pci' && !names.includes('rat')) reading.writersTable = GNB_TABLE;
    const conventions = {
      secondsPerReport: USUAL_PERIOD_SECONDS,
      sinrUnit: 'db',
      listsUsers: true,
    };
    const table = readerOf(['time', ...names], conventions, reading);
    const counter = new ReportCounter();
    const take = (cell: (name: string) => string): void => {
      // With both, LTE is the anchor and so the primary carrier.
      const cc = cell('cc') || (cell('rat') === 'nr' ? '1' : '0');
      const user = cell('ue_id') || (cell('rnti') && `${cell('pci')}/${cell('rnti')}`);
      table.row([counter.reportOf(`${user} ${cc}`), cc, ...names.slice(1).map(cell)]);
    };
    await forEachLine(chunks, reading, (text) => {
      const line = asShown(text);
      const cells = rowIn(line, header);
      const next = cells ? undefined : headerIn(line);
      if (next) header = next;
      else if (cells && kindOf(header.names) !== kindOf(names))
        reading.tally("rows of another program's table skipped");
      else if (cells) take((name) => cells[header.names.indexOf(name)] ?? '');
      else if (line.includes('--- disconnected ---')) take(() => '');
      else if (!/^\s*$|--(?:DL|UL)/.test(line)) reading.tally('other lines skipped');
    });
    table.end();
  },
};
