import { createHistogram, observe } from '../core/health/histogram.js';
import { Refusal } from '../core/input-error.js';
import { REFUSAL_REASONS } from '../wire/convert.js';
import type { Exchange } from './exchange.js';

const DECISION_BUCKETS_SECONDS = [
  5e-6, 1e-5, 2.5e-5, 5e-5, 1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 1e-2, 0.1,
];

const RULE_FAILED = 'rule_failed';

/** What the daemon counts about a cell, beyond the core's own totals. Plain numbers, for speed. */
export class ExchangeTotals {
  readonly decisionSeconds = createHistogram(DECISION_BUCKETS_SECONDS);
  readonly rejected = Object.fromEntries(
    [...REFUSAL_REASONS, RULE_FAILED].map((reason) => [reason, 0]),
  );
  overruns = 0;
  unrecordedSlots = 0;
  recordingFailures = 0;
}

export function count(totals: ExchangeTotals, exchange: Exchange, slotSeconds: number): void {
  const { decision, refusal, startedAt, answeredAt } = exchange;
  if (refusal) totals.rejected[refusal instanceof Refusal ? refusal.reason : RULE_FAILED]++;
  if (!decision) return;
  const seconds = (answeredAt - startedAt) / 1000;
  observe(totals.decisionSeconds, seconds);
  if (seconds > slotSeconds) totals.overruns++;
}
