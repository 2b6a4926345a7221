import type { Cells } from '../cells.js';
import { Turns } from '../turns.js';
import { CellText } from './cell-text.js';
import { daemonText } from './daemon-text.js';
import { DAEMON_FAMILIES } from './families.js';
import type { Family } from './family.js';
import type { RuntimeMetrics } from './runtime.js';

/** Produces /metrics in short turns, so that no decision waits for a whole scrape. */
export class Scraper {
  private running: Promise<unknown> = Promise.resolve();
  private queued: Promise<Uint8Array[]> | undefined;

  constructor(
    private readonly cells: Cells,
    private readonly denied: Record<string, number>,
    private readonly runtime: RuntimeMetrics,
    private readonly usersPerCell: number,
    private readonly moreFamilies: Family<unknown>[],
  ) {}

  /** Scrapes that arrive during one rendering share the next, so each is fresh and none piles up. */
  scrape(): Promise<Uint8Array[]> {
    if (!this.queued) {
      this.queued = this.running.then(() => {
        this.queued = undefined;
        return this.render();
      });
      this.running = this.queued.catch(() => undefined);
    }
    return this.queued;
  }

  private async render(): Promise<Uint8Array[]> {
    const turns = new Turns();
    // Both lists are taken at once, so a cell that closes meanwhile is in exactly one.
    const [open, closed] = [[...this.cells.open.values()], this.cells.closedCounters()];
    const text = new CellText();
    for (const cell of open) {
      await turns.next();
      await text.add(cell.snapshot(this.usersPerCell), true, turns);
    }
    for (const counters of closed) {
      await turns.next();
      await text.add(counters, false, turns);
    }
    await turns.next();
    const { user, system } = process.cpuUsage();
    const daemon = {
      cells: open.length,
      denied: this.denied,
      residentBytes: process.memoryUsage.rss(),
      cpuSeconds: (user + system) / 1e6,
      startedAtSeconds: Math.round(performance.timeOrigin / 1000),
    };
    const own = await daemonText([...DAEMON_FAMILIES, ...this.moreFamilies], daemon);
    await turns.next();
    return [...text.pieces(), Buffer.from(own + (await this.runtime.text()))];
  }
}
