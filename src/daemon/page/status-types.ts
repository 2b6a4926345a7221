// What the live page reads. It belongs to the page and may change with it.

import type { UserSnapshot } from '../../core/health/snapshot.js';
import type { PromiseWords } from '../../core/promises/ledger/wording.js';

export interface CellSummary {
  name: string;
  rule: string;
  /** The stability, or `full`. */
  verdict: string;
  offeredLoad: number;
  drift: number;
  queue: number;
  meanQueue: number;
  attached: number;
  backlogBits: number;
  deliveredBits: number;
  /** Null until a burst has ended. */
  meanBurstSeconds: number | null;
  advice: string | null;
}

export interface CellHistory {
  name: string;
  sampleSeconds: number;
  queue: number[];
  backlogMegabits: number[];
}

export interface ClassDetail {
  name: string;
  queue: number;
  known: boolean;
  /** `piIndex` is null where it is infinite. */
  conditions: { condition: number; rateBps: number; probability: number; piIndex: number | null }[];
}

export interface CellDetail {
  name: string;
  classes: ClassDetail[];
  /** In their latest windows. */
  promises: (PromiseWords & { state: 'kept' | 'broken' | 'no data'; brokenSeconds: number })[];
  attached: number;
  /** The busiest. */
  users: UserSnapshot[];
  /** The latest slot's. `index` is null where it is infinite. */
  grants: {
    user: number;
    condition: number;
    rateBps: number;
    index: number | null;
    band?: number;
  }[];
}

export type BridgeState =
  'waiting' | 'steering' | 'observing' | 'stopped' | 'late' | 'gone' | 'foreign';

export interface BridgeStatus {
  state: BridgeState;
  /** The share of the bytes lately planned that the radio sent so. Null if none were. */
  followed: number | null;
}

export interface Status {
  bridge?: BridgeStatus;
  cells: CellSummary[];
  histories: CellHistory[];
  detail: CellDetail | null;
}
