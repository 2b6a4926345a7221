import { normalized, sum } from '../../core/arithmetic.js';
import { CONDITIONS, MICROS_PER_SECOND, MISSING, type TraceUser } from '../trace.js';

export interface ChannelCursor {
  /** Writes the slot's condition in each band and moves on. False: no report, nothing written. */
  next(out: Uint8Array): boolean;
}

function firstSlotFrom(micros: number, slotSeconds: number): number {
  return Math.max(0, Math.ceil(micros / (slotSeconds * MICROS_PER_SECOND) - 0.5));
}

function startMicrosOf(user: TraceUser): number {
  return Math.round(user.startSeconds * MICROS_PER_SECOND);
}

/** The slot after the user's last, among the users recorded together. */
export function endSlotOf(user: TraceUser, slotSeconds: number): number {
  const start = startMicrosOf(user);
  const end = start + sum(user.steps.durationsMicros);
  return Math.max(firstSlotFrom(start, slotSeconds) + 1, firstSlotFrom(end, slotSeconds));
}

/**
 * A user's channel at a slot length. A slot takes the condition in force at its middle.
 * `skip` cuts gaps and missing stretches out; `keep` leaves them as slots with no report.
 */
export class SlottedChannel {
  /** The length of one lap; at least 1. */
  readonly slots: number;
  /** With `keep`, where the first slot falls among the users recorded together; else 0. */
  readonly startSlot: number;
  private readonly bands: number;
  /** Runs of slots with the same conditions: the slot after each, and its `bands` conditions. */
  private readonly ends: Float64Array;
  private readonly conditions: Uint8Array;

  constructor(user: TraceUser, slotSeconds: number, gaps: 'keep' | 'skip') {
    const { bands } = user;
    const { durationsMicros, conditions: stepConditions } = user.steps;
    let micros = gaps === 'keep' ? startMicrosOf(user) : 0;
    this.startSlot = firstSlotFrom(micros, slotSeconds);

    const ends = new Float64Array(durationsMicros.length);
    const conditions = new Uint8Array(stepConditions.length);
    let runs = 0;
    let slots = 0;
    let reported = false;
    for (let step = 0; step < durationsMicros.length; step++) {
      const missing = stepConditions[step * bands] === MISSING;
      if (missing && gaps === 'skip') continue;
      micros += durationsMicros[step];
      const end = firstSlotFrom(micros, slotSeconds) - this.startSlot;
      if (end === slots) continue;
      for (let band = 0; band < bands; band++) {
        conditions[runs * bands + band] = stepConditions[step * bands + band];
      }
      ends[runs++] = slots = end;
      reported ||= !missing;
    }
    if (!reported) {
      // No report lasts to the middle of a slot. The first one stands for the whole lap.
      const first = stepConditions.findIndex((condition) => condition !== MISSING);
      conditions.set(stepConditions.subarray(first, first + bands));
      ends[0] = slots = Math.max(slots, 1);
      runs = 1;
    }
    this.slots = slots;
    this.bands = bands;
    this.ends = ends.subarray(0, runs);
    this.conditions = conditions.subarray(0, runs * bands);
  }

  /** The share of each condition among the slots and bands that have a report. */
  probabilities(): number[] {
    const counts = new Array<number>(CONDITIONS).fill(0);
    this.conditions.forEach((condition, index) => {
      const run = Math.floor(index / this.bands);
      if (condition !== MISSING)
        counts[condition] += this.ends[run] - (run ? this.ends[run - 1] : 0);
    });
    return normalized(counts);
  }

  /** Reads from `slot` on, and starts again after each lap. */
  cursor(slot: number): ChannelCursor {
    const inLap = ((slot % this.slots) + this.slots) % this.slots;
    return new RunCursor(this.ends, this.conditions, this.bands, inLap);
  }
}

class RunCursor implements ChannelCursor {
  private run = 0;
  private slotsLeft: number;

  constructor(
    private readonly ends: Float64Array,
    private readonly conditions: Uint8Array,
    private readonly bands: number,
    slot: number,
  ) {
    for (let last = ends.length - 1; this.run < last;) {
      const middle = (this.run + last) >>> 1;
      if (ends[middle] > slot) last = middle;
      else this.run = middle + 1;
    }
    this.slotsLeft = ends[this.run] - slot;
  }

  next(out: Uint8Array): boolean {
    const { ends, conditions, bands } = this;
    if (this.slotsLeft <= 0) {
      const run = (this.run = this.run + 1 === ends.length ? 0 : this.run + 1);
      this.slotsLeft = run === 0 ? ends[0] : ends[run] - ends[run - 1];
    }
    this.slotsLeft--;
    const offset = this.run * bands;
    if (conditions[offset] === MISSING) return false;
    for (let band = 0; band < bands; band++) out[band] = conditions[offset + band];
    return true;
  }
}
