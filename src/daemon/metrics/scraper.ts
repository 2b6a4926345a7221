import { Piscina } from 'piscina';
import { builtFile } from '../../files/package-files.js';
import type { Cells } from '../cells.js';
import { mapGently } from '../gently.js';
import type { RenderTask } from './render.js';
import { type CellSnapshot, countersOf, gaugesOf } from './snapshot.js';

export const METRICS_CONTENT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

/** Produces /metrics while taking as little as it can from the thread that schedules. */
export class Scraper {
  private readonly renderer = new Piscina<RenderTask, Uint8Array>({
    filename: builtFile('daemon/metrics/render.js'),
    minThreads: 1,
    maxThreads: 1,
    idleTimeout: Infinity,
    niceIncrement: 10,
    recordTiming: false,
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  private running: Promise<unknown> = Promise.resolve();
  private queued: Promise<Uint8Array> | undefined;

  constructor(
    private readonly cells: Cells,
    private readonly denied: Record<string, number>,
  ) {}

  /** Scrapes that arrive during one rendering share the next, so each is fresh and none piles up. */
  scrape(): Promise<Uint8Array> {
    if (!this.queued) {
      this.queued = this.running.then(() => {
        this.queued = undefined;
        return this.render();
      });
      this.running = this.queued.catch(() => undefined);
    }
    return this.queued;
  }

  close(): Promise<void> {
    return this.renderer.destroy();
  }

  private async render(): Promise<Uint8Array> {
    const toJson = (snapshot: CellSnapshot): string => JSON.stringify(snapshot);
    // Both lists are taken at once, so a cell that closes meanwhile is in exactly one.
    const [open, closed] = [[...this.cells.open], this.cells.closedCounters()];
    const cells = [
      ...(await mapGently(open, ([name, { telemetry }]) =>
        toJson({ counters: countersOf(name, telemetry), gauges: gaugesOf(name, telemetry) }),
      )),
      ...(await mapGently(closed, (counters) => toJson({ counters }))),
    ];
    const { user, system } = process.cpuUsage();
    const daemon = {
      cells: open.length,
      denied: this.denied,
      residentBytes: process.memoryUsage.rss(),
      cpuSeconds: (user + system) / 1e6,
      startedAtSeconds: Math.round(performance.timeOrigin / 1000),
    };
    return this.renderer.run({ daemon, cells });
  }
}
