import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { graph } from './panels.js';
import type { Queries } from './queries.js';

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
  ): PanelBuilder => graph({ title, unit, description, queries: { '{{cell}}': query } }, limit);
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
