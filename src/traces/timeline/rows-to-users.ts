import { quote } from '../../core/input-error.js';
import { displayName } from '../../files/text-printable.js';
import { CQI } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import { stepsOf, usualPeriodMicros } from './rows-to-steps.js';
import { noteTreatment } from './treatment-notes.js';
import { MICROS_PER_SECOND, type Steps, type TraceUser, USUAL_RATE_TABLE } from '../trace.js';
import { inNaturalOrder } from '../natural-order.js';

/** Loggers skip a beat or three, and traces of scheduled blocks skip tens of slots. */
const GAP_PERIODS = 5;
const SHORTEST_GAP_MICROS = 100_000;

/** For a file in which no user has two timestamps. */
const FALLBACK_PERIOD_MICROS = 1000;

/** RadioSaber writes each sub-band once for each of its resource blocks. */
export const BLOCKS_PER_BAND = 8;

/** One file's users. Their ids are still the file's own, and their starts are on its clock. */
export interface TraceFile {
  path: string;
  format: string;
  absoluteTime: boolean;
  rateTable: string;
  users: TraceUser[];
  notes: string[];
}

/** Turns the rows that a layout found into users. */
export function usersFromRows(reading: FileReading, format: string): TraceFile {
  reading.end();
  const found = reading.series.filter((series) => series.reports > 0);
  if (found.length === 0) {
    const causes = reading.series.length > 0 ? ['every value is missing'] : [];
    causes.push(...reading.counts());
    if (causes.length === 0) reading.refuse('there are no rows');
    reading.refuse(
      `no valid report (${causes.join('; ')}). ` +
        'To read another column, use --cqi-column, --sinr-column or --rate-column.',
    );
  }
  const silent = reading.series.filter((series) => series.reports === 0);
  if (silent.length > 0) {
    reading.note(
      `users with no valid report, left out: ${silent.length} (${quote(silent[0].label)})`,
    );
  }
  if (!reading.keepsOrder) found.sort((a, b) => inNaturalOrder(a.label, b.label));

  const periods = found.map(({ log }) => reading.periodMicros ?? usualPeriodMicros(log));
  const fallback = periods.find((period) => period !== undefined);
  if (fallback === undefined && found.some(({ log }) => log.rows > 1)) {
    reading.refuse('all rows of a user have the same time. Use --time-column or --period.');
  }
  let repeats = 0;
  const users = found.map((series, index): TraceUser => {
    const { log } = series;
    const period = periods[index] ?? fallback ?? FALLBACK_PERIOD_MICROS;
    const last = Math.max(Math.round(period * series.lastRowShare), 1);
    const channel = stepsOf(log, series.bands, period, maxGapMicros(reading, period), last);
    repeats += channel.repeats;
    return {
      id: series.label,
      file: displayName(reading.path),
      format,
      ...series.summary(),
      ...withoutRepeatedBands(channel.steps, series.bands),
      periodSeconds: period / MICROS_PER_SECOND,
      startSeconds: log.earliestMicros / MICROS_PER_SECOND,
      seconds: (log.latestMicros - log.earliestMicros + last) / MICROS_PER_SECOND,
      gaps: channel.gaps,
    };
  });
  noteTreatment(reading, found, users, repeats);
  const { path, absoluteTime } = reading;
  const rateTable = rateTableOf(reading, users[0]);
  return { path, format, absoluteTime, rateTable, users, notes: reading.notes(format) };
}

/** SINR and rates were mapped as they were read, so only CQIs can be of the writer's table. */
function rateTableOf(reading: FileReading, { unit }: TraceUser): string {
  const { writersTable, options } = reading;
  if (options.rateTable !== undefined || !writersTable || unit !== CQI.unit) {
    return options.rateTable ?? USUAL_RATE_TABLE;
  }
  reading.note(`assumed CQIs of ${writersTable.name}, ${writersTable.reason} (--rate-table)`);
  return writersTable.name;
}

function maxGapMicros({ options, periodMicros }: FileReading, usualMicros: number): number {
  if (periodMicros !== undefined) return Infinity;
  if (options.maxGap !== undefined) return options.maxGap * MICROS_PER_SECOND;
  return Math.max(GAP_PERIODS * usualMicros, SHORTEST_GAP_MICROS);
}

function withoutRepeatedBands(steps: Steps, bands: number): { steps: Steps; bands: number } {
  const repeated =
    bands % BLOCKS_PER_BAND === 0 &&
    steps.conditions.every((value, index, all) => value === all[index - (index % BLOCKS_PER_BAND)]);
  if (!repeated) return { steps, bands };
  const conditions = new Uint8Array(steps.conditions.length / BLOCKS_PER_BAND).map(
    (_, index) => steps.conditions[index * BLOCKS_PER_BAND],
  );
  return { steps: { ...steps, conditions }, bands: bands / BLOCKS_PER_BAND };
}
