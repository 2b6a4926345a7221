import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import type { Conventions } from './conventions.js';
import { parseNumber } from './numbers.js';
import type { TablePlan } from './plan.js';
import type { TableSample } from './shape.js';
import { areSerialDates, TimeReader, withDate } from './times.js';

/** One line for each TTI, as EdgeRIC writes them. */
const USUAL_PERIOD_SECONDS = 0.001;

/** When each row of a table falls. */
export interface RowClock {
  /** Set if each user's rows are evenly spaced. `micros` then only tells which share a time. */
  evenMicros?: number;
  /** NaN for a row with no time. */
  micros(cells: readonly string[]): number;
}

export function rowClock(
  { time, date }: TablePlan,
  table: TableSample,
  conventions: Conventions,
  reading: FileReading,
): RowClock {
  const { options } = reading;
  if (time && conventions.secondsPerReport) {
    const periodMicros = reading.usePeriod(conventions.secondsPerReport, 'report');
    return { micros: (cells) => Number(cells[time.index]) * periodMicros };
  }
  if (!time || options.period !== undefined) {
    const evenMicros = reading.usePeriod(USUAL_PERIOD_SECONDS, "user's row");
    return { evenMicros, micros: time ? orderOfTimes(time.index) : () => NaN };
  }
  const counts = time.role === 'counter' && !options.timeUnit;
  reading.note(
    counts
      ? `assumed 1 ms per ${quote(time.name)} (--time-unit, --period)`
      : `time from ${quote(time.name)}`,
  );
  const mark = table.decimalMark([time.index]);
  const numbers = table.rows.map((cells) => parseNumber(cells[time.index] ?? '', mark));
  const usual = areSerialDates(numbers.filter(Number.isFinite)) ? 'days' : undefined;
  const times = new TimeReader(
    reading,
    counts ? 'ms' : time.unit,
    conventions.timeUnit ?? usual,
    mark,
  );
  return {
    micros(cells) {
      const text = cells[time.index] ?? '';
      return times.micros(date ? withDate(text, cells[date.index] ?? '') : text);
    },
  };
}

/** `--period` is also for times that cannot be read, so these are only compared. */
function orderOfTimes(index: number): RowClock['micros'] {
  let last: string | undefined;
  let changes = 0;
  return (cells) => {
    if (cells[index] !== last) changes++;
    last = cells[index];
    return changes;
  };
}
