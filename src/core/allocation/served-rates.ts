import type { UserColumns } from '../users/seats.js';

/** Keeps proportional fair's index finite. */
const LEAST_AVERAGE_BPS = 1;
const LEAST_SCALE = 1e-100;

/**
 * Each user's served rate, averaged exponentially. All averages fade alike, so one shared scale
 * fades in their place, and a slot need not touch the users that it does not serve.
 */
export class ServedRates {
  private scale = 1;

  constructor(private readonly windowSlots: number) {}

  nextSlot({ scaledServedBps }: UserColumns): void {
    this.scale *= 1 - 1 / this.windowSlots;
    if (this.scale > LEAST_SCALE) return;
    for (let seat = 0; seat < scaledServedBps.length; seat++) scaledServedBps[seat] *= this.scale;
    this.scale = 1;
  }

  start(columns: UserColumns, seat: number, averageBps: number): void {
    columns.scaledServedBps[seat] = averageBps / this.scale;
  }

  add(columns: UserColumns, seat: number, rateBps: number): void {
    columns.scaledServedBps[seat] += rateBps / this.windowSlots / this.scale;
  }

  averageBps(columns: UserColumns, seat: number): number {
    return Math.max(LEAST_AVERAGE_BPS, columns.scaledServedBps[seat] * this.scale);
  }
}
