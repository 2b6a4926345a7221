import * as dashboard from '@grafana/grafana-foundation-sdk/dashboard';
import { DATA_SOURCE } from './panels.js';

export function labelVariable(label: string, series: string): dashboard.QueryVariableBuilder {
  return new dashboard.QueryVariableBuilder(label)
    .datasource(DATA_SOURCE)
    .query(`label_values(${series}, ${label})`)
    .refresh(dashboard.VariableRefresh.OnTimeRangeChanged)
    .sort(dashboard.VariableSort.AlphabeticalAsc);
}

export function allOf(variable: dashboard.QueryVariableBuilder): dashboard.QueryVariableBuilder {
  return variable.multi(true).includeAll(true).current({ text: 'All', value: '$__all' });
}

/** What the dashboards share: the data source variable, the time range, and links to each other. */
export function emptyDashboard(uid: string, title: string): dashboard.DashboardBuilder {
  const links = new dashboard.DashboardLinkBuilder('pisched')
    .type(dashboard.DashboardLinkType.Dashboards)
    .tags(['pisched'])
    .keepTime(true);
  return new dashboard.DashboardBuilder(title)
    .uid(uid)
    .tags(['pisched'])
    .refresh('5s')
    .time({ from: 'now-15m', to: 'now' })
    .tooltip(dashboard.DashboardCursorSync.Crosshair)
    .link(links)
    .withVariable(
      new dashboard.DatasourceVariableBuilder('datasource').label('data source').type('prometheus'),
    );
}
