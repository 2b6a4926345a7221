import type { CellConfig } from '../config/options.js';
import type { Histogram } from './histogram.js';
import type { Stability } from './stability.js';

export interface ClassTotals {
  queueLength: number;
  /** `queueLength`, summed over slots. */
  userSlots: number;
  arrivals: number;
  departures: number;
}

export interface ClassSnapshot extends ClassTotals {
  name: string;
  /** As given or as learned so far. All zeros before any report. */
  q: readonly number[];
  known: boolean;
}

/** A cell at one moment, as plain data that later slots leave alone. It is all that outsiders see. */
export interface CellSnapshot {
  config: CellConfig;
  warnings: readonly string[];
  /** Reports applied so far: the cell's own clock. */
  slots: number;
  idleSlots: number;
  /** A slot with several bands counts by the share of them. */
  bestConditionSlots: number;
  grantedBits: number;
  expiredUsers: number;
  flowSeconds: Histogram;
  queueLength: number;
  /** Over all slots so far. */
  meanQueue: number;
  /** The longest that a waiting user has now gone unserved. */
  longestWaitSeconds: number;
  offeredLoad: number;
  stability: Stability;
  driftPerSecond: number;
  /** The mean queue in each of the latest samples, oldest first. */
  history: { sampleSeconds: number; queue: number[] };
  classes: ClassSnapshot[];
}
