import type { RunResult } from '../sim/results/run-result.js';
import type { Chart, Point } from './chart.js';
import { type ComparedRun, type Comparison, RECORDED, bulkBps, hasBulk } from './comparison.js';
import { duelsOf, ourRules } from './duels.js';
import { worstLoss } from './loss.js';

/** Distribution functions are drawn up to here, since the last of the tail is all noise. */
const DRAWN_SHARE = 0.995;
const MOST_BAR_GROUPS = 20;

function rulesOf({ runs }: Comparison): string[] {
  return [...new Set(runs.map(({ rule }) => rule))];
}

function pointsOf(
  runs: readonly ComparedRun[],
  read: (result: RunResult, level: number) => Omit<Point, 'series'>[],
): Point[] {
  return runs.flatMap(({ rule, result, level }) =>
    read(result, level ?? 0).map((point) => ({ ...point, series: rule })),
  );
}

function stableRuns({ runs }: Comparison): ComparedRun[] {
  return runs.filter(({ result }) => result.stable && result.meanUsers > 0);
}

function runsAt({ runs }: Comparison, level: number | null): ComparedRun[] {
  return runs.filter((run) => run.level === level);
}

function placeOf(comparison: Comparison, level: number | null): string {
  return level === null ? comparison.title : `${comparison.title}, ${comparison.level.name(level)}`;
}

export function meanUsersFigure(comparison: Comparison): Chart {
  return {
    title: `Mean users: ${comparison.title}`,
    subtitle: 'Bars are 95% intervals. A line ends where its rule turns unstable.',
    kind: 'points',
    x: { title: comparison.level.title },
    y: { title: 'mean users', log: true },
    series: rulesOf(comparison),
    points: pointsOf(stableRuns(comparison), ({ meanUsers, ci95 }, x) => [
      { x, y: meanUsers, error: ci95 },
    ]),
  };
}

function timeFigure(
  comparison: Comparison,
  title: string,
  read: (result: RunResult) => number | undefined,
): Chart {
  return {
    ...meanUsersFigure(comparison),
    title: `${title}: ${comparison.title}`,
    subtitle: undefined,
    y: { title: 'seconds', log: true },
    points: pointsOf(stableRuns(comparison), (result, x) => {
      const y = read(result);
      return y === undefined ? [] : [{ x, y }];
    }),
  };
}

function timeFigures(comparison: Comparison): Chart[] {
  return [
    timeFigure(comparison, '99th percentile of flow time', (result) => result.flowSeconds?.p99),
    timeFigure(comparison, 'Mean burst time', (result) => result.burstSeconds?.mean),
    timeFigure(comparison, '99th percentile of burst time', (result) => result.burstSeconds?.p99),
    timeFigure(
      comparison,
      '99th percentile of packet delay',
      (result) => result.packetSeconds?.p99,
    ),
  ];
}

/** Unstable runs are kept, since they show who starves. */
function userFigures(comparison: Comparison, level: number | null): Chart[] {
  const figure = (title: string, read: (user: RunResult['users'][number]) => number): Chart =>
    barFigure(comparison, runsAt(comparison, level), title, ({ users }) =>
      users
        .slice(0, MOST_BAR_GROUPS)
        .map((user) => ({ x: `${user.user} ${user.className}`, y: read(user) })),
    );
  return [
    figure("Each user's Mbit/s", (user) => user.throughputBps / 1e6),
    figure("Each user's longest wait, s", (user) => user.longestWaitSeconds),
  ];
}

export function samplePathFigure(comparison: Comparison, level: number | null): Chart {
  return {
    title: `Sample paths: ${placeOf(comparison, level)}`,
    subtitle: 'A diverging run is stopped early. Rules that decide alike hide each other.',
    kind: 'lines',
    x: { title: 'cell time, s' },
    y: { title: 'users' },
    series: rulesOf(comparison),
    points: pointsOf(runsAt(comparison, level), ({ path }) =>
      path.users.map((y, bin) => ({ x: (bin + 0.5) * path.binSeconds, y })),
    ),
  };
}

export function classMapFigure(comparison: Comparison): Chart {
  const [first, second] = comparison.runs[0].result.classes;
  return {
    title: `One class against the other: ${comparison.title}`,
    subtitle: 'Each dot is one run. Lower and further left is better.',
    kind: 'points',
    x: { title: `mean users of ${first.name}`, log: true },
    y: { title: `mean users of ${second.name}`, log: true },
    series: rulesOf(comparison),
    points: pointsOf(stableRuns(comparison), ({ classes: [{ meanUsers: x }, { meanUsers: y }] }) =>
      x > 0 && y > 0 ? [{ x, y }] : [],
    ),
  };
}

export function distributionFigure(comparison: Comparison, level: number | null): Chart {
  const stable = runsAt(comparison, level).filter(({ result }) => result.stable);
  const points = pointsOf(stable, ({ distribution }) => {
    let share = 0;
    return distribution.map((each, x) => ({ x, y: (share += each) }));
  });
  const most =
    points.reduce((far, { x, y }) => (y <= DRAWN_SHARE ? Math.max(far, Number(x)) : far), 0) + 1;
  return {
    title: `Distribution of the number of users: ${placeOf(comparison, level)}`,
    subtitle: 'Higher is better. Unstable rules are left out.',
    kind: 'steps',
    x: { title: 'users', most },
    y: { title: 'share of slots with at most this many', most: 1 },
    series: rulesOf(comparison),
    points,
  };
}

