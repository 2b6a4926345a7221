import type { CellHistory } from '../daemon/page/status-types.js';
import { byId } from './dom.js';

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const HEIGHT = 220;

export function coloursOf(histories: readonly CellHistory[]): Map<string, string> {
  return new Map(histories.map(({ name }, at) => [name, COLOURS[at % COLOURS.length]]));
}

function createPlot(box: HTMLElement, histories: readonly CellHistory[], leastTop: number): uPlot {
  const lines = [...coloursOf(histories)].map(([label, stroke]) => ({
    label,
    stroke,
    width: 2,
    spanGaps: true,
    points: { show: false },
  }));
  const options: uPlot.Options = {
    width: box.clientWidth,
    height: HEIGHT,
    cursor: { show: false },
    legend: { live: false },
    scales: {
      x: { time: false },
      y: { range: (_plot, _least, most) => [0, Math.max(leastTop, 1.05 * (most ?? 0))] },
    },
    axes: [{ label: 'seconds of cell time, up to now' }, { size: 56 }],
    series: [{}, ...lines],
  };
  return new uPlot(options, [[]], box);
}

/** Gives a function that draws one measure of every cell in the box. */
export function historyPlot(
  id: string,
  measure: 'queue' | 'backlogMegabits',
  leastTop: number,
): (histories: readonly CellHistory[]) => void {
  const box = byId(id);
  let plot: uPlot | undefined;
  let plottedNames = '';
  new ResizeObserver(() => plot?.setSize({ width: box.clientWidth, height: HEIGHT })).observe(box);
  return (histories) => {
    const names = JSON.stringify(histories.map(({ name }) => name));
    if (!plot || names !== plottedNames) {
      plot?.destroy();
      plot = createPlot(box, histories, leastTop);
      plottedNames = names;
    }
    // Each cell has its own clock, so they are lined up at their latest samples.
    const tables = histories.map(({ [measure]: values, sampleSeconds }): uPlot.AlignedData => [
      values.map((_, at) => Math.round((at + 1 - values.length) * sampleSeconds)),
      values,
    ]);
    plot.setData(uPlot.join(tables));
  };
}
