import { type Histogram, copyOf, createHistogram, observe } from '../core/health/histogram.js';
import type { CellSnapshot } from '../core/health/snapshot.js';
import { Refusal } from '../core/input-error.js';
import type { Grant } from '../core/messages.js';
import { REFUSAL_REASONS } from '../wire/convert.js';
import type { Exchange, Session } from './session.js';

const DECISION_BUCKETS_SECONDS = [
  5e-6, 1e-5, 2.5e-5, 5e-5, 1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 1e-2, 0.1,
];

const RULE_FAILED = 'rule_failed';

/** What the daemon counts about a cell, beyond the core's own totals. */
export interface ExchangeTotals {
  decisionSeconds: Histogram;
  rejected: Record<string, number>;
  overruns: number;
  unrecordedSlots: number;
  recordingFailures: number;
}

/** Counts in plain numbers, for speed. */
export class Telemetry {
  readonly decisionSeconds = createHistogram(DECISION_BUCKETS_SECONDS);
  readonly rejected = Object.fromEntries(
    [...REFUSAL_REASONS, RULE_FAILED].map((reason) => [reason, 0]),
  );
  overruns = 0;
  unrecordedSlots = 0;
  recordingFailures = 0;
  /** The latest slot's. */
  grants: readonly Grant[] = [];

  constructor(readonly session: Session) {}

  next({ decision, refusal, seconds }: Exchange): void {
    if (refusal) this.rejected[refusal instanceof Refusal ? refusal.reason : RULE_FAILED]++;
    if (!decision) return;
    observe(this.decisionSeconds, seconds);
    if (seconds > this.session.config.slotSeconds) this.overruns++;
    this.grants = decision.grants;
  }

  snapshot(mostUsers = 0): CellSnapshot & ExchangeTotals {
    const { overruns, unrecordedSlots, recordingFailures } = this;
    return {
      ...this.session.snapshot(mostUsers),
      decisionSeconds: copyOf(this.decisionSeconds),
      rejected: { ...this.rejected },
      overruns,
      unrecordedSlots,
      recordingFailures,
    };
  }
}
