import type { RateLadder } from '../config/rate-ladder.js';
import { type SeatListener, grown } from '../users/seat-events.js';
import type { Seats } from '../users/seats.js';

/** The q that rules see for each user, and what follows from it. It is set at the first report. */
export class Distributions implements SeatListener {
  /** These two have a row of conditions for each seat. */
  q = new Float64Array(0);
  gainBps = new Float64Array(0);
  meanRateBps = new Float64Array(0);
  bestRateBps = new Float64Array(0);

  constructor(
    private readonly ladder: RateLadder,
    seats: Seats,
  ) {
    seats.listen(this);
  }

  onGrow(capacity: number): void {
    const width = this.ladder.ratesBps.length;
    this.q = grown(this.q, capacity * width);
    this.gainBps = grown(this.gainBps, capacity * width);
    this.meanRateBps = grown(this.meanRateBps, capacity);
    this.bestRateBps = grown(this.bestRateBps, capacity);
  }

  onAdd(seat: number): void {
    const width = this.ladder.ratesBps.length;
    this.q.fill(0, seat * width, (seat + 1) * width);
    this.meanRateBps[seat] = this.bestRateBps[seat] = 0;
  }

  /** The gain of a rate that lies between the table's. */
  gainOver(seat: number, rateBps: number): number {
    const { ratesBps } = this.ladder;
    const row = seat * ratesBps.length;
    let gainBps = 0;
    for (let at = 0; at < ratesBps.length; at++) {
      if (ratesBps[at] > rateBps) gainBps += this.q[row + at] * (ratesBps[at] - rateBps);
    }
    return gainBps;
  }

  /** The mean rate of a user that is served only in conditions better than this rate. */
  carriedAbove(seat: number, rateBps: number): number {
    const { ratesBps } = this.ladder;
    const row = seat * ratesBps.length;
    let carriedBps = 0;
    for (let at = 0; at < ratesBps.length; at++) {
      if (ratesBps[at] > rateBps) carriedBps += this.q[row + at] * ratesBps[at];
    }
    return carriedBps;
  }

  set(seat: number, q: Float64Array): void {
    const { ratesBps, bestFirst } = this.ladder;
    const row = seat * ratesBps.length;
    let chanceAbove = 0;
    let rateAbove = 0;
    let gainBps = 0;
    let meanRateBps = 0;
    let bestRateBps = 0;
    for (let rung = 0; rung < bestFirst.length; rung++) {
      const condition = bestFirst[rung];
      const rate = ratesBps[condition];
      // Summed rung by rung, the gain is exactly 0 in the best condition and never negative.
      gainBps += chanceAbove * (rateAbove - rate);
      this.gainBps[row + condition] = gainBps;
      this.q[row + condition] = q[condition];
      if (chanceAbove === 0) bestRateBps = rate;
      chanceAbove += q[condition];
      rateAbove = rate;
      meanRateBps += q[condition] * rate;
    }
    this.meanRateBps[seat] = meanRateBps;
    this.bestRateBps[seat] = bestRateBps;
  }
}