/** Where our rule loses, or else the highest at which both it and proportional fair can be drawn. */
function tellingLevel(comparison: Comparison): number | null {
  const duels = ourRules(comparison).flatMap((rule) => duelsOf(rule, comparison).reverse());
  const duel = [worstLoss(comparison) ?? [], duels]
    .flat()
    .find(({ ours, pf }) => ours.result.stable && pf.result.stable);
  return (duel?.ours ?? stableRuns(comparison).at(-1) ?? comparison.runs[0]).level;
}

function downloadTimesFigure(comparison: Comparison): Chart {
  const level = tellingLevel(comparison);
  const runs = runsAt(comparison, level);
  const unstable = runs.filter(({ result }) => !result.stable).map(({ rule }) => rule);
  const flattered = `Unstable, and shown only by the downloads that ended: ${unstable.join(', ')}.`;
  return {
    title: `Distribution of download times${level === null ? '' : `, ${comparison.level.name(level)}`}`,
    subtitle: ['Further left is better.', ...(unstable.length > 0 ? [flattered] : [])],
    kind: 'steps',
    x: { title: 'seconds', log: true },
    y: { title: 'share of downloads done within this time', most: 1 },
    series: rulesOf(comparison),
    points: pointsOf(runs, ({ downloadTimes }) =>
      downloadTimes.map(({ seconds, share }) => ({ x: seconds, y: share })),
    ),
  };
}

function barFigure(
  comparison: Comparison,
  runs: readonly ComparedRun[],
  title: string,
  read: (result: RunResult) => Omit<Point, 'series'>[],
): Chart {
  return {
    title: `${title}: ${placeOf(comparison, (runs.at(0) ?? comparison.runs[0]).level)}`,
    kind: 'bars',
    x: { title: '' },
    y: { title },
    series: rulesOf(comparison),
    points: pointsOf(runs, read),
  };
}

/** What a what-if's sentence is about, in its order. */
function whatIfFigures(comparison: Comparison): Chart[] {
  const { runs, backlogged, burstName = 'burst' } = comparison;
  const figure = (title: string, read: (result: RunResult) => number | undefined): Chart => ({
    ...barFigure(comparison, [], title, () => []),
    points: runs.flatMap(({ rule, result }) => {
      const y = read(result);
      return y === undefined ? [] : [{ series: rule, x: rule, y }];
    }),
  });
  const times = figure(`Mean ${burstName} time, s`, (result) => result.burstSeconds?.mean);
  const rates = figure("Bulk users' geometric mean, Mbit/s", (result) =>
    hasBulk(result) ? bulkBps(result) / 1e6 : undefined,
  );
  const [judged, ...others] = backlogged ? [rates] : [times, rates];
  const recorded = judged.points.at(0)?.y ?? NaN;
  const points = judged.points.map((point, at) => {
    const { ratio } = runs[at];
    return ratio ? { ...point, low: ratio.low * recorded, high: ratio.high * recorded } : point;
  });
  return [
    { ...judged, subtitle: 'Lines are 95% intervals, against what was recorded.', points },
    ...others,
    figure("p99 of small packets' delay, s", (result) => result.packetSeconds?.p99),
  ];
}

/** The plots that suit what was compared, the most telling first. */
export function figuresFor(comparison: Comparison): Chart[] {
  const first = comparison.runs[0].rule === RECORDED ? whatIfFigures(comparison) : [];
  return [downloadTimesFigure(comparison), ...first, ...usualFigures(comparison)].filter(
    ({ points }) => points.length > 0,
  );
}

function usualFigures(comparison: Comparison): Chart[] {
  const { runs, backlogged } = comparison;
  const stable = runs.filter(({ result }) => result.stable);
  const byClass = (read: (each: RunResult['classes'][number]) => number) => (result: RunResult) =>
    result.classes.slice(0, MOST_BAR_GROUPS).map((each) => ({ x: each.name, y: read(each) }));
  if (backlogged) {
    return [
      barFigure(
        comparison,
        stable,
        'Throughput, Mbit/s',
        byClass((each) => each.throughputBps / 1e6),
      ),
    ];
  }
  const levels = [...new Set(runs.map(({ level }) => level))];
  const highest = levels[levels.length - 1];
  const overLevels =
    levels.length > 1
      ? [meanUsersFigure(comparison), ...timeFigures(comparison)]
      : [
          barFigure(
            comparison,
            stable,
            'Mean users',
            byClass((each) => each.meanUsers),
          ),
        ];
  if (levels.length > 1 && runs[0].result.classes.length === 2)
    overLevels.push(classMapFigure(comparison));
  return [
    ...overLevels,
    ...userFigures(comparison, highest),
    samplePathFigure(comparison, highest),
    distributionFigure(comparison, highest),
  ];
}
