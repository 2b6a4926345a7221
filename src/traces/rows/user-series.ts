import { median } from '../../core/arithmetic.js';
import type { Measure } from './cqi-conversion.js';
import { RowLog } from './row-log.js';
import { LagCorrelation } from './lag-correlation.js';
import { CONDITIONS, MISSING, type TraceUser } from '../trace.js';

type Summary = Pick<
  TraceUser,
  'reports' | 'missing' | 'values' | 'meanCqi' | 'mean' | 'unit' | 'histogram' | 'correlation'
>;

/** One user while a file is read: its rows, and the statistics of its values as written. */
export class UserSeries {
  readonly log = new RowLog();
  reports = 0;
  /** Values above the measure's ceiling. */
  saturated = 0;
  private missing = 0;
  private values = 0;
  private sum = 0;
  private sumCqi = 0;
  private readonly histogram = new Array<number>(CONDITIONS).fill(0);
  private readonly correlations: LagCorrelation[];

  constructor(
    /** Empty if the file has only this user and does not name it. */
    readonly label: string,
    readonly measure: Measure,
    readonly bands: number,
  ) {
    this.correlations = Array.from({ length: bands }, () => new LagCorrelation());
  }

  /** Records one band of the current row: a number that the measure accepts, or NaN if missing. */
  addValue(band: number, number: number, times: number): void {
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
    if (band === 0) this.reports++;
    if (value > this.measure.ceiling) this.saturated += times;
    this.values += times;
    this.sum += value * times;
    this.sumCqi += cqi * times;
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
      meanCqi: this.sumCqi / values,
      mean: this.sum / values,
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
