import { move } from 'piscina';
import { type Metric, Registry } from 'prom-client';
import type { Histogram } from '../../core/histogram.js';
import {
  CELL_COUNTERS,
  CELL_GAUGES,
  CELL_HISTOGRAMS,
  DAEMON_FAMILIES,
  type Family,
  type Labels,
  type Samples,
} from './families.js';
import type { CellSnapshot, DaemonTotals } from './snapshot.js';

// This module runs in a worker thread, since rendering a scrape would cost the cells many slots.

interface Value {
  labels: Labels;
  value: number;
  metricName?: string;
}

function plainValues(samples: Samples, shared: Labels): Value[] {
  if (typeof samples === 'number') return [{ labels: shared, value: samples }];
  return samples.map(([labels, value]) => ({ labels: { ...shared, ...labels }, value }));
}

function histogramValues(
  name: string,
  { bounds, counts, sum }: Histogram,
  labels: Labels,
): Value[] {
  let total = 0;
  const buckets = counts.map((count, at) => ({
    metricName: `${name}_bucket`,
    labels: { ...labels, le: bounds[at] ?? '+Inf' },
    value: (total += count),
  }));
  return [
    ...buckets,
    { metricName: `${name}_sum`, labels, value: sum },
    { metricName: `${name}_count`, labels, value: total },
  ];
}

export interface RenderTask {
  daemon: DaemonTotals;
  /** Each a `CellSnapshot` in JSON: a string crosses threads far more cheaply than an object. */
  cells: string[];
}

export default async function renderMetrics(task: RenderTask): Promise<unknown> {
  const registry = new Registry();
  // The numbers are already counted, so each family is a ready-made answer to the registry's `get`.
  const register = (name: string, help: string, type: string, values: Value[]): void =>
    registry.registerMetric({
      name,
      get: () => ({ name, help, type, values }),
    } as unknown as Metric);
  const registerPlain = <Source extends object>(
    families: Family<Source>[],
    sources: Source[],
  ): void => {
    for (const [name, help, read] of families) {
      const values = sources.flatMap((source) =>
        plainValues(read(source), 'cell' in source ? { cell: String(source.cell) } : {}),
      );
      register(name, help, name.endsWith('_total') ? 'counter' : 'gauge', values);
    }
  };

  const cells = task.cells.map((json) => JSON.parse(json) as CellSnapshot);
  const counters = cells.map((cell) => cell.counters);
  registerPlain(
    CELL_GAUGES,
    cells.flatMap((cell) => cell.gauges ?? []),
  );
  registerPlain(CELL_COUNTERS, counters);
  for (const [name, help, read] of CELL_HISTOGRAMS) {
    const values = counters.flatMap((each) =>
      histogramValues(name, read(each), { cell: each.cell }),
    );
    register(name, help, 'histogram', values);
  }
  registerPlain(DAEMON_FAMILIES, [task.daemon]);
  return move(new TextEncoder().encode(await registry.metrics()));
}
