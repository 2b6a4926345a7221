import { GrowingArray } from './growing-array.js';

/** Stands for a time step that does not fit 32 bits, and is kept aside. */
const LONG_STEP = -(2 ** 31);

/** One user's rows as read: four bytes for the time, and one for each band's condition. */
export class RowLog {
  readonly conditions = new GrowingArray(Uint8Array);
  lastMicros = 0;
  earliestMicros = Infinity;
  latestMicros = -Infinity;
  /** Rows with an earlier time than the row before. */
  backwardSteps = 0;
  private readonly steps = new GrowingArray(Int32Array);
  private readonly longSteps: number[] = [];
  private sorted?: { times: Float64Array; order: Uint32Array };

  get rows(): number {
    return this.steps.length;
  }

  /** Begins a row. The caller then pushes its conditions. */
  addTime(micros: number): void {
    const step = micros - this.lastMicros;
    if (step < 0 && this.rows > 0) this.backwardSteps++;
    const fits = Math.abs(step) < -LONG_STEP;
    if (!fits) this.longSteps.push(step);
    this.steps.push(fits ? step : LONG_STEP);
    this.lastMicros = micros;
    if (micros < this.earliestMicros) this.earliestMicros = micros;
    if (micros > this.latestMicros) this.latestMicros = micros;
  }

  /** Visits the rows by time. Rows of the same time keep their order. */
  inTimeOrder(visit: (micros: number, row: number) => void): void {
    if (this.backwardSteps === 0) return this.inFileOrder(visit);
    const { times, order } = (this.sorted ??= this.sort());
    for (const row of order) visit(times[row], row);
  }

  private inFileOrder(visit: (micros: number, row: number) => void): void {
    const { items, length } = this.steps;
    for (let row = 0, micros = 0, long = 0; row < length; row++) {
      micros += items[row] === LONG_STEP ? this.longSteps[long++] : items[row];
      visit(micros, row);
    }
  }

  private sort(): { times: Float64Array; order: Uint32Array } {
    const times = new Float64Array(this.rows);
    this.inFileOrder((micros, row) => (times[row] = micros));
    const order = new Uint32Array(this.rows).map((_, row) => row);
    return { times, order: order.sort((a, b) => times[a] - times[b] || a - b) };
  }
}
