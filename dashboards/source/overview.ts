import type { DashboardBuilder } from '@grafana/grafana-foundation-sdk/dashboard';
import { allOf, emptyDashboard, labelVariable } from './frame.js';
import { figure, graph, verdicts } from './panels.js';
import { CELL_LEGEND, Queries } from './queries.js';
import { sharedPanels, stallPanels } from './shared-panels.js';

const CELLS = 'cell=~"$cell"';

export function overviewDashboard(): DashboardBuilder {
  const queries = new Queries(CELLS);
  const { meanQueue, load, drift, backlog, attached, wait } = sharedPanels(queries);
  const count = (
    title: string,
    query: string,
    description: string,
    limit?: number,
  ): ReturnType<typeof figure> =>
    figure({ title, description, unit: 'short', queries: { [title]: query } }, limit);
  const panels = [
    count('Open cells', 'sum(pisched_cells)', 'Cells with a connection, over all daemons.'),
    count(
      'Unstable cells',
      `sum(pisched_stability{${CELLS}, state="unstable"})`,
      'Cells whose queue or backlog is diverging.',
      1,
    ),
    count(
      'Full cells',
      `sum(pisched_full{${CELLS}})`,
      'Cells that never idle while their backlog stays level: overload that TCP or a buffer holds back.',
      1,
    ),
    count(
      'Highest load',
      `max(pisched_offered_load{${CELLS}})`,
      'The offered load of the busiest cell.',
      0.95,
    ),
    count(
      'Users waiting',
      `sum(pisched_queue_length{${CELLS}})`,
      'Over the chosen cells, at the last scrape.',
    ),
    count('Users attached', `sum(pisched_attached_users{${CELLS}})`, 'Waiting or idle.'),
    verdicts(CELLS).height(6),
    meanQueue,
    load,
    drift,
    backlog,
    attached,
    graph({
      title: 'Throughput',
      description: 'Bits delivered per second of cell time.',
      unit: 'bps',
      queries: { [CELL_LEGEND]: queries.bitRate('delivered_bytes_total') },
    }),
    wait,
    graph({
      title: 'Burst time',
      description:
        'The 95th percentile of the cell time for which a user had a backlog. A flow is one burst.',
      unit: 's',
      queries: { [CELL_LEGEND]: queries.quantile(0.95, 'burst_duration_seconds') },
    }),
    graph({
      title: 'Slot overruns',
      description: 'The share of decisions that took longer than their slot.',
      unit: 'percentunit',
      queries: { [CELL_LEGEND]: queries.perSlot('slot_overruns_total') },
    }),
    graph({
      title: 'Rejected messages',
      description: "Messages answered with an error. The daemon's log gives the causes.",
      unit: 'suffix:/s',
      queries: { [CELL_LEGEND]: queries.rate('rejected_messages_total') },
    }),
    graph({
      title: 'Denied requests',
      description: 'Connections, frames and HTTP requests that were turned away, over all daemons.',
      unit: 'suffix:/s',
      queries: {
        '{{reason}}': 'sum by (reason) (rate(pisched_denied_requests_total[$__rate_interval]))',
      },
    }),
    graph({
      title: 'Daemon CPU',
      description:
        'One thread schedules all the cells of a daemon, so add a daemon well before 100%.',
      unit: 'percentunit',
      queries: {
        '{{instance}}': 'rate(process_cpu_seconds_total[$__rate_interval]) and pisched_cells',
      },
    }),
    ...stallPanels('pisched_cells'),
  ];
  const board = emptyDashboard('pisched-overview', 'pisched: all cells');
  board.withVariable(allOf(labelVariable('cell', 'pisched_slots_total')).allValue('.*'));
  for (const panel of panels) board.withPanel(panel);
  return board;
}
