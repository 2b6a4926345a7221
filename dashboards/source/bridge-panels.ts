import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { graph } from './panels.js';
import { Queries } from './queries.js';

/** They are empty for a cell that has no bridge. */
export function bridgePanels(cell: string): PanelBuilder[] {
  const queries = new Queries(cell);
  return [
    graph({
      title: 'Steering',
      description:
        "1 while the bridge sends weights. At 0 the radio's own scheduler runs, and the bridge's page says why.",
      unit: 'none',
      queries: {
        steering: queries.gauge('bridge_steering'),
        observing: queries.gauge('bridge_observing'),
      },
    }).max(1),
    graph({
      title: 'How far the radio follows',
      description: 'The share of the bytes planned that the radio sent to those UEs at that time.',
      unit: 'percentunit',
      queries: {
        followed: `${queries.rate('bridge_followed_bytes_total')} / (${queries.rate('bridge_planned_bytes_total')} > 0)`,
      },
    }).max(1),
    graph({
      title: "The bridge's faults",
      description: 'Answers withheld as late, slots whose frame never came, and frames not read.',
      unit: 'suffix:/s',
      queries: {
        late: queries.rate('bridge_late_answers_total'),
        missed: queries.rate('bridge_missed_slots_total'),
        bad: queries.rate('bridge_bad_frames_total'),
      },
    }),
  ];
}
