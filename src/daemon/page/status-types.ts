// What the live page reads. It belongs to the page and may change with it.

export interface CellSummary {
  name: string;
  rule: string;
  stability: string;
  offeredLoad: number;
  drift: number;
  queue: number;
  meanQueue: number;
}

export interface CellHistory {
  name: string;
  sampleSeconds: number;
  queue: number[];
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
  /** The latest slot's. `index` is null where it is infinite. */
  grants: {
    user: number;
    condition: number;
    rateBps: number;
    index: number | null;
    band?: number;
  }[];
}

export interface Status {
  cells: CellSummary[];
  histories: CellHistory[];
  detail: CellDetail | null;
}
