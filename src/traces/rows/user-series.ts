import { median } from '../../core/arithmetic.js';
import { type Measure, RATE_SLACK } from './cqi-conversion.js';
import { RowLog } from './row-log.js';
import { LagCorrelation } from './lag-correlation.js';
import { CONDITIONS, MISSING, type TraceUser } from '../trace.js';

const FIRST_VALUES = 3;

type Summary = Pick<
  TraceUser,
  'reports' | 'missing' | 'values' | 'meanCqi' | 'mean' | 'unit' | 'histogram' | 'correlation'
>;

/** One user while a file is read: its rows, and the statistics of its values as written. */
export class UserSeries {
  readonly log = new RowLog();
  readonly firstValues: number[] = [];
  reports = 0;
  /** How much of a period the last row lasts. */
  lastRowShare = 1;
  /** Rates above the top of the table, and those above 0 but under its first step. */
  saturated = 0;
  lost = 0;
  private missing = 0;
  private values = 0;
  private periods = 0;
  private sum = 0;
  private sumCqi = 0;
  private readonly histogram = new Array<number>(CONDITIONS).fill(0);
  private readonly correlations: LagCorrelation[];

  constructor(
    /** Empty if the file has only this user and does not name it. */
    public label: string,
    readonly measure: Measure,
    readonly bands: number,
  ) {
    this.correlations = Array.from({ length: bands }, () => new LagCorrelation());
  }

  /**
   * Records one band of the current row: a number that the measure accepts, or NaN if missing.
   * Part of a period is one value, but weighs less in the means.
   */
  addValue(band: number, number: number, periods: number): void {
    const times = Math.ceil(periods);
    if (Number.isNaN(number)) {
      if (band === 0) this.missing++;
      this.log.conditions.push(MISSING);
      this.correlations[band].add(NaN, 1);
      return;
    }
    const value = this.measure.value(number);
    const cqi = this.measure.cqi(value);
    const condition = Math.round(cqi);
    this.log.conditions.push(condition);
    this.correlations[band].add(value, times);
    if (band === 0 && this.reports++ < FIRST_VALUES) this.firstValues.push(value);
    const { worth } = this.measure;
    if (worth && value > worth[CONDITIONS - 1] * RATE_SLACK) this.saturated += times;
    if (worth && value > 0 && condition === 0) this.lost += times;
    this.values += times;
    this.periods += periods;
    this.sum += value * periods;
    this.sumCqi += cqi * periods;
    this.histogram[condition] += times;
  }

  summary(): Summary {
    const { reports, missing, values, histogram } = this;
    const correlations =
      this.log.backwardSteps > 0 ? [this.sortedCorrelation()] : this.correlations;
    const varying = correlations.flatMap((band) => band.result() ?? []);
    return {
      reports,
      missing,
      values,
      meanCqi: this.sumCqi / this.periods,
      mean: this.sum / this.periods,
      unit: this.measure.unit,
      histogram,
      correlation: varying.length > 0 ? median(varying) : undefined,
    };
  }

  /** Rows that had to be sorted are correlated by CQI, since their values are not kept. */
  private sortedCorrelation(): LagCorrelation {
    const correlation = new LagCorrelation();
    this.log.inTimeOrder((_, row) => {
      const condition = this.log.conditions.items[row * this.bands];
      correlation.add(condition === MISSING ? NaN : condition, 1);
    });
    return correlation;
  }
}
