import { type DashboardBuilder, RowBuilder } from '@grafana/grafana-foundation-sdk/dashboard';
import { bridgePanels } from './bridge-panels.js';
import { allOf, emptyDashboard, labelVariable } from './frame.js';
import { graph, heatMap, verdicts } from './panels.js';
import { promisePanels } from './promise-panels.js';
import { Queries } from './queries.js';
import { sharedPanels, stallPanels } from './shared-panels.js';

const CELL = 'cell="$cell", instance="$instance"';

export function cellDashboard(): DashboardBuilder {
  const queries = new Queries(CELL);
  const { meanQueue, load, drift, backlog, attached, wait } = sharedPanels(queries);
  const percentiles = (
    histogram: string,
    prefix: string,
    ...shares: number[]
  ): Record<string, string> =>
    Object.fromEntries(
      shares.map((share) => [`${prefix}p${100 * share}`, queries.quantile(share, histogram)]),
    );
  const panels = [
    verdicts(CELL).height(4),
    meanQueue,
    load,
    drift,
    backlog,
    attached,
    graph({
      title: 'Queue by class',
      description: 'The mean number of waiting users in each class.',
      unit: 'short',
      queries: { '{{class}}': queries.perSlot('user_slots_total', 'class') },
    }),
    graph({
      title: 'Burst and flow time',
      description:
        'Cell time for which a user had a backlog, and from its arrival to its departure. For flows the two agree.',
      unit: 's',
      queries: {
        ...percentiles('burst_duration_seconds', 'burst ', 0.5, 0.95, 0.99),
        ...percentiles('flow_duration_seconds', 'flow ', 0.5, 0.95, 0.99),
      },
    }),
    wait,
    graph({
      title: 'Throughput',
      description: 'Bits per second of cell time. The gap is padding, and blocks that failed.',
      unit: 'bps',
      queries: {
        delivered: queries.bitRate('delivered_bytes_total'),
        granted: queries.bitRate('granted_bytes_total'),
      },
    }),
    graph({
      title: 'Use of slots',
      description:
        'Near full load, a stable rule gives nearly every slot to a user in its best condition.',
      unit: 'percentunit',
      queries: {
        'best condition': queries.perSlot('best_condition_slots_total'),
        idle: queries.perSlot('idle_slots_total'),
      },
    }).max(1),
    graph({
      title: 'Arrivals, departures and bursts',
      description: 'Users that come and go, and bursts that end, per second.',
      unit: 'suffix:/s',
      queries: {
        arrivals: queries.rate('arrivals_total'),
        departures: queries.rate('departures_total'),
        bursts: queries.rate('burst_duration_seconds_count'),
      },
    }),
    graph({
      title: 'Decision latency',
      description:
        'Time in the daemon to decode, decide and encode, against the length of the slot.',
      unit: 's',
      queries: {
        ...percentiles('decision_duration_seconds', '', 0.5, 0.99),
        slot: queries.gauge('slot_seconds'),
      },
    }),
    ...stallPanels('pisched_cells{instance="$instance"}'),
    graph({
      title: 'Errors',
      description:
        'Rejected messages by reason, late decisions, silent users dropped, and slots that a recording lost.',
      unit: 'suffix:/s',
      queries: {
        '{{reason}}': queries.rate('rejected_messages_total', 'reason'),
        overruns: queries.rate('slot_overruns_total'),
        expired: queries.rate('expired_users_total'),
        unrecorded: queries.rate('unrecorded_slots_total'),
      },
    }),
  ];
  const board = emptyDashboard('pisched-cell', 'pisched: one cell')
    .withVariable(labelVariable('cell', 'pisched_slots_total'))
    .withVariable(labelVariable('instance', 'pisched_slots_total{cell="$cell"}').label('daemon'))
    .withVariable(allOf(labelVariable('class', `pisched_channel_probability{${CELL}}`)));
  for (const panel of panels) board.withPanel(panel);
  board.withRow(new RowBuilder('Promises'));
  for (const panel of promisePanels(CELL)) board.withPanel(panel);
  board.withRow(new RowBuilder('Base station'));
  for (const panel of bridgePanels(CELL)) board.withPanel(panel);
  return board.withRow(new RowBuilder('Channels')).withPanel(
    heatMap({
      title: 'Learned q: $class',
      description:
        'The probability of each condition in this class. The highest row that is not empty is its best.',
      unit: 'percentunit',
      queries: {
        '{{condition}}': new Queries(`${CELL}, class=~"$class"`).gauge(
          'channel_probability',
          'condition',
        ),
      },
    })
      .repeat('class')
      .maxPerRow(2),
  );
}
