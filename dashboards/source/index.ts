import { cellDashboard } from './cell.js';
import { overviewDashboard } from './overview.js';

/** The text of each file in dashboards/grafana. */
export function dashboardFiles(): Record<string, string> {
  const boards = { 'overview.json': overviewDashboard(), 'cell.json': cellDashboard() };
  return Object.fromEntries(
    Object.entries(boards).map(([file, board]) => [
      file,
      `${JSON.stringify(board.build(), null, 2)}\n`,
    ]),
  );
}
