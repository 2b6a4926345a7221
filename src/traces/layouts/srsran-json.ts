import { readJsonRecords } from './json-records.js';
import { MAX_COLUMNS } from '../limits.js';
import type { Conventions } from '../table/conventions.js';
import { askedColumns, askedValueColumns } from '../options.js';
import type { FileReading } from '../rows/file-reading.js';
import { type Column, describeColumn } from '../table/column-names.js';
import { UNAVAILABLE } from '../table/numbers.js';
import { readerOf, type TableReader } from '../table/table-reader.js';
import type { Layout } from './layout.js';
import { GNB_TABLE } from './writers.js';

type Fields = Record<string, unknown>;

const USER_LISTS = new Set(['uelist', 'ues', 'uecontainer']);
const CELL_LISTS = new Set(['cells', 'celllist']);
const MAX_DEPTH = 16;
const MAX_KNOWN_KEYS = 10_000;
const JSON_START = /^[ \t]*\[?\s*\{\s*["']|["']ue_list["']:/m;

/**
 * Metrics of the srsRAN gNB and eNB, and Amarisoft's `ue_get`. Their nesting differs, so any object
 * in a `ue_list` is a user, and takes the time and the cell from the objects around it. Flat records
 * with a CQI, SINR or rate key are read in the same way.
 */
export const srsranJson: Layout = {
  name: 'srsran-json',
  recognises: ({ head }) => JSON_START.test(head.slice(0, 4096)),
  async read(source, reading) {
    const users = new UserRows(reading);
    await readJsonRecords(source.chunks, reading, (record) => {
      if (users.walk(record, '', {}, 0) === 0) reading.tally('records with no users');
    });
    users.end();
  },
};

/** Flattens users into the rows of a table, so that they are read like any other. */
class UserRows {
  private readonly columns = new Map<string, Column>();
  private readonly asked: string[];
  private readonly askedValues: string[];
  private table?: { reader: TableReader; keys: string[] };

  constructor(private readonly reading: FileReading) {
    this.asked = askedColumns(reading.options).map((name) => name.toLowerCase());
    this.askedValues = this.asked.slice(0, askedValueColumns(reading.options).length);
  }

  /** Returns the number of users in and below `node`, which stands under the key `parent`. */
  walk(node: unknown, parent: string, around: Fields, depth: number, inUser = false): number {
    if (typeof node !== 'object' || node === null || depth > MAX_DEPTH) return 0;
    if (Array.isArray(node)) {
      return node.reduce<number>((sum, item, index) => {
        // A cell that does not name itself goes by its place. Within a user, that is its carrier.
        const place = inUser ? { cc: index } : { pci: index };
        const fields = CELL_LISTS.has(parent) ? { ...around, ...place } : around;
        return sum + this.walk(item, parent, fields, depth + 1, inUser);
      }, 0);
    }
    const listed = inUser || USER_LISTS.has(parent);
    const fields = { ...around };
    const children: [string, object][] = [];
    let isUser = false;
    for (const [written, value] of Object.entries(node as Fields)) {
      const name = written.toLowerCase();
      const { key, role, rank } = this.column(name);
      const asked = this.asked.includes(name);
      if (typeof value === 'object' && value !== null) {
        children.push([key, value]);
        // Newer releases name the cell beside the list, not above it.
        if (key === 'cellmetrics' && 'pci' in value) fields.pci = value.pci;
        // A phone's app may keep each radio's figures in an object of their own.
        for (const [inner, figure] of listed || depth > 0 ? [] : Object.entries(value)) {
          if (this.column(inner.toLowerCase()).role !== 'sinr') continue;
          fields[inner.toLowerCase()] ??= figure;
          isUser = true;
        }
      } else {
        fields[asked ? name : usualName(name, role === 'cqi' && rank === 0)] = value;
        // Android lists its neighbouring cells too, with no CQI.
        isUser ||=
          listed ||
          (role === 'cqi' && (depth === 0 || value !== UNAVAILABLE)) ||
          this.askedValues.includes(name);
        isUser ||= depth === 0 && (role === 'sinr' || role === 'rate');
      }
    }
    const below = children
      .filter(([key]) => !listed || USER_LISTS.has(key) || CELL_LISTS.has(key))
      .reduce((sum, [key, child]) => sum + this.walk(child, key, fields, depth + 1, listed), 0);
    if (below > 0 || !isUser) return below;
    const { reader, keys } = (this.table ??= this.tableFor(fields, listed));
    reader.row(keys.map((key) => textOf(fields[key])));
    return 1;
  }

  end(): void {
    this.table?.reader.end();
  }

  private tableFor(first: Fields, listed: boolean): { reader: TableReader; keys: string[] } {
    // A gNB leaves `cqi` out until a user has reported, and its traffic must not stand in for it.
    const all = new Set([...Object.keys(first), ...this.askedValues, ...(listed ? ['cqi'] : [])]);
    // Its `ue` is a place in a table, which the next user takes over.
    if (all.has('rnti') && !this.asked.includes('ue')) all.delete('ue');
    const keys = [...all].slice(0, MAX_COLUMNS);
    const conventions: Conventions = listed
      ? { timeUnit: 's', sinrUnit: 'db', rateUnit: 'bps', listsUsers: true }
      : {};
    if (listed && all.has('rnti') && all.has('pci')) {
      this.reading.writersTable = GNB_TABLE;
      // A report has a rank of 1 or more, so 0 for both is no report. Later releases leave the key out.
      const [cqi, rank] = [keys.indexOf('cqi'), keys.findIndex((key) => /^(?:dl_)?ri$/.test(key))];
      const marks = (cells: readonly string[]): boolean =>
        cells[cqi] === '0' && cells[rank] === '0';
      conventions.noReport = { rows: 'CQI 0 at rank 0, as srsRAN wrote until 25.04', marks };
    }
    return { reader: readerOf(keys, conventions, this.reading), keys };
  }

  private column(name: string): Column {
    let column = this.columns.get(name);
    if (!column) {
      column = describeColumn(name, 0);
      if (this.columns.size < MAX_KNOWN_KEYS) this.columns.set(name, column);
    }
    return column;
  }
}

/** Writers and their LTE and NR users name the same things differently. */
function usualName(name: string, isCqi: boolean): string {
  return isCqi ? 'cqi' : name.replace(/^enb_ue_id$/, 'ran_ue_id');
}

function textOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? value.trim() : '';
}
