import type { CellConfig } from '../config/options.js';
import type { SlotReport } from '../messages.js';
import type { UserColumns } from './seats.js';

/** Stores a report's conditions and counts them for the estimator: the hottest loop of a cell. */
export class Intake {
  /** After `take`: the first `dueCount` entries are the seats whose q is due to be refreshed. */
  due = new Int32Array(0);
  dueCount = 0;

  constructor(private readonly config: CellConfig) {}

  /** `seats` is parallel to the report's users. */
  take(columns: UserColumns, seats: Int32Array, report: SlotReport, now: number): void {
    const { bands } = this.config;
    const width = this.config.ratesBps.length;
    const count = report.users.length;
    if (this.due.length < count) this.due = new Int32Array(2 * count);
    const { due } = this;
    const { conditions, reportedAt, freshCounts, freshSquaredSteps, refreshDueAt } = columns;
    const perBand = report.bandConditions?.length ? report.bandConditions : undefined;
    const reported = perBand ?? report.conditions;
    const stride = perBand ? bands : 1;
    let dueCount = 0;
    for (let at = 0; at < count; at++) {
      const seat = seats[at];
      // The first band stands for all in how fast the channel moves.
      const first = reported[at * stride] | 0;
      const step = first - conditions[seat * bands];
      freshSquaredSteps[seat] += Math.imul(step, step);
      conditions[seat * bands] = first;
      freshCounts[seat * width + first]++;
      for (let band = 1; band < bands; band++) {
        const condition = perBand ? perBand[at * bands + band] : first;
        conditions[seat * bands + band] = condition;
        freshCounts[seat * width + condition]++;
      }
      reportedAt[seat] = now;
      if (refreshDueAt[seat] <= now) due[dueCount++] = seat;
    }
    this.dueCount = dueCount;
  }
}
