import type { CellConfig } from '../config/options.js';
import type { PromiseReport } from '../promises/ledger/entry.js';
import type { Histogram } from './histogram.js';
import type { Stability } from './stability.js';

export interface ClassTotals {
  /** Waiting or idle. */
  attachedUsers: number;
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
  /** Of the users whose backlog or size is known. */
  backlogBits: number;
}

export interface UserSnapshot {
  user: number;
  className: string;
  waiting: boolean;
  /** The median over the bands. Null before the first report. */
  condition: number | null;
  /** Null if the client has not told it. */
  backlogBits: number | null;
  /** Over the last few seconds. */
  throughputBps: number;
  waitSeconds: number;
  /** As the rule sees it. */
  q: readonly number[];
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
  deliveredBits: number;
  flowSeconds: Histogram;
  burstSeconds: Histogram;
  attachedUsers: number;
  backlogBits: number;
  queueLength: number;
  /** Over all slots so far. */
  meanQueue: number;
  /** The longest that a waiting user has now gone unserved. */
  longestWaitSeconds: number;
  offeredLoad: number;
  stability: Stability;
  /** It has had no room for a while, and yet is not unstable. */
  full: boolean;
  driftPerSecond: number;
  /** The mean queue and the backlog in each of the latest samples, oldest first. */
  history: { sampleSeconds: number; queue: number[]; backlogBits: number[] };
  classes: ClassSnapshot[];
  promises: PromiseReport[];
  /** As many of the busiest as were asked for. */
  users: UserSnapshot[];
}
