import { createHistogram, observe } from '../core/health/histogram.js';
import type { RefusalReason } from '../core/input-error.js';
import type { Grant } from '../core/messages.js';
import { REFUSAL_REASONS } from '../wire/convert.js';
import type { ExchangeObserver } from './pipeline.js';
import type { Exchange, Session } from './session.js';

const DECISION_BUCKETS_SECONDS = [
  5e-6, 1e-5, 2.5e-5, 5e-5, 1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 1e-2, 0.1,
];

/** What the daemon counts about a cell, beyond the core's own totals. Plain numbers, for speed. */
export class Telemetry implements ExchangeObserver {
  readonly decisionSeconds = createHistogram(DECISION_BUCKETS_SECONDS);
  readonly rejected = Object.fromEntries(REFUSAL_REASONS.map((reason) => [reason, 0])) as Record<
    RefusalReason,
    number
  >;
  overruns = 0;
  unrecordedSlots = 0;
  recordingFailures = 0;
  /** The latest slot's. */
  grants: readonly Grant[] = [];

  constructor(readonly session: Session) {}

  next({ decision, refusal, seconds }: Exchange): void {
    if (refusal) this.rejected[refusal.reason]++;
    if (!decision) return;
    const { cell } = this.session;
    observe(this.decisionSeconds, seconds);
    if (seconds > cell.config.slotSeconds) this.overruns++;
    this.grants = decision.grants;
  }
}
