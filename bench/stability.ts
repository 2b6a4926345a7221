import { parseArgs } from 'node:util';
import { formatTable } from '../src/cli/output.js';
import { median, sum } from '../src/core/arithmetic.js';
import type { CellSnapshot } from '../src/core/health/snapshot.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import { type Policy, createOfflineCell, createWorld } from '../src/sim/run-setup.js';
import { mean } from '../src/core/statistics.js';
import { type Scenario, type SizeModel, mapClasses } from '../src/sim/scenarios/scenario.js';
import { eachSecond } from './seconds.js';

// How often the daemon's stability verdict and load estimate are right, with q learned.
// Usage: npm run bench:stability -- [SEEDS] [--first-seed 101] [--only phones] [--sizes pareto]
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    // The thresholds were chosen on seeds up to 100.
    'first-seed': { type: 'string', default: '101' },
    only: { type: 'string', default: '' },
    sizes: { type: 'string' },
  },
});

const SEEDS = Array.from(
  { length: Number(positionals[0] ?? 20) },
  (_, at) => Number(values['first-seed']) + at,
);
const WARM_UP_SECONDS = 30;
const LOWERED_LOAD = 0.7;

interface Workload {
  name: string;
  atLoad: (load: number) => Scenario;
  policy: Policy;
}

type Sample = Pick<CellSnapshot, 'stability' | 'offeredLoad' | 'full'>;

const sizes = values.sizes as SizeModel | undefined;
const paper1 = await findScenario('paper-1', { sizes });
const eightPhones = await findScenario('phones', { sizes });

const flows = (rule: string): Workload => ({
  name: `paper-1, ${rule}`,
  atLoad: paper1,
  policy: { rule },
});

/** The traffic of `phones` over so many near, middle and far users, with no labels. */
function phones(...attached: number[]): Workload {
  return {
    name: `phones, ${sum(attached)} users`,
    atLoad: (load) => mapClasses(eightPhones(load), (_, at) => ({ attached: attached[at] })),
    policy: { knowledge: 'none' },
  };
}

/** Runs each seed at each load in turn, for so many seconds. */
async function watch(
  { atLoad, policy }: Workload,
  phases: [number, number][],
): Promise<Sample[][][]> {
  const runs: Sample[][][] = phases.map(() => []);
  for (const seed of SEEDS) {
    const scenario = atLoad(phases[0][0]);
    const world = createWorld(scenario, { ...policy, seed });
    const cell = createOfflineCell(scenario, { ...policy, seed });
    const read = (): Sample => {
      const { stability, offeredLoad, full } = cell.snapshot();
      return { stability, offeredLoad, full };
    };
    for (const [phase, [load, seconds]] of phases.entries()) {
      atLoad(load).classes.forEach(({ arrivalProbability }, at) => {
        scenario.classes[at].arrivalProbability = arrivalProbability;
      });
      runs[phase].push(await eachSecond(world, cell, seconds, read));
    }
  }
  return runs;
}

const isUnstable = ({ stability }: Sample): boolean => stability === 'unstable';
const settled = (runs: Sample[][]): Sample[] => runs.flatMap((run) => run.slice(WARM_UP_SECONDS));
const spread = (seconds: number[]): string =>
  `${median(seconds)} s, at most ${Math.max(...seconds)} s`;
const share = (runs: Sample[][], holds: (sample: Sample) => boolean): string =>
  `${(100 * mean(settled(runs).map((sample) => +holds(sample)))).toFixed(2)}%`;

function loadError(runs: Sample[][], load: number): string {
  const errors = settled(runs).map(({ offeredLoad }) => offeredLoad - load);
  return `${mean(errors).toFixed(3)} (absolute ${mean(errors.map(Math.abs)).toFixed(3)})`;
}

async function stableRow(workload: Workload, load: number): Promise<string[]> {
  const [runs] = await watch(workload, [[load, 1200]]);
  return [share(runs, isUnstable), share(runs, ({ full }) => full), loadError(runs, load)];
}

async function unstableRow(workload: Workload, load: number): Promise<string[]> {
  const [runs, lowered] = await watch(workload, [
    [load, 600],
    [LOWERED_LOAD, 300],
  ]);
  return [
    spread(runs.map((run) => run.findLastIndex((sample) => !isUnstable(sample)) + 1)),
    String(runs.filter((run) => !run.slice(run.findIndex(isUnstable)).every(isUnstable)).length),
    spread(lowered.map((run) => run.findLastIndex(isUnstable) + 1)),
    loadError(runs, load),
  ];
}

async function printTable(
  titles: string[],
  rowOf: typeof stableRow,
  cases: [Workload, number][],
): Promise<void> {
  const rows = [];
  for (const [workload, load] of cases) {
    if (!workload.name.startsWith(values.only)) continue;
    rows.push([`${workload.name} at ${load}`, ...(await rowOf(workload, load))]);
  }
  console.log(`\n${formatTable([titles, ...rows])}`);
}

const [few, some, many] = [phones(2, 1, 1), phones(3, 3, 2), phones(19, 19, 12)];
console.log(
  `${SEEDS.length} seeds from ${SEEDS[0]}, a sample each second of cell time after ${WARM_UP_SECONDS} s`,
);
await printTable(['stable, 1200 s', 'reads unstable', 'reads full', 'load error'], stableRow, [
  [flows('pi'), 0.9],
  [flows('pi'), 0.95],
  [some, 0.3],
  [few, 0.85],
  [some, 0.85],
  [many, 0.85],
]);
await printTable(
  [
    'unstable, 600 s',
    'unstable for good after',
    'seeds that wavered',
    `clear at ${LOWERED_LOAD} after`,
    'load error',
  ],
  unstableRow,
  [
    [flows('rb'), 0.95],
    [flows('pi'), 1.1],
    [few, 1.1],
    [some, 1.1],
    [many, 1.1],
    [some, 1.5],
  ],
);
