import { quote } from '../../core/input-error.js';
import { askedValueColumns } from '../options.js';
import type { FileReading } from '../rows/file-reading.js';
import { describeColumn, keyOf } from '../table/column-names.js';
import { isOfAnotherLink, quantityHintedBy } from '../table/name-words.js';
import { readerOf, type TableReader } from '../table/table-reader.js';

export type VectorSink = (time: string, value: string) => void;

const LISTED_NAMES = 12;
const BASE_STATION = /(?:^|\.)[eg]n(?:ode)?b[^.]*\./i;

/**
 * Picks the channel among an OMNeT++ run's vectors. They are declared one by one as the run goes,
 * so a better statistic may turn up late, and then replaces what was read.
 */
export class Vectors {
  private chosen?: { name: string; doubt: number; table: TableReader };
  private readonly names = new Set<string>();
  private readonly runs: string[] = [];

  constructor(private readonly reading: FileReading) {}

  /** Where the samples of this vector go, if they are wanted. */
  open(run: string, module: string, vector: string): VectorSink | undefined {
    const name = vector.replace(/:vector$/, '');
    if (this.names.size < 1000) this.names.add(name);
    const doubt = this.doubtOf(name, module);
    if (doubt < (this.chosen?.doubt ?? Infinity)) {
      this.reading.startAgain();
      const columns = ['time (s)', 'user', 'cc', name];
      this.chosen = { name, doubt, table: readerOf(columns, { sinrUnit: 'db' }, this.reading) };
    }
    const { chosen } = this;
    if (chosen?.name !== name || doubt !== chosen.doubt) return undefined;
    if (!this.runs.includes(run)) this.runs.push(run);
    // Below its network card a node has a module for each radio, and for each carrier.
    const [, node, radio = ''] = /^(?:[^.]*\.)?(.*?)(?:\.\w*nic\b\.?(.*))?$/i.exec(module) ?? [];
    const number = this.runs.indexOf(run) + 1;
    const user = number > 1 ? `${node} run ${number}` : node;
    return (time, value) => {
      if (this.chosen === chosen) chosen.table.row([time, user, radio, value]);
    };
  }

  end(): void {
    const { reading } = this;
    if (this.chosen) return this.chosen.table.end();
    const isLikely = (name: string): boolean => !!quantityHintedBy(name) && !isOfAnotherLink(name);
    const names = [...this.names].sort((a, b) => +isLikely(b) - +isLikely(a));
    const listed = names.slice(0, LISTED_NAMES).map(quote).join(', ') || 'none';
    const noFlags = { cqiColumn: undefined, sinrColumn: undefined, rateColumn: undefined };
    reading.line = 0;
    reading.refuse(
      `no channel quality among the vectors (${listed}). Record averageCqiDl or measuredSinrDl as a vector, or name another as the column.`,
      ...names
        .filter(isLikely)
        .map((name) => ({ ...noFlags, [`${quantityHintedBy(name)}Column`]: name })),
    );
  }

  /** Infinite for a statistic that is not the channel. Throughput is traffic, unless asked for. */
  private doubtOf(name: string, module: string): number {
    const [asked] = askedValueColumns(this.reading.options);
    if (asked) return keyOf(asked.replace(/:vector$/, '')) === keyOf(name) ? 0 : Infinity;
    const { role, rank } = describeColumn(name, 0);
    if (BASE_STATION.test(module)) return Infinity;
    return role === 'cqi' ? rank : role === 'sinr' ? 10 + rank : Infinity;
  }
}
