import type { CellConfig } from '../config/options.js';
import type { SlotReport } from '../messages.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/** Each user's latest condition on each band. */
export class Conditions implements SeatListener {
  /** A row of bands for each seat. */
  latest = new Uint8Array(0);
  /** Minus infinity until the first condition arrives. */
  reportedAt = new Float64Array(0);
  /** How many users the latest report listed. */
  listedUsers = 0;
  private readonly bands: number;

  constructor(config: CellConfig, seats: Seats) {
    this.bands = config.bands;
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    this.latest = grown(this.latest, capacity * this.bands);
    this.reportedAt = grown(this.reportedAt, capacity);
  }

  onAdd(seat: number): void {
    this.latest.fill(0, seat * this.bands, (seat + 1) * this.bands);
    this.reportedAt[seat] = -Infinity;
  }

  wasReported(seat: number): boolean {
    return this.reportedAt[seat] > -Infinity;
  }

  /** `listed` has the seat of each of the report's users. */
  take(listed: Int32Array, report: SlotReport, now: number): void {
    const { latest, reportedAt, bands } = this;
    const { users, conditions, bandConditions } = report;
    const perBand = bandConditions?.length ? bandConditions : undefined;
    const count = (this.listedUsers = users.length);
    if (bands === 1) {
      const reported = perBand ?? conditions;
      for (let at = 0; at < count; at++) {
        const seat = listed[at];
        latest[seat] = reported[at];
        reportedAt[seat] = now;
      }
      return;
    }
    for (let at = 0; at < count; at++) {
      const row = listed[at] * bands;
      for (let band = 0; band < bands; band++) {
        latest[row + band] = perBand ? perBand[at * bands + band] : conditions[at];
      }
      reportedAt[listed[at]] = now;
    }
  }
}
