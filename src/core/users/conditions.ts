import type { CellConfig } from '../config/options.js';
import type { Report } from '../messages.js';
import { type Work, endsPiece } from '../work.js';
import { type SeatListener, grown } from './seat-events.js';
import type { Seats } from './seats.js';

/** Each user's latest condition on each band. */
export class Conditions implements SeatListener {
  /** The condition on the first band, and on all of them unless the user is `uneven`. */
  first = new Uint8Array(0);
  /** 1 if the user's last report gave each band's condition. */
  uneven = new Uint8Array(0);
  unevenUsers = 0;
  /** A row of bands for each seat, which holds only for the uneven. */
  onBands = new Uint8Array(0);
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
    this.first = grown(this.first, capacity);
    this.uneven = grown(this.uneven, capacity);
    if (this.bands > 1) this.onBands = grown(this.onBands, capacity * this.bands);
    this.reportedAt = grown(this.reportedAt, capacity);
  }

  onAdd(seat: number): void {
    this.first[seat] = 0;
    this.reportedAt[seat] = -Infinity;
  }

  onFree(seat: number): void {
    this.setUneven(seat, 0);
  }

  on(seat: number, band: number): number {
    return this.uneven[seat] ? this.onBands[seat * this.bands + band] : this.first[seat];
  }

  wasReported(seat: number): boolean {
    return this.reportedAt[seat] > -Infinity;
  }

  /** `listed` has the seat of each of the report's users. */
  take(listed: Int32Array, report: Report, now: number): void {
    const { first, reportedAt } = this;
    const { users, conditions, bandConditions } = report;
    const count = (this.listedUsers = users.length);
    const reported = bandConditions?.length ? bandConditions : conditions;
    for (let at = 0; at < count; at++) {
      const seat = listed[at];
      first[seat] = reported[at];
      reportedAt[seat] = now;
    }
    for (let at = 0; this.unevenUsers > 0 && at < count; at++) this.setUneven(listed[at], 0);
  }

  /** Such a report is for `takeBands`, in place of `take`. */
  hasBands({ bandConditions }: Report): boolean {
    return this.bands > 1 && !!bandConditions?.length;
  }

  *takeBands(listed: Int32Array, { users, bandConditions = [] }: Report, now: number): Work {
    this.listedUsers = users.length;
    for (let at = 0; at < users.length; at++) {
      this.takeRow(listed[at], bandConditions, at * this.bands, now);
      if (endsPiece(at)) yield;
    }
  }

  private takeRow(seat: number, conditions: ArrayLike<number>, from: number, now: number): void {
    const { onBands, bands } = this;
    const row = seat * bands;
    for (let band = 0; band < bands; band++) onBands[row + band] = conditions[from + band];
    this.first[seat] = onBands[row];
    this.reportedAt[seat] = now;
    this.setUneven(seat, 1);
  }

  private setUneven(seat: number, uneven: 0 | 1): void {
    this.unevenUsers += uneven - this.uneven[seat];
    this.uneven[seat] = uneven;
  }
}
