import { median } from '../../core/arithmetic.js';
import { GrowingArray } from '../rows/growing-array.js';
import type { RowLog } from '../rows/row-log.js';
import { type Gaps, MICROS_PER_SECOND, MISSING, type Steps } from '../trace.js';

const MAX_STEP_MICROS = 2 ** 32 - 1;
const PERIOD_SAMPLES = 10_000;

/** The median time between distinct timestamps, or undefined if there is only one. */
export function usualPeriodMicros(log: RowLog): number | undefined {
  const stride = Math.ceil(log.rows / PERIOD_SAMPLES);
  const samples: number[] = [];
  let previous = log.earliestMicros;
  let seen = 0;
  log.inTimeOrder((micros) => {
    if (micros > previous && seen++ % stride === 0) samples.push(micros - previous);
    previous = micros;
  });
  return samples.length > 0 ? median(samples) : undefined;
}

/**
 * The rule that turns rows into a channel. A row holds until the next, or for one period if a gap
 * follows. Of rows with the same time, the last valid one counts.
 */
export function stepsOf(
  log: RowLog,
  bands: number,
  periodMicros: number,
  maxGapMicros: number,
  lastRowMicros: number,
): { steps: Steps; gaps: Gaps; repeats: number } {
  const rows = log.conditions.items;
  const writer = new StepWriter(bands);
  const nothing = new Uint8Array(bands).fill(MISSING);
  const gaps = { count: 0, seconds: 0, longestSeconds: 0 };
  let repeats = 0;
  let heldMicros = log.earliestMicros;
  let held = -1;

  log.inTimeOrder((micros, row) => {
    const silence = micros - heldMicros;
    if (silence === 0 && held >= 0) {
      repeats++;
      if (rows[row * bands] === MISSING) return;
    } else if (silence > Math.max(maxGapMicros, periodMicros)) {
      writer.append(rows, held * bands, periodMicros);
      writer.append(nothing, 0, silence - periodMicros);
      const seconds = (silence - periodMicros) / MICROS_PER_SECOND;
      gaps.count++;
      gaps.seconds += seconds;
      gaps.longestSeconds = Math.max(gaps.longestSeconds, seconds);
    } else if (held >= 0) {
      writer.append(rows, held * bands, silence);
    }
    held = row;
    heldMicros = micros;
  });
  writer.append(rows, held * bands, lastRowMicros);
  return { steps: writer.finish(), gaps, repeats };
}

/** Collects steps, joining neighbours that have the same conditions. */
class StepWriter {
  private readonly durations = new GrowingArray(Uint32Array);
  private readonly conditions = new GrowingArray(Uint8Array);

  constructor(private readonly bands: number) {}

  append(source: Uint8Array, offset: number, micros: number): void {
    const { durations } = this;
    const last = durations.length - 1;
    if (this.continues(source, offset) && durations.items[last] + micros <= MAX_STEP_MICROS) {
      durations.items[last] += micros;
      return;
    }
    for (let left = micros; left > 0; left -= MAX_STEP_MICROS) {
      durations.push(Math.min(left, MAX_STEP_MICROS));
      for (let band = 0; band < this.bands; band++) this.conditions.push(source[offset + band]);
    }
  }

  finish(): Steps {
    return { durationsMicros: this.durations.trimmed(), conditions: this.conditions.trimmed() };
  }

  private continues(source: Uint8Array, offset: number): boolean {
    const start = this.conditions.length - this.bands;
    if (start < 0) return false;
    for (let band = 0; band < this.bands; band++) {
      if (this.conditions.items[start + band] !== source[offset + band]) return false;
    }
    return true;
  }
}
