import { median } from '../../core/arithmetic.js';
import { Random } from '../../core/random.js';
import type { ChannelModel } from './channel.js';

/** Lags of 1, 2, 4 and so on, up to 2^15 slots. */
const LAGS = 16;
const SAMPLE_SLOTS = 4 * 2 ** (LAGS - 1);

/** Finds how long one channel keeps its condition: the lag at which its rate's correlation is a half. */
export class ChannelMemory {
  private count = 0;
  private total = 0;
  private squares = 0;
  private readonly marks = new Float64Array(LAGS);
  private readonly squaredChanges = new Float64Array(LAGS);

  /** Once a slot. */
  hear(rateBps: number): void {
    const { count, marks } = this;
    for (let lag = 0; lag < LAGS && count % 2 ** lag === 0; lag++) {
      if (count > 0) this.squaredChanges[lag] += (rateBps - marks[lag]) ** 2;
      marks[lag] = rateBps;
    }
    this.count++;
    this.total += rateBps;
    this.squares += rateBps ** 2;
  }

  /** Infinite if it kept its condition for as long as can be told. */
  get slots(): number {
    const { count, squaredChanges } = this;
    if (squaredChanges[0] === 0) return Infinity;
    const variance = this.squares / count - (this.total / count) ** 2;
    let before = 0;
    for (let lag = 0; lag < LAGS && 2 ** lag < count; lag++) {
      // The mean squared change is twice the variance, times one less the correlation.
      const change = squaredChanges[lag] / Math.floor((count - 1) / 2 ** lag);
      if (change >= variance)
        return lag === 0 ? 1 : 2 ** (lag - 1) * (1 + (variance - before) / (change - before));
      before = change;
    }
    return Infinity;
  }
}

/** That of the middle one of a cell's channels. */
export function memorySecondsOf(memories: readonly ChannelMemory[], slotSeconds: number): number {
  return median(memories.map(({ slots }) => slots)) * slotSeconds;
}

/** Of a model with one band. Flows end too soon to show it, so it is run by itself. */
export function sampleMemory(model: ChannelModel, ratesBps: readonly number[]): ChannelMemory {
  const [memory, conditions] = [new ChannelMemory(), new Uint8Array(1)];
  const channel = model.open(new Random(1));
  for (let slot = 0; slot < SAMPLE_SLOTS; slot++)
    if (channel.next(conditions)) memory.hear(ratesBps[conditions[0]]);
  return memory;
}
