import { writeFileSync } from 'node:fs';
import { dashboardFiles } from '../dashboards/source/index.js';

for (const [file, text] of Object.entries(dashboardFiles())) {
  writeFileSync(`dashboards/grafana/${file}`, text);
}
