import { type Metric, Registry } from 'prom-client';
import type { Histogram } from '../../core/health/histogram.js';
import type { Turns } from '../turns.js';
import {
  CELL_COUNTERS,
  CELL_GAUGES,
  CELL_HISTOGRAMS,
  DAEMON_FAMILIES,
  type Family,
  type Labels,
  type Samples,
  labelled,
} from './families.js';
import type { Snapshot } from './snapshot.js';

export const METRICS_CONTENT_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

/** prom-client renders about this many in one turn. All at once, they would cost the cells many slots. */
const SERIES_PER_PIECE = 32;
const HELP_AND_TYPE = /^.*\n.*\n?/;

interface Series {
  labels: Labels;
  value: number;
  metricName?: string;
}

function plainSeries(samples: Samples, shared: Labels): Series[] {
  return labelled(samples, shared).map(([labels, value]) => ({ labels, value }));
}

function histogramSeries(
  { bounds, counts, sum }: Histogram,
  labels: Labels,
  name: string,
): Series[] {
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

/** Gives a function that renders a few series of one family, with its two header lines. */
function familyRenderer(
  name: string,
  help: string,
  type: string,
): (series: Series[]) => Promise<string> {
  const registry = new Registry();
  let values: Series[] = [];
  // The numbers are counted already, so the metric is no more than an answer to the registry's `get`.
  registry.registerMetric({ name, get: () => ({ name, help, type, values }) } as unknown as Metric);
  return (series) => {
    values = series;
    return registry.getSingleMetricAsString(name);
  };
}

export async function renderMetrics(
  { open, closed, daemon }: Snapshot,
  turns: Turns,
  moreFamilies: Family<unknown>[] = [],
): Promise<Buffer> {
  const pieces: Buffer[] = [];
  async function add<Source extends object, Value>(
    families: Family<Source, Value>[],
    sources: readonly Source[],
    toSeries: (value: Value, labels: Labels, name: string) => Series[],
    type?: string,
  ): Promise<void> {
    for (const [name, help, read] of families) {
      const render = familyRenderer(
        name,
        help,
        type ?? (name.endsWith('_total') ? 'counter' : 'gauge'),
      );
      pieces.push(Buffer.from(`${await render([])}\n`));
      let pending: Series[] = [];
      for (const [at, source] of sources.entries()) {
        pending = pending.concat(
          toSeries(read(source), 'cell' in source ? { cell: String(source.cell) } : {}, name),
        );
        while (pending.length >= (at === sources.length - 1 ? 1 : SERIES_PER_PIECE)) {
          await turns.next();
          const text = await render(pending.splice(0, SERIES_PER_PIECE));
          pieces.push(Buffer.from(`${text.replace(HELP_AND_TYPE, '')}\n`));
        }
      }
    }
  }
  const counters = [...open, ...closed];
  await add(CELL_GAUGES, open, plainSeries);
  await add(CELL_COUNTERS, counters, plainSeries);
  await add(CELL_HISTOGRAMS, counters, histogramSeries, 'histogram');
  await add([...DAEMON_FAMILIES, ...moreFamilies], [daemon], plainSeries);
  return Buffer.concat(pieces);
}
