/** The condition of a stretch with no report. */
export const MISSING = 255;

/** Conditions are CQI 0 to 15. */
export const CONDITIONS = 16;

/** Unless a flag or the writer of a file says otherwise. */
export const USUAL_RATE_TABLE = 'lte';

/** Times are whole microseconds, so that sums of them are exact. */
export const MICROS_PER_SECOND = 1e6;

/** A channel as steps in time. Neighbouring steps differ, unless one grew too long to store. */
export interface Steps {
  durationsMicros: Uint32Array;
  /** `bands` conditions for each step: all of them MISSING, or none. */
  conditions: Uint8Array;
}

/** Silences between rows that are too long to hold the last report through. */
export interface Gaps {
  count: number;
  seconds: number;
  longestSeconds: number;
}

/** One user's recorded channel. Plain data, so that it can be sent to a worker thread. */
export interface TraceUser {
  /** Unique over all the files read. */
  id: string;
  file: string;
  format: string;
  /** Valid rows. */
  reports: number;
  /** Rows whose value is missing. */
  missing: number;
  /** What the means and the histogram count: one a report, but for sub-bands and Mahimahi. */
  values: number;
  /** As read, before rounding or resampling. */
  meanCqi: number;
  /** The mean in `unit`, which is that of the file's own quantity. */
  mean: number;
  unit: string;
  /** Values by CQI. */
  histogram: number[];
  /** Between successive values; undefined if they never vary. */
  correlation: number | undefined;
  /** 1 unless the trace has sub-bands. */
  bands: number;
  /** The usual time between rows. */
  periodSeconds: number;
  /** When the first row falls, counted from the first of all users recorded together. */
  startSeconds: number;
  seconds: number;
  gaps: Gaps;
  steps: Steps;
}

export interface Trace {
  /** The layout's name, or `mixed`. */
  format: string;
  /** The table that the conditions in all users' `steps` are of. */
  rateTable: string;
  users: TraceUser[];
  /** What was detected, assumed and skipped. */
  notes: string[];
}
