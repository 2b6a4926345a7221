import { sum } from '../core/arithmetic.js';
import { Cell } from '../core/cell.js';
import type { CellOptions } from '../core/config/options.js';
import { InputError, Refusal } from '../core/input-error.js';
import { HIGHEST_LIMITS } from '../core/config/limits.js';
import type { Decision, Grant, SlotReport } from '../core/messages.js';
import type { RecordedSlot, Recording } from './reader.js';

export interface ReplayedSlot extends RecordedSlot {
  /** Counted from 0. Unlike the report's own `slot`, it never wraps. */
  position: number;
  replayed: Decision;
  differs: boolean;
}

export interface ReplaySummary {
  slots: number;
  meanUsers: number;
  completed: number;
  differingSlots: number;
  firstDifferences: ReplayedSlot[];
}

export interface ReplayHooks {
  slots?: number;
  /** Decides in place of the local cell, which still counts the users. */
  decide?: (report: SlotReport) => Promise<Decision>;
  onSlot?: (slot: ReplayedSlot) => Promise<unknown> | undefined;
}

const DIFFERENCES_KEPT = 10;

function sameChoice(a: readonly Grant[], b: readonly Grant[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ user, band }, at) => user === b[at].user && band === b[at].band)
  );
}

/** Feeds the recorded reports to a new cell, and compares whom it serves with whom the daemon did. */
export async function replayRecording(
  recording: Recording,
  options: CellOptions,
  { slots = Infinity, decide, onSlot }: ReplayHooks = {},
): Promise<ReplaySummary> {
  const cell = new Cell(options, HIGHEST_LIMITS);
  const firstDifferences: ReplayedSlot[] = [];
  let differingSlots = 0;
  let position = 0;
  for await (const { report, decision } of recording.slots) {
    let replayed: Decision;
    try {
      replayed = cell.step(report);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new InputError(`the report at position ${position} is refused: ${error.message}`);
    }
    if (decide) replayed = await decide(report);
    const differs = !sameChoice(decision.grants, replayed.grants);
    const slot = { position, report, decision, replayed, differs };
    if (differs && differingSlots++ < DIFFERENCES_KEPT) firstDifferences.push(slot);
    await onSlot?.(slot);
    if (++position >= slots) break;
  }
  const { classes, meanQueue } = cell.snapshot();
  return {
    slots: position,
    meanUsers: meanQueue,
    completed: sum(classes.map((each) => each.departures)),
    differingSlots,
    firstDifferences,
  };
}
