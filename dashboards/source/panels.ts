import * as common from '@grafana/grafana-foundation-sdk/common';
import * as dashboard from '@grafana/grafana-foundation-sdk/dashboard';
import * as heatmap from '@grafana/grafana-foundation-sdk/heatmap';
import * as prometheus from '@grafana/grafana-foundation-sdk/prometheus';
import * as stat from '@grafana/grafana-foundation-sdk/stat';
import * as statetimeline from '@grafana/grafana-foundation-sdk/statetimeline';
import * as timeseries from '@grafana/grafana-foundation-sdk/timeseries';
import { CELL_LEGEND, Queries } from './queries.js';

export const DATA_SOURCE = { type: 'prometheus', uid: '${datasource}' };

export interface PanelSpec {
  title: string;
  description: string;
  unit: string;
  /** PromQL by legend. */
  queries: Record<string, string>;
}

type Builder =
  timeseries.PanelBuilder | stat.PanelBuilder | heatmap.PanelBuilder | statetimeline.PanelBuilder;

function fill<Panel extends Builder>(panel: Panel, spec: PanelSpec, instant = false): Panel {
  panel.title(spec.title).description(spec.description).unit(spec.unit).datasource(DATA_SOURCE);
  Object.entries(spec.queries).forEach(([legend, expr], at) => {
    const query = new prometheus.DataqueryBuilder()
      .refId(String.fromCharCode(65 + at))
      .expr(expr)
      .legendFormat(legend);
    panel.withTarget(instant ? query.instant() : query.range());
  });
  return panel;
}

function redFrom(limit: number | undefined): dashboard.ThresholdsConfigBuilder {
  const red = limit === undefined ? [] : [{ value: limit, color: 'red' }];
  return new dashboard.ThresholdsConfigBuilder()
    .mode(dashboard.ThresholdsMode.Absolute)
    .steps([{ value: null, color: 'green' }, ...red]);
}

/** With a limit, a dashed line marks it. */
export function graph(spec: PanelSpec, limit?: number): timeseries.PanelBuilder {
  const panel = fill(new timeseries.PanelBuilder(), spec)
    .span(8)
    .height(8)
    .axisSoftMin(0)
    .legend(
      new common.VizLegendOptionsBuilder()
        .showLegend(true)
        .displayMode(common.LegendDisplayMode.List)
        .placement(common.LegendPlacement.Bottom),
    );
  if (limit === undefined) return panel;
  const dashed = new common.GraphThresholdsStyleConfigBuilder().mode(
    common.GraphThresholdsStyleMode.Dashed,
  );
  return panel
    .thresholds(redFrom(limit))
    .thresholdsStyle(dashed)
    .axisSoftMax(1.1 * limit);
}

/** The present value, red from the limit up. */
export function figure(spec: PanelSpec, limit?: number): stat.PanelBuilder {
  return fill(new stat.PanelBuilder(), spec, true)
    .span(4)
    .height(4)
    .thresholds(redFrom(limit))
    .reduceOptions(new common.ReduceDataOptionsBuilder().calcs(['lastNotNull']));
}

export function heatMap(spec: PanelSpec): heatmap.PanelBuilder {
  return fill(new heatmap.PanelBuilder(), spec)
    .span(12)
    .height(9)
    .calculate(false)
    .cellValues(new heatmap.CellValuesBuilder().unit(spec.unit))
    .showLegend();
}

/** A band of colour over time for each series, whose value is a place in `states`. */
export function timeline(
  spec: PanelSpec,
  states: readonly dashboard.ValueMappingResult[],
): statetimeline.PanelBuilder {
  return fill(new statetimeline.PanelBuilder(), spec)
    .span(24)
    .mappings([
      { type: dashboard.MappingType.ValueToText, options: Object.fromEntries(states.entries()) },
    ])
    .colorScheme(new dashboard.FieldColorBuilder().mode(dashboard.FieldColorModeId.Fixed));
}

/** One band of colour over time for each cell that `cells` selects. */
export function verdicts(cells: string): statetimeline.PanelBuilder {
  const state = (name: string): string =>
    new Queries(`${cells}, state="${name}"`).gauge('stability');
  const full = new Queries(cells).gauge('full');
  const spec = {
    title: 'Stability',
    description:
      'Unstable: the queue or the backlog keeps growing. Full: the cell never idles, but its backlog stays level. Unknown: the first 30 s of cell time.',
    unit: 'none',
    // A full cell is also stable.
    queries: { [CELL_LEGEND]: `${state('stable')} + 2 * ${state('unstable')} + 2 * ${full}` },
  };
  return timeline(spec, [
    { text: 'unknown', color: 'text' },
    { text: 'stable', color: 'green' },
    { text: 'unstable', color: 'red' },
    { text: 'full', color: 'orange' },
  ]);
}
