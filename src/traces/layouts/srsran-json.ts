import { readJsonRecords } from '../json-records.js';
import type { Reading } from '../reading.js';
import { type Column, describeColumn, keyOf } from '../table/column-names.js';
import { TableReader } from '../table/table-reader.js';
import type { Layout } from './layout.js';

type Fields = Record<string, unknown>;

const MAX_DEPTH = 16;
const MAX_KNOWN_KEYS = 10_000;
const JSON_START = /^[ \t]*\[?\s*\{\s*"/m;

/**
 * Metrics of the srsRAN gNB and eNB. Their nesting changes between releases, so any object in a
 * `ue_list` is a user, and takes the time and the cell from the objects around it. Flat records
 * with a CQI or SINR key are read in the same way.
 */
export const srsranJson: Layout = {
  name: 'srsran-json',
  recognises: ({ head }) => JSON_START.test(head.slice(0, 4096)),
  async read(source, reading) {
    const users = new UserRows(reading);
    await readJsonRecords(source.chunks, reading, (record) => {
      if (users.walk(record, {}, false, 0) === 0) reading.tally('records with no users');
    });
  },
};

/** Flattens users into the rows of a table, so that they are read like any other. */
class UserRows {
  private readonly columns = new Map<string, Column>();
  private readonly asked: string[];
  private table?: { reader: TableReader; keys: string[] };

  constructor(private readonly reading: Reading) {
    const { timeColumn, userColumn, cqiColumn, sinrColumn, rateColumn, where } = reading.options;
    this.asked = [timeColumn, userColumn, cqiColumn, sinrColumn, rateColumn, where?.split('=')[0]]
      .flatMap((names) => names?.split(',') ?? [])
      .map(keyOf);
  }

  /** Returns the number of users found in and below `node`. */
  walk(node: unknown, around: Fields, listed: boolean, depth: number): number {
    if (typeof node !== 'object' || node === null || depth > MAX_DEPTH) return 0;
    if (Array.isArray(node)) {
      return node.reduce<number>(
        (sum, item) => sum + this.walk(item, around, listed, depth + 1),
        0,
      );
    }
    const fields = { ...around };
    const children: [string, object][] = [];
    let isUser = false;
    for (const [name, value] of Object.entries(node as Fields)) {
      const { key, role } = this.column(name);
      if (typeof value === 'object' && value !== null) {
        children.push([key, value]);
        // Newer releases name the cell beside the list, not above it.
        if (key === 'cellmetrics' && 'pci' in value) fields.pci ??= value.pci;
      } else if (role ?? this.asked.includes(keyOf(name))) {
        fields[name.toLowerCase()] = value;
        isUser ||= listed || role === 'cqi' || (depth === 0 && role === 'sinr');
      }
    }
    const below = children.reduce((sum, [key, child]) => {
      const lists = key === 'uelist' || key === 'ues' || key === 'uecontainer';
      return sum + (isUser && !lists ? 0 : this.walk(child, fields, lists, depth + 1));
    }, 0);
    if (below > 0 || !isUser) return below;
    this.addRow(fields, listed);
    return 1;
  }

  private addRow(fields: Fields, listed: boolean): void {
    if (!this.table) {
      const keys = Object.keys(fields);
      const { cqiColumn, sinrColumn, rateColumn } = this.reading.options;
      const byFlag = (cqiColumn ?? sinrColumn ?? rateColumn) !== undefined;
      // A gNB leaves `cqi` out until a user has reported. Its traffic must not stand in for it.
      if (listed && !byFlag && !keys.some((key) => this.column(key).role === 'cqi'))
        keys.push('cqi');
      const shape = {
        header: keys.map(describeColumn),
        width: keys.length,
        rows: [keys.map((key) => textOf(fields[key]))],
        decimalMark: () => 'point' as const,
      };
      const conventions = listed ? { timeUnit: 's', sinrUnit: 'db', rateUnit: 'bps' } : {};
      this.table = { reader: new TableReader(shape, conventions, this.reading), keys };
    }
    this.table.reader.row(this.table.keys.map((key) => textOf(fields[key])));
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

function textOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? value.trim() : '';
}
