import { type CellConfig, toSlots } from '../config.js';
import type { SlotReport } from '../messages.js';
import type { RateLadder } from '../rate-ladder.js';
import { normalized } from '../user-class.js';
import type { UserColumns } from '../user-table.js';
import { P, Pool } from './pool.js';

export class Estimator {
  private readonly conditions: number;
  private readonly memorySlots: number;
  private readonly cellPool: Pool;
  private readonly classPools: Pool[] = [];
  private readonly scratch: Float64Array;
  private readonly due: number[] = [];

  constructor(
    private readonly config: CellConfig,
    private readonly ladder: RateLadder,
  ) {
    this.conditions = config.ratesBps.length;
    this.memorySlots = toSlots(config.memorySeconds, config.slotSeconds);
    this.cellPool = new Pool(this.conditions, this.memorySlots);
    this.scratch = new Float64Array(this.conditions);
  }

  observe(
    columns: UserColumns,
    seats: Int32Array,
    report: SlotReport,
    now: number,
  ): readonly number[] {
    const { due, conditions: width } = this;
    const { bands } = this.config;
    const { conditions, heard, reportedAt, freshCounts, freshSquaredSteps, refreshDueAt } = columns;
    const perBand = report.bandConditions?.length ? report.bandConditions : undefined;
    const reported = perBand ?? report.conditions;
    const stride = perBand ? bands : 1;
    if (due.length > 0) due.length = 0;
    for (let at = 0, count = report.users.length; at < count; at++) {
      const seat = seats[at];
      const first = reported[at * stride];
      const step = first - conditions[seat * bands];
      freshSquaredSteps[seat] += heard[seat] * step * step;
      conditions[seat * bands] = first;
      freshCounts[seat * width + first]++;
      for (let band = 1; band < bands; band++) {
        const condition = perBand ? perBand[at * bands + band] : first;
        conditions[seat * bands + band] = condition;
        freshCounts[seat * width + condition]++;
      }
      heard[seat] = 1;
      reportedAt[seat] = now;
      if (refreshDueAt[seat] <= now) due.push(seat);
    }
    return due;
  }

  absorb(columns: UserColumns, seat: number, now: number): void {
    const { scratch: fresh, conditions } = this;
    const row = seat * conditions;
    const kept = Math.exp(-(now - columns.refreshedAt[seat]) / this.memorySlots);
    let reports = 0;
    for (let c = 0; c < conditions; c++) {
      fresh[c] = columns.freshCounts[row + c] / this.config.bands;
      columns.freshCounts[row + c] = 0;
      columns.counts[row + c] = columns.counts[row + c] * kept + fresh[c];
      reports += fresh[c];
    }
    columns.refreshedAt[seat] = now;
    if (reports === 0) return;
    this.poolOf(columns.classIndex[seat]).add(fresh, reports, columns.freshSquaredSteps[seat], now);
    columns.freshSquaredSteps[seat] = 0;
  }

  estimate(columns: UserColumns, seat: number, now: number): Float64Array {
    const { scratch: q, conditions } = this;
    const pool = this.poolOf(columns.classIndex[seat]);
    const weight = (P.w * pool.correlationReports) / pool.total;
    let total = 0;
    for (let c = 0; c < conditions; c++)
      total += q[c] = columns.counts[seat * conditions + c] + weight * pool.counts[c];
    for (let c = 0; c < conditions; c++) q[c] /= total;
    columns.refreshDueAt[seat] =
      now + Math.min(256, 1 + Math.floor((now - columns.arrivedAt[seat]) / 2));
    return q;
  }

  classDistribution(classIndex: number): number[] {
    return normalized(this.poolOf(classIndex).counts);
  }

  private poolOf(classIndex: number): Pool {
    while (this.classPools.length <= classIndex)
      this.classPools.push(new Pool(this.conditions, this.memorySlots));
    return this.classPools[classIndex];
  }
}
