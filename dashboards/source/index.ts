import type { DashboardBuilder } from '@grafana/grafana-foundation-sdk/dashboard';
import { defaultDashboard } from '@grafana/schema';
import { cellDashboard } from './cell.js';
import { overviewDashboard } from './overview.js';

/** The SDK writes for the newest Grafana. `@grafana/schema` is that of the one in compose.yaml. */
function forOurGrafana(builder: DashboardBuilder): object {
  const board = builder.build();
  board.schemaVersion = defaultDashboard.schemaVersion;
  for (const link of board.links ?? []) delete link.placement;
  for (const variable of board.templating.list ?? []) {
    delete variable.auto;
    delete variable.auto_min;
    delete variable.auto_count;
  }
  return board;
}

/** The text of each file in dashboards/grafana. */
export function dashboardFiles(): Record<string, string> {
  const boards = { 'overview.json': overviewDashboard(), 'cell.json': cellDashboard() };
  return Object.fromEntries(
    Object.entries(boards).map(([file, board]) => [
      file,
      `${JSON.stringify(forOurGrafana(board), null, 2)}\n`,
    ]),
  );
}
