import { type FileHandle, open } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import { InputError, messageOf } from '../core/input-error.js';
import type { Grant } from '../core/messages.js';
import type { ReplayedSlot } from './replay.js';

const BATCH_ROWS = 4096;

const COLUMNS = [
  'position',
  'slot',
  'event',
  'user',
  'class',
  'cost',
  'bits',
  'band',
  'condition',
  'rate_bps',
  'index',
  'delivered_bits',
  'slice',
  'min_percent',
  'max_percent',
  'dedicated_percent',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number | null>>;

function grantRows(event: string, grants: readonly Grant[]): Row[] {
  return grants.map(({ user, band, condition, rateBps, index }) => ({
    event,
    user,
    band,
    condition,
    rate_bps: rateBps,
    index,
  }));
}

/** One row for each thing that happened in the slot, in the order in which it applied. */
function rowsOf({ position, report, decision, replayed, differs }: ReplayedSlot): Row[] {
  const { users, conditions, backlogBits, deliveredBits, costs, bandConditions = [] } = report;
  const bands = bandConditions.length / users.length;
  const reported = users.flatMap((user, at): Row[] => {
    const row = {
      event: 'report',
      user,
      cost: costs?.[at],
      bits: backlogBits?.[at],
      delivered_bits: deliveredBits?.[at],
    };
    if (bands === 0) return [{ ...row, condition: conditions[at] }];
    return bandConditions
      .slice(at * bands, (at + 1) * bands)
      .map((condition, band) => ({ ...row, band, condition }));
  });
  const orIdle = (event: string, rows: Row[]): Row[] => (rows.length > 0 ? rows : [{ event }]);
  const rows: Row[] = [
    ...(report.departures ?? []).map((user) => ({ event: 'departure', user })),
    ...(report.arrivals ?? []).map(({ user, className, cost, sizeBits }) => ({
      event: 'arrival',
      user,
      class: className,
      cost,
      bits: sizeBits,
    })),
    ...(report.slices ?? []).map(({ name, minPercent, maxPercent, dedicatedPercent }) => ({
      event: 'slice',
      slice: name,
      min_percent: minPercent,
      max_percent: maxPercent,
      dedicated_percent: dedicatedPercent,
    })),
    ...reported,
    ...(report.busyBands ?? []).map((band) => ({ event: 'busy_band', band })),
    ...(report.blockedUsers ?? []).map((user) => ({ event: 'blocked', user })),
    ...orIdle('idle', grantRows('grant', decision.grants)),
    ...(differs ? orIdle('replayed_idle', grantRows('replayed_grant', replayed.grants)) : []),
  ];
  return rows.map((row) => ({ position, slot: report.slot, ...row }));
}

export class CsvExport {
  private rows: Row[] = [];
  private header = true;

  private constructor(private readonly file: FileHandle) {}

  /** Never overwrites: a slip of the shell could otherwise name a recording. */
  static async create(path: string): Promise<CsvExport> {
    try {
      return new CsvExport(await open(path, 'wx'));
    } catch (error) {
      throw new InputError(`cannot create ${path}: ${messageOf(error)}`);
    }
  }

  async write(slot: ReplayedSlot): Promise<void> {
    for (const row of rowsOf(slot)) this.rows.push(row);
    if (this.rows.length >= BATCH_ROWS) await this.flush();
  }

  async close(): Promise<void> {
    await this.flush();
    await this.file.close();
  }

  private async flush(): Promise<void> {
    const text = stringify(this.rows, {
      columns: COLUMNS,
      header: this.header,
      escape_formulas: true,
    });
    this.rows = [];
    this.header = false;
    await this.file.appendFile(text);
  }
}
