import { sum } from '../../core/arithmetic.js';
import { bandwidthOf, CQI } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import type { UserSeries } from '../rows/user-series.js';
import { CONDITIONS, type TraceUser } from '../trace.js';

/** Steps of the table alone cost a rate about a tenth. A greater loss is the bandwidth's. */
const WELL_KEPT_SHARE = 0.85;

/** In bit/s/Hz. Each table has fine steps around it, and room for more than twice as much. */
const MIDDLE_EFFICIENCY = 2;

/** Says what was done to rows that could not be taken as they stood. */
export function noteTreatment(
  reading: FileReading,
  found: readonly UserSeries[],
  users: readonly TraceUser[],
  repeats: number,
): void {
  const zeros = users[0].unit === CQI.unit ? sum(users.map((user) => user.histogram[0])) : 0;
  const counts = {
    'missing values, kept as no report':
      sum(users.map((user) => user.missing)) - reading.placeholders,
    'values of CQI 0, kept as out of range (if they mean no report, use --missing 0)': zeros,
    'rows that repeat a time, where the last valid one holds': repeats,
    'steps back in time, put in order by sorting': sum(found.map(({ log }) => log.backwardSteps)),
    'gaps (--max-gap)': sum(users.map((user) => user.gaps.count)),
  };
  noteCounts(reading, counts);
  const { worth } = found[0].measure;
  if (worth) noteRatesLost(reading, found, users, worth);
}

function noteRatesLost(
  reading: FileReading,
  found: readonly UserSeries[],
  users: readonly TraceUser[],
  worth: readonly number[],
): void {
  const [first, top] = [worth[1], worth[CONDITIONS - 1]].map(inThreeDigits);
  noteCounts(reading, {
    [`rates that saturate the CQI table at ${top} Mbit/s (raise --bandwidth)`]: sum(
      found.map((series) => series.saturated),
    ),
    [`rates under CQI 1 at ${first} Mbit/s, which become 0 (lower --bandwidth)`]: sum(
      found.map((series) => series.lost),
    ),
  });
  const values = sum(users.map((user) => user.values));
  const read = sum(users.map((user) => user.mean * user.values)) / values;
  const kept =
    sum(users.flatMap((user) => user.histogram.map((count, cqi) => count * worth[cqi]))) / values;
  if (kept >= read * WELL_KEPT_SHARE) return;
  const megahertz = Math.max(Number((read / MIDDLE_EFFICIENCY).toPrecision(2)), 0.001);
  const fits = Math.abs(Math.log2((megahertz * 1e6) / bandwidthOf(reading.options))) < 0.5;
  reading.note(
    `a mean of ${inThreeDigits(read)} Mbit/s replays as only ${inThreeDigits(kept)}` +
      (fits ? '' : `: try --bandwidth ${megahertz}MHz`),
  );
}

function noteCounts(reading: FileReading, counts: Record<string, number>): void {
  for (const [what, count] of Object.entries(counts)) {
    if (count > 0) reading.note(`${what}: ${count}`);
  }
}

const inThreeDigits = (number: number): number => Number(number.toPrecision(3));
