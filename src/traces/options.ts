/** Overrides for what the readers detect. Each has the name of its command-line flag. */
export interface TraceOptions {
  format?: string;
  pattern?: string;
  /** Columns go by name or by number from 1. All but the time take a comma-separated list. */
  timeColumn?: string;
  userColumn?: string;
  cqiColumn?: string;
  sinrColumn?: string;
  rateColumn?: string;
  /** `COLUMN=VALUE`: only such rows are read. */
  where?: string;
  timeUnit?: string;
  sinrUnit?: string;
  rateUnit?: string;
  /** Seconds between a user's rows, in place of any timestamps. */
  period?: number;
  /** The longest silence, in seconds, that a report is held through. */
  maxGap?: number;
  /** In Hz, to turn rates into CQI. */
  bandwidth?: number;
  /** The table that CQIs are of, and that SINR and rates are mapped to. */
  rateTable?: string;
  /** Cells that mean "no report", as a comma-separated list. */
  missing?: string;
  delimiter?: string;
  decimal?: 'point' | 'comma';
  dateOrder?: 'dmy' | 'mdy';
  skipBad?: boolean;
}

/** The columns of the channel's quality that the flags name, if any. */
export function askedValueColumns(options: TraceOptions): string[] {
  return (options.cqiColumn ?? options.sinrColumn ?? options.rateColumn)?.split(',') ?? [];
}

/** Every column that the flags name. */
export function askedColumns(options: TraceOptions): string[] {
  const others = [options.timeColumn, options.userColumn, options.where?.split('=')[0]];
  return [...askedValueColumns(options), ...others.flatMap((names) => names?.split(',') ?? [])];
}

/** Those that a suggested command has to repeat. */
// prettier-ignore
export const FLAGS_OF_READING = [
  'format', 'pattern', 'delimiter', 'decimal', 'dateOrder', 'where', 'missing', 'period', 'timeColumn',
  'userColumn', 'cqiColumn', 'sinrColumn', 'rateColumn', 'timeUnit', 'sinrUnit', 'rateUnit',
] as const;
