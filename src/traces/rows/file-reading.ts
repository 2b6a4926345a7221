import { InputError } from '../../core/input-error.js';
import { displayName, printable } from '../../files/text-printable.js';
import { MAX_SPAN_DAYS, MAX_SPAN_MICROS, MAX_USERS, MAX_VALUES } from '../limits.js';
import type { Measure } from './cqi-conversion.js';
import type { TraceOptions } from '../options.js';
import { UserSeries } from './user-series.js';
import { MICROS_PER_SECOND } from '../trace.js';

/** How far to read past a bad row, to learn whether it is a stray one or the rule. */
const LINES_OF_GRACE = 200;

/** More than this, in number and in share, is no damaged trace but something else. */
const STRAY_LINES = 3;
const STRAY_SHARE = 0.25;

/** What all the files of one trace have taken so far. */
export interface Usage {
  users: number;
  values: number;
}

/** A refusal, and the options under which the file might be read, the likeliest first. */
export class Refused extends InputError {
  suggestions: TraceOptions[] = [];
}

/** Counts lines, however many cells of one are met in a row. */
class LineCount {
  count = 0;
  private last = -1;

  add(line: number): void {
    if (line !== this.last) this.count++;
    this.last = line;
  }
}

/** One file while it is read. A layout puts here what it finds and what it has to say. */
export class FileReading {
  series: UserSeries[] = [];
  /** The line being read, for messages; 0 when they concern the whole file. */
  line = 0;
  /** Set when rows are evenly spaced by definition, and so have no gaps. */
  periodMicros?: number;
  /** Whether times are calendar times, which other files may share. */
  absoluteTime = false;
  /** Whether users stay in the file's order, and are not sorted by name. */
  keepsOrder = false;
  /** The CQI table of the program that wrote the file, where that is not the usual. */
  writersTable?: { name: string; reason: string };
  /** Who the users were taken to be. It is said before all else. */
  whose?: string;
  /** Missing values that a tally has told of. */
  placeholders = 0;
  private readonly badLines = new LineCount();
  private firstBad?: { line: number; cause: string };
  private readonly rowLines = new LineCount();
  private readonly remarks = new Set<string>();
  private readonly tallies = new Map<string, { count: number; first: string }>();

  constructor(
    readonly path: string,
    readonly options: TraceOptions,
    private readonly usage: Usage,
  ) {}

  /** Spaces the rows evenly, by `--period` or else the layout's usual. Returns microseconds. */
  usePeriod(usualSeconds: number, each: string): number {
    const seconds = this.options.period ?? usualSeconds;
    const spacing = `${Number((seconds * 1000).toPrecision(6))} ms per ${each}`;
    this.note(this.options.period ? spacing : `assumed ${spacing} (--period)`);
    return (this.periodMicros = Math.round(seconds * MICROS_PER_SECOND));
  }

  addUser(label: string, measure: Measure, bands = 1): UserSeries {
    if (++this.usage.users > MAX_USERS) {
      this.refuse(`more than ${MAX_USERS} users, the limit. Is --user-column right?`);
    }
    const series = new UserSeries(printable(label), measure, bands);
    this.series.push(series);
    return series;
  }

  /** Begins a row of a user. `series.addValue` then gives each of its bands. */
  addRow(series: UserSeries, micros: number): void {
    this.countRow();
    const { log } = series;
    log.addTime(micros);
    if (!(log.latestMicros - log.earliestMicros <= MAX_SPAN_MICROS)) {
      this.refuse(
        `the time jumps: a user's rows may span ${MAX_SPAN_DAYS} days at most. ` +
          'Correct the row, or see --time-unit and --period.',
      );
    }
    this.usage.values += series.bands;
    if (this.usage.values > MAX_VALUES) this.refuse(`more than ${MAX_VALUES} values, the limit`);
  }

  /** Forgets what has been read, for something better further down the file. */
  startAgain(): void {
    this.series = [];
    this.whose = this.firstBad = undefined;
    this.placeholders = 0;
    this.remarks.clear();
    this.tallies.clear();
  }

  note(remark: string): void {
    this.remarks.add(remark);
  }

  /** Counts something that may happen on many lines, for a single note. */
  tally(what: string, example?: string): void {
    const tally = this.tallies.get(what);
    if (tally) tally.count++;
    else {
      const first = example ? `line ${this.line}: ${example}` : `line ${this.line}`;
      this.tallies.set(what, { count: 1, first });
    }
  }

  tallyMissing(what: string, example?: string): void {
    this.placeholders++;
    this.tally(what, example);
  }

  /** The writer stopped within the last line, which is no flaw of the file. */
  skipCutOffLine(): void {
    this.tally('last line cut off and skipped');
  }

  /** A flaw in one row. It ends the reading soon, unless `--skip-bad` was given. */
  badRow(cause: string): void {
    const { line } = this;
    this.badLines.add(line);
    if (!this.firstBad || line < this.firstBad.line) this.firstBad = { line, cause };
    this.tally('bad rows or cells skipped', cause);
    this.countRow();
  }

  /** The layout has read the last row. */
  end(): void {
    this.judgeBadRows();
    this.line = 0;
  }

  /** `suggestions` are further flags. One is printed only if it turns out to work. */
  refuse(cause: string, ...suggestions: TraceOptions[]): never {
    // A bad row came first, and may be why this looks wrong.
    if (!this.options.skipBad) this.judgeBadRows();
    const refused = this.errorAt(this.line, cause);
    refused.suggestions = suggestions.map((more) => ({ ...this.options, ...more }));
    throw refused;
  }

  private countRow(): void {
    this.rowLines.add(this.line);
    if (this.firstBad && !this.options.skipBad && this.rowLines.count > LINES_OF_GRACE) {
      this.judgeBadRows();
    }
  }

  private judgeBadRows(): void {
    if (!this.firstBad) return;
    const { line, cause } = this.firstBad;
    const [bad, all] = [this.badLines.count, this.rowLines.count];
    if (bad > STRAY_LINES && bad > all * STRAY_SHARE) {
      const share = `${bad} of ${all} rows cannot be read`;
      throw this.errorAt(line, `${cause}. ${share}, which is too many to skip.`);
    }
    if (!this.options.skipBad) {
      throw this.errorAt(line, `${cause}. --skip-bad reads past such rows.`);
    }
  }

  private errorAt(line: number, cause: string): Refused {
    const place = line > 0 ? `, line ${line}` : '';
    return new Refused(`${displayName(this.path)}${place}: ${printable(cause)}`);
  }

  /** The tallies, in words. */
  counts(): string[] {
    return [...this.tallies].map(
      ([what, { count, first }]) => `${what}: ${count} (${count > 1 ? 'first at ' : ''}${first})`,
    );
  }

  notes(format: string): string[] {
    return [
      ...(this.whose ? [this.whose] : []),
      `read as ${format}`,
      ...this.remarks,
      ...this.counts(),
    ].map(printable);
  }
}
