import type { Histogram } from '../../core/health/histogram.js';
import { longestWaitSeconds } from '../../core/rank-conditions.js';
import { ruleName } from '../../core/rules/registry.js';
import type { Stability } from '../../core/health/stability.js';
import type { Telemetry } from '../telemetry.js';

// Copies, so that a cell's series all tell of one moment, though a scrape takes many turns.

/** What outlives a cell for a last scrape. */
export interface CellCounters {
  cell: string;
  slots: number;
  idleSlots: number;
  bestConditionSlots: number;
  grantedBits: number;
  expiredUsers: number;
  overruns: number;
  unrecordedSlots: number;
  recordingFailures: number;
  rejected: Record<string, number>;
  decisionSeconds: Histogram;
  flowSeconds: Histogram;
  classes: { name: string; userSlots: number; arrivals: number; departures: number }[];
}

export interface CellGauges {
  cell: string;
  rule: string;
  slotSeconds: number;
  offeredLoad: number;
  drift: number;
  stability: Stability;
  longestWaitSeconds: number;
  classes: { name: string; queueLength: number; q: readonly number[] }[];
}

export interface DaemonTotals {
  cells: number;
  denied: Record<string, number>;
  residentBytes: number;
  cpuSeconds: number;
  startedAtSeconds: number;
}

export interface Snapshot {
  /** Of the open cells. */
  gauges: CellGauges[];
  /** Of those and the lately closed. */
  counters: CellCounters[];
  daemon: DaemonTotals;
}

function copyOf(histogram: Histogram): Histogram {
  return { ...histogram, counts: [...histogram.counts] };
}

export function countersOf(name: string, telemetry: Telemetry): CellCounters {
  const { cell } = telemetry.session;
  const { idleSlots, bestConditionSlots, grantedBits } = cell.allocator;
  const { overruns, unrecordedSlots, recordingFailures, rejected, decisionSeconds } = telemetry;
  return {
    cell: name,
    slots: cell.slots,
    idleSlots,
    bestConditionSlots,
    grantedBits,
    expiredUsers: cell.expiredUsers,
    overruns,
    unrecordedSlots,
    recordingFailures,
    rejected: { ...rejected },
    decisionSeconds: copyOf(decisionSeconds),
    flowSeconds: copyOf(cell.flowSeconds),
    classes: cell.roster.classes.map(({ name, userSlots, arrivals, departures }) => ({
      name,
      userSlots,
      arrivals,
      departures,
    })),
  };
}

export function gaugesOf(name: string, { session: { cell } }: Telemetry): CellGauges {
  return {
    cell: name,
    rule: ruleName(cell.config.rule),
    slotSeconds: cell.config.slotSeconds,
    offeredLoad: cell.offeredLoad.estimate(cell.slots),
    drift: cell.stability.driftPerSecond,
    stability: cell.stability.verdict,
    longestWaitSeconds: longestWaitSeconds(cell),
    classes: cell.roster.classes.map((userClass) => ({
      name: userClass.name,
      queueLength: userClass.queueLength,
      q: cell.distributionOf(userClass),
    })),
  };
}
