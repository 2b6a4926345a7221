import { PerformanceObserver, constants, monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { Gauge, Histogram, Registry } from './prom-client.js';

// These are the names of prom-client's default metrics, but not its collectors. Those count only
// the first of several collections in one turn, add the sampling period to the lag, and never stop.

/** A slot. A stall is seen if a sample falls due during it. */
const SAMPLE_EVERY_MS = 1;
const PAUSE_BUCKETS_SECONDS = [1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 1e-2, 0.1];

const COLLECTION_KINDS = new Map([
  [constants.NODE_PERFORMANCE_GC_MINOR, 'minor'],
  [constants.NODE_PERFORMANCE_GC_MAJOR, 'major'],
  [constants.NODE_PERFORMANCE_GC_INCREMENTAL, 'incremental'],
  [constants.NODE_PERFORMANCE_GC_WEAKCB, 'weakcb'],
]);

/** Why a slot is late when its decision was quick: the thread was doing something else. */
export class RuntimeMetrics {
  private readonly registry = new Registry();
  private readonly delays = monitorEventLoopDelay({ resolution: SAMPLE_EVERY_MS });
  private readonly turn = this.gauge(
    '',
    'How long one turn of the event loop took, at this scrape.',
  );
  private readonly lags = new Map(
    [50, 90, 99, 100].map((percent) => {
      const name = percent === 100 ? 'max' : `p${percent}`;
      const help = `How late the event loop was since the last scrape: the ${name}.`;
      return [percent, this.gauge(`_${name}`, help)];
    }),
  );
  private readonly pauses = new Histogram({
    name: 'nodejs_gc_duration_seconds',
    help: 'Pauses for garbage collection.',
    labelNames: ['kind'],
    buckets: PAUSE_BUCKETS_SECONDS,
    registers: [this.registry],
  });
  private readonly collections = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      const { kind } = (entry as unknown as { detail: { kind: number } }).detail;
      this.pauses.observe({ kind: COLLECTION_KINDS.get(kind) ?? 'minor' }, entry.duration / 1000);
    }
  });

  start(): void {
    for (const kind of COLLECTION_KINDS.values()) this.pauses.zero({ kind });
    this.delays.enable();
    this.collections.observe({ entryTypes: ['gc'] });
  }

  stop(): void {
    this.delays.disable();
    this.collections.disconnect();
  }

  async text(): Promise<string> {
    for (const [percent, gauge] of this.lags)
      gauge.set(Math.max(0, this.delays.percentile(percent) / 1e6 - SAMPLE_EVERY_MS) / 1000);
    this.delays.reset();
    const askedAt = performance.now();
    await setImmediate();
    this.turn.set((performance.now() - askedAt) / 1000);
    return this.registry.metrics();
  }

  private gauge(suffix: string, help: string): Gauge {
    const name = `nodejs_eventloop_lag${suffix}_seconds`;
    return new Gauge({ name, help, registers: [this.registry] });
  }
}
