import type { PanelBuilder as TimelineBuilder } from '@grafana/grafana-foundation-sdk/statetimeline';
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { graph, timeline } from './panels.js';
import { Queries } from './queries.js';

/** They are empty for a cell that has no promises. */
export function promisePanels(cell: string): (PanelBuilder | TimelineBuilder)[] {
  const queries = new Queries(cell);
  const byClass = (metric: string): string => queries.gauge(metric, 'class', 'promise');
  const bySlice = (metric: string): string => queries.gauge(metric, 'slice', 'promise');
  return [
    timeline(
      {
        title: 'Kept or broken',
        description: 'Rates and budgets are judged over 2 s of cell time, and shares over 1 s.',
        unit: 'none',
        queries: {
          '{{class}}{{slice}}: {{promise}}': queries.gauge(
            'promise_broken',
            'class',
            'slice',
            'promise',
          ),
        },
      },
      [
        { text: 'kept', color: 'green' },
        { text: 'broken', color: 'red' },
      ],
    ).height(6),
    graph({
      title: 'Promised and delivered rates',
      description:
        "Of the class's user that fared worst. One with less data than its guarantee gets less, and that is no break.",
      unit: 'bps',
      queries: {
        '{{class}}: {{promise}}': `8 * ${byClass('promised_bytes_per_second')}`,
        '{{class}}: delivered, against {{promise}}': `8 * ${byClass('promise_delivered_bytes_per_second')}`,
      },
    }),
    graph({
      title: 'On time',
      description:
        "The share of a class's data that left within its delay budget. 99% is promised.",
      unit: 'percentunit',
      queries: { '{{class}}': queries.gauge('promise_on_time_ratio', 'class') },
    }).max(1),
    graph({
      title: 'Promised and delivered shares',
      description: 'Of the bands that were not busy. A slice with too little data lends the rest.',
      unit: 'percentunit',
      queries: {
        '{{slice}}: {{promise}}': bySlice('promised_share_ratio'),
        '{{slice}}: delivered': queries.gauge('slice_share_ratio', 'slice'),
      },
    }).max(1),
  ];
}
