import { sum } from '../core/arithmetic.js';
import { Cell } from '../core/cell.js';
import type { CellOptions } from '../core/config/options.js';
import {
  FAIR_BY_GRANTS_REVISION,
  IDLE_WHEN_COVERED_REVISION,
  LEARNER_REVISION,
  PI_FAIR_REVISION,
  SEVERAL_BANDS_REVISION,
} from '../core/config/revision.js';
import { InputError, Refusal, quote } from '../core/input-error.js';
import { HIGHEST_LIMITS } from '../core/config/limits.js';
import type { Decision, Grant, SlotReport } from '../core/messages.js';
import { type PromiseResult, overWholeRun } from '../core/promises/ledger/entry.js';
import { createRule, originOf } from '../core/rules/registry.js';
import type { RecordedSlot } from '../core/recorded-slot.js';
import type { Recording } from './reader.js';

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
  longestWaitSeconds: number;
  promises: PromiseResult[];
  differingSlots: number;
  firstDifferences: ReplayedSlot[];
  /** Set if the first difference comes from a known change since the recording was made. */
  reason: string | undefined;
}

export interface ReplayHooks {
  slots?: number;
  /** Decides in place of the local cell, which still counts the users. */
  decide?: (report: SlotReport) => Promise<Decision>;
  onSlot?: (slot: ReplayedSlot) => Promise<unknown> | undefined;
}

const DIFFERENCES_KEPT = 10;
const WAITS_EVERY_SLOTS = 256;

export function sameChoice(a: readonly Grant[], b: readonly Grant[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ user, band }, at) => user === b[at].user && band === b[at].band)
  );
}

/** `differsHere` is of the local cell, which keeps to the recording's revision where it can. */
function reasonToDiffer(
  { coreRevision: revision, plugin }: Recording,
  cell: Cell,
  differsHere: boolean,
): string | undefined {
  const { config, classes } = cell.snapshot();
  if (plugin && plugin.sha256 !== originOf(config.rule)?.sha256)
    return `the plugin is not the same file as the ${quote(plugin.file)} that recorded this`;
  if (revision < PI_FAIR_REVISION && config.rule === 'pi-fair')
    return 'an older release recorded this, and pi-fair now reads the backlog: it serves small packets at once, and tells piled-up downloads from bulk ones';
  const learns = classes.some(({ known, arrivals }) => !known && arrivals > 0);
  if (revision < LEARNER_REVISION && learns && !createRule(config).ignoresQ)
    return 'an older release recorded this, and this one has a newer learner of q';
  if (revision < IDLE_WHEN_COVERED_REVISION && !differsHere)
    return 'an older release recorded this, and a daemon now stops serving a backlog that it has granted in full';
  if (revision < SEVERAL_BANDS_REVISION && config.sharedMcs && !differsHere)
    return 'an older release recorded this, and a daemon now offers several bands at once under a shared MCS';
  if (revision < FAIR_BY_GRANTS_REVISION && (config.rule === 'pf' || plugin) && !differsHere)
    return "an older release recorded this, and a daemon now averages a user's grants, not its deliveries";
  return undefined;
}

/** Feeds the recorded reports to a new cell, and compares whom it serves with whom the daemon did. */
export async function replayRecording(
  recording: Recording,
  options: CellOptions,
  { slots = Infinity, decide, onSlot }: ReplayHooks = {},
): Promise<ReplaySummary> {
  const cell = new Cell(options, HIGHEST_LIMITS, recording.coreRevision);
  const firstDifferences: ReplayedSlot[] = [];
  let differingSlots = 0;
  let reason: string | undefined;
  let position = 0;
  let longestWaitSeconds = 0;
  for await (const { report, decision } of recording.slots) {
    let replayed: Decision;
    try {
      replayed = cell.step(report);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new InputError(`the report at position ${position} is refused: ${error.message}`);
    }
    const differsHere = !sameChoice(decision.grants, replayed.grants);
    if (decide) replayed = await decide(report);
    const differs = decide ? !sameChoice(decision.grants, replayed.grants) : differsHere;
    const slot = { position, report, decision, replayed, differs };
    if (differs && differingSlots === 0) reason = reasonToDiffer(recording, cell, differsHere);
    if (differs && differingSlots++ < DIFFERENCES_KEPT) firstDifferences.push(slot);
    if (position % WAITS_EVERY_SLOTS === 0)
      longestWaitSeconds = Math.max(longestWaitSeconds, cell.snapshot().longestWaitSeconds);
    await onSlot?.(slot);
    if (++position >= slots) break;
  }
  const { classes, meanQueue, promises } = cell.snapshot();
  return {
    slots: position,
    meanUsers: meanQueue,
    completed: sum(classes.map((each) => each.departures)),
    longestWaitSeconds,
    promises: promises.map(overWholeRun),
    differingSlots,
    firstDifferences,
    reason,
  };
}
