import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { graph } from './panels.js';
import { CELL_LEGEND, type Queries } from './queries.js';

/** The panels that read the same for one cell and for many. */
export function sharedPanels(
  queries: Queries,
): Record<'meanQueue' | 'load' | 'drift' | 'backlog' | 'attached' | 'wait', PanelBuilder> {
  const perCell = (
    title: string,
    unit: string,
    query: string,
    description: string,
    limit?: number,
  ): PanelBuilder => graph({ title, unit, description, queries: { [CELL_LEGEND]: query } }, limit);
  return {
    meanQueue: perCell(
      'Mean queue',
      'short',
      queries.perSlot('user_slots_total'),
      'Waiting users, averaged over every slot and not only over the scrapes.',
    ),
    load: perCell(
      'Offered load',
      'none',
      queries.gauge('offered_load'),
      'Work that arrives over what the cell can carry. From 1 up no rule is stable; below 1 PI is.',
      1,
    ),
    drift: perCell(
      'Queue drift',
      'suffix: users/s',
      queries.gauge('queue_drift'),
      'Growth of the queue over the last minute of cell time. It stays above 0 when the queue diverges.',
    ),
    backlog: perCell(
      'Backlog',
      'decbytes',
      queries.gauge('backlog_bytes'),
      'What is queued. It climbs in an unstable cell, and stays level in a full one. It is 0 if the client tells neither sizes nor backlogs.',
    ),
    attached: perCell(
      'Attached users',
      'short',
      queries.gauge('attached_users'),
      'Users in the cell, waiting or idle.',
    ),
    wait: perCell(
      'Longest wait',
      's',
      queries.gauge('longest_wait_seconds'),
      'The longest that a waiting user has now gone unserved. Configure max_wait_seconds to bound it.',
    ),
  };
}

/** Why a slot is late when its decision was quick. `daemons` selects their `pisched_cells`. */
export function stallPanels(daemons: string): PanelBuilder[] {
  // Other Node programs have metrics of the same names.
  const ours = (query: string): string => `${query} and on (job, instance) ${daemons}`;
  const pauses =
    'sum by (job, instance, le) (rate(nodejs_gc_duration_seconds_bucket[$__rate_interval]))';
  return [
    graph({
      title: 'Event-loop lag',
      description:
        "How long a report may have waited for the daemon's one thread: behind other cells, a garbage collection, or another process on its core.",
      unit: 's',
      queries: {
        'worst, {{instance}}': ours(
          'max_over_time(nodejs_eventloop_lag_max_seconds[$__rate_interval])',
        ),
        'p99, {{instance}}': ours('nodejs_eventloop_lag_p99_seconds'),
      },
    }),
    graph({
      title: 'Garbage-collection pauses',
      description: 'The 99th percentile. Lag that is not matched here has another cause.',
      unit: 's',
      queries: { '{{instance}}': ours(`histogram_quantile(0.99, ${pauses})`) },
    }),
  ];
}
