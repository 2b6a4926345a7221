import { type CellConfig, toSlots } from '../../config/options.js';

/** Promises are judged this often, each over its window. */
export const CHECK_SECONDS = 0.1;

export type PromiseKind =
  'guaranteed_rate' | 'max_rate' | 'delay_budget' | 'min_share' | 'max_share' | 'dedicated_share';

/** Rates are in bit/s. A budget is promised in seconds, and delivered as the share on time. Shares are from 0 to 1. */
export interface PromiseResult {
  of: 'class' | 'slice';
  name: string;
  promise: PromiseKind;
  promised: number;
  /** Null while there is nothing to judge. */
  delivered: number | null;
  /** Of the time in which there was. */
  keptShare: number | null;
}

/** A promise over the whole run, and in its latest window. */
export interface PromiseReport extends PromiseResult {
  brokenSeconds: number;
  latest: { promised: number; delivered: number | null; isBroken: boolean };
}

export function overWholeRun(report: PromiseReport): PromiseResult {
  const { of, name, promise, promised, delivered, keptShare } = report;
  return { of, name, promise, promised, delivered, keptShare };
}

export function checkSecondsOf({ slotSeconds }: CellConfig): number {
  return toSlots(CHECK_SECONDS, slotSeconds) * slotSeconds;
}

/** The verdicts on one promise. */
export class Entry {
  private latest: PromiseReport['latest'];
  private readonly sums = { checks: 0, broken: 0, promised: 0, delivered: 0 };

  constructor(
    private readonly about: Pick<PromiseResult, 'of' | 'name' | 'promise'>,
    promised: number,
    private readonly config: CellConfig,
  ) {
    this.latest = { promised, delivered: null, isBroken: false };
  }

  note(delivered: number | null, isBroken: boolean, promised = this.latest.promised): void {
    const { sums } = this;
    this.latest = { promised, delivered, isBroken };
    if (delivered === null) return;
    sums.checks++;
    sums.broken += +isBroken;
    // Running means keep a promise that never changes exact.
    sums.promised += (promised - sums.promised) / sums.checks;
    sums.delivered += (delivered - sums.delivered) / sums.checks;
  }

  report(): PromiseReport {
    const { checks, broken, promised, delivered } = this.sums;
    return {
      ...this.about,
      promised: checks > 0 ? promised : this.latest.promised,
      delivered: checks > 0 ? delivered : null,
      keptShare: checks > 0 ? 1 - broken / checks : null,
      brokenSeconds: broken * checkSecondsOf(this.config),
      latest: this.latest,
    };
  }
}

/** A total, and how much it has grown over a window of checks. */
export class Windowed {
  total = 0;
  private readonly marks = [0];
  private readonly checks: number;

  constructor(windowSeconds: number, config: CellConfig) {
    this.checks = toSlots(windowSeconds, checkSecondsOf(config));
  }

  /** How much of the window has gone by, up to 1. */
  get filled(): number {
    return (this.marks.length - 1) / this.checks;
  }

  /** Once in each check. */
  advance(): number {
    if (this.marks.push(this.total) > this.checks + 1) this.marks.shift();
    return this.total - this.marks[0];
  }
}
