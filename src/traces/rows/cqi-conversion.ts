import { conditionForRate, cqiForSinr, namedRatesBps } from '../../core/config/rate-tables.js';
import { DEFAULT_BANDWIDTH_HZ } from '../../core/config/options.js';
import type { TraceOptions } from '../options.js';
import { CONDITIONS, USUAL_RATE_TABLE } from '../trace.js';

export type Quantity = 'cqi' | 'sinr' | 'rate';

/** How the numbers of one column become CQI. */
export interface Measure {
  /** The unit of `value`. */
  unit: string;
  /** Completes "is not ..." for a number that `accepts` turns down. */
  expected: string;
  accepts(number: number): boolean;
  /** The number as statistics report it. */
  value(number: number): number;
  /** The CQI of a `value`, which may have a fraction. */
  cqi(value: number): number;
  /** For a rate: what each CQI is worth, in `unit`. */
  worth?: readonly number[];
}

export const CQI: Measure = {
  unit: 'CQI',
  expected: 'a CQI from 0 to 15 (for another quantity, use --sinr-column or --rate-column)',
  accepts: (number) => number >= 0 && number < CONDITIONS - 0.5,
  value: (number) => number,
  cqi: (value) => value,
};

export const SINR_UNITS = ['db', 'linear'];

/** No radio measures beyond this, either way. A linear SINR of 0 is reported as its negative. */
const EXTREME_DB = 150;

/** In bit/s/Hz, by CQI. */
export function efficienciesOf(rateTable = USUAL_RATE_TABLE): number[] {
  return namedRatesBps(rateTable, 1) ?? [];
}

export function sinrMeasure(unit: string, { rateTable }: TraceOptions): Measure {
  const efficiencies = efficienciesOf(rateTable);
  const linear = unit === 'linear';
  return {
    unit: 'dB',
    expected: linear
      ? 'a linear SINR (for dB, use --sinr-unit db)'
      : 'a SINR in dB (for a ratio, use --sinr-unit linear)',
    accepts: (number) => (linear ? number >= 0 : Math.abs(number) <= EXTREME_DB),
    value: (number) => (linear ? Math.max(10 * Math.log10(number), -EXTREME_DB) : number),
    cqi: (value) => cqiForSinr(10 ** (value / 10), efficiencies),
  };
}

export const RATE_UNITS_BPS = new Map([
  ['bps', 1],
  ['kbps', 1e3],
  ['mbps', 1e6],
  ['gbps', 1e9],
  ['bytes/s', 8],
  ['kbytes/s', 8e3],
  ['mbytes/s', 8e6],
]);

const MAX_RATE_BPS = 1e13;

/** A rate copied from the table must not fall a step through rounding. */
export const RATE_SLACK = 1 + 1e-9;

export const bandwidthOf = ({ bandwidth }: TraceOptions): number =>
  bandwidth ?? DEFAULT_BANDWIDTH_HZ;

export function rateMeasure(unitBps: number, options: TraceOptions): Measure {
  const megahertz = bandwidthOf(options) / 1e6;
  const worth = efficienciesOf(options.rateTable).map((efficiency) => efficiency * megahertz);
  return {
    unit: 'Mbit/s',
    expected: 'a rate (see --rate-unit)',
    accepts: (number) => number >= 0 && number * unitBps <= MAX_RATE_BPS,
    value: (number) => (number * unitBps) / 1e6,
    cqi: (value) => conditionForRate(worth, value * RATE_SLACK),
    worth,
  };
}
