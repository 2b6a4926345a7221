import type { CellSnapshot } from '../../core/health/snapshot.js';
import type { ExchangeTotals } from '../telemetry.js';

/** One cell at one moment, so that its series agree though a scrape takes many turns. */
export interface ScrapedCell extends CellSnapshot, ExchangeTotals {
  cell: string;
}

export interface DaemonTotals {
  cells: number;
  denied: Record<string, number>;
  residentBytes: number;
  cpuSeconds: number;
  startedAtSeconds: number;
}
