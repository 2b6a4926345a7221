import { View, parse } from 'vega';
import { type TopLevelSpec, compile } from 'vega-lite';

export interface Point {
  series: string;
  x: number | string;
  y: number;
  /** Half the height of an error bar. */
  error?: number | null;
  /** In its place, an error bar's ends. */
  low?: number;
  high?: number;
}

export interface Axis {
  title: string;
  log?: boolean;
  /** Whatever lies beyond is clipped. */
  most?: number;
}

export interface Chart {
  title: string;
  /** One line, or several. */
  subtitle?: string | string[];
  kind: 'points' | 'lines' | 'steps' | 'bars';
  x: Axis;
  y: Axis;
  /** In the order of the legend. A series with no points keeps its colour for the other charts. */
  series: readonly string[];
  /** Lines join them in this order. */
  points: readonly Point[];
}

/** Okabe and Ito's palette, which colour-blind readers can tell apart, and then some. */
const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#000000',
  '#999999',
  '#882255',
  '#999933',
  '#332288',
  '#44aa99',
];
/** Rules often coincide, and only differing dashes leave both in sight. */
const DASHES = [
  [1, 0],
  [7, 3],
  [2, 2],
  [9, 3, 2, 3],
  [4, 4],
  [12, 4],
  [1, 3],
];

function toSpec({ title, subtitle, kind, x, y, series, points }: Chart): TopLevelSpec {
  const scale = (axis: Axis, zero: boolean): object => ({
    ...(axis.log ? { type: 'log' } : { zero }),
    ...(kind === 'points' && { nice: false, padding: 12 }),
    ...(axis.most !== undefined && { domainMax: axis.most, nice: false }),
  });
  const bySeries = (range: unknown[]): object => ({
    field: 'series',
    type: 'nominal',
    title: null,
    scale: { domain: series, range },
    legend: kind === 'bars' ? {} : { symbolType: 'stroke', symbolSize: 700 },
  });
  const values = points.map((point, order) => {
    const error = point.error ?? 0;
    // A wide interval must not reach 0 on a logarithmic axis.
    return { order, low: Math.max(point.y - error, point.y / 4), high: point.y + error, ...point };
  });
  const shared = {
    title: { text: title, subtitle, anchor: 'start' },
    width: 520,
    height: 320,
    background: 'white',
    data: { values },
    config: {
      font: 'sans-serif',
      axis: { labelFontSize: 11, titleFontSize: 12, gridColor: '#e8e8e8' },
      legend: { labelFontSize: 12 },
    },
  };
  const encoding = {
    x: { field: 'x', type: 'quantitative', title: x.title, scale: scale(x, false) },
    y: { field: 'y', type: 'quantitative', title: y.title, scale: scale(y, true) },
    color: bySeries(COLOURS),
  };
  const errorBars = {
    mark: { type: 'rule', clip: true, opacity: 0.5 },
    encoding: { y: { field: 'low' }, y2: { field: 'high' } },
  };
  if (kind === 'bars') {
    const groups = {
      field: 'x',
      type: 'nominal',
      title: x.title,
      sort: null,
      axis: { labelAngle: -30, labelLimit: 160 },
    };
    // Bars that are named by their series need no places beside each other.
    const isGrouped = points.some((point) => point.x !== point.series);
    const xOffset = isGrouped ? { field: 'series', sort: series } : undefined;
    const dark = { ...errorBars, encoding: { ...errorBars.encoding, color: { value: 'black' } } };
    return {
      ...shared,
      layer: [{ mark: 'bar' }, ...(points.some(({ error, high }) => error ?? high) ? [dark] : [])],
      encoding: { ...encoding, x: groups, xOffset },
    } as TopLevelSpec;
  }
  const line = {
    mark: {
      type: 'line',
      clip: true,
      strokeWidth: 1.8,
      interpolate: kind === 'steps' ? 'step-after' : 'linear',
    },
    encoding: {
      order: { field: 'order' },
      strokeDash: bySeries(kind === 'lines' ? DASHES.slice(0, 1) : DASHES),
    },
  };
  const markers = [{ mark: { type: 'circle', clip: true, size: 24, opacity: 1 } }, errorBars];
  return {
    ...shared,
    encoding,
    layer: kind === 'points' ? [line, ...markers] : [line],
  } as TopLevelSpec;
}

export function renderSvg(chart: Chart): Promise<string> {
  return new View(parse(compile(toSpec(chart)).spec), { renderer: 'none' }).toSVG();
}
