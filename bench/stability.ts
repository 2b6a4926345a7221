import { formatTable } from '../src/cli/output.js';
import { median } from '../src/core/arithmetic.js';
import type { Stability } from '../src/core/health/stability.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import { createOfflineCell, createWorld } from '../src/sim/run-setup.js';
import { mean } from '../src/sim/results/statistics.js';
import { eachSecond } from './seconds.js';

// How often the daemon's stability verdict and load estimate are right, on paper-1 with q learned.

const SEEDS = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, at) => at + 1);
const WARM_UP_SECONDS = 30;
const LOWERED_LOAD = 0.7;
const paper1 = await findScenario('paper-1');

interface Sample {
  verdict: Stability;
  load: number;
}

/** Runs at each load in turn, for so many seconds. */
async function watch(rule: string, seed: number, phases: [number, number][]): Promise<Sample[][]> {
  const scenario = paper1(phases[0][0]);
  const [world, cell] = [
    createWorld(scenario, { seed }),
    createOfflineCell(scenario, { rule, seed }),
  ];
  const read = (): Sample => {
    const { stability, offeredLoad } = cell.snapshot();
    return { verdict: stability, load: offeredLoad };
  };
  const samples: Sample[][] = [];
  for (const [load, seconds] of phases) {
    scenario.classes[0].arrivalProbability = paper1(load).classes[0].arrivalProbability;
    samples.push(await eachSecond(world, cell, seconds, read));
  }
  return samples;
}

const isUnstable = ({ verdict }: Sample): boolean => verdict === 'unstable';
const spread = (seconds: number[]): string =>
  `${median(seconds)} s, at most ${Math.max(...seconds)} s`;

function loadError(runs: Sample[][], load: number): string {
  const errors = runs.flatMap((run) =>
    run.slice(WARM_UP_SECONDS).map((sample) => sample.load - load),
  );
  return `${mean(errors).toFixed(3)} (absolute ${mean(errors.map(Math.abs)).toFixed(3)})`;
}

async function stableRow(load: number): Promise<string[]> {
  const runs: Sample[][] = [];
  for (const seed of SEEDS) runs.push(...(await watch('pi', seed, [[load, 1200]])));
  const share = mean(
    runs.flatMap((run) => run.slice(WARM_UP_SECONDS).map((sample) => +isUnstable(sample))),
  );
  return [`pi at ${load}`, `${(100 * share).toFixed(2)}%`, loadError(runs, load)];
}

async function unstableRow(rule: string, load: number): Promise<string[]> {
  const runs: Sample[][][] = [];
  for (const seed of SEEDS)
    runs.push(
      await watch(rule, seed, [
        [load, 600],
        [LOWERED_LOAD, 300],
      ]),
    );
  const overloaded = runs.map(([first]) => first);
  return [
    `${rule} at ${load}`,
    spread(overloaded.map((run) => run.findLastIndex((sample) => !isUnstable(sample)) + 1)),
    String(
      overloaded.filter((run) => !run.slice(run.findIndex(isUnstable)).every(isUnstable)).length,
    ),
    spread(runs.map(([, lowered]) => lowered.findLastIndex(isUnstable) + 1)),
    loadError(overloaded, load),
  ];
}

console.log(
  `${SEEDS.length} seeds, a sample each second of cell time after ${WARM_UP_SECONDS} s\n`,
);
console.log(
  formatTable([
    ['stable, 1200 s', 'reads unstable', 'load error'],
    await stableRow(0.9),
    await stableRow(0.95),
  ]),
);
const titles = [
  'unstable, 600 s',
  'unstable for good after',
  'seeds that wavered',
  `clear at ${LOWERED_LOAD} after`,
  'load error',
];
console.log(
  `\n${formatTable([titles, await unstableRow('rb', 0.95), await unstableRow('pi', 1.1)])}`,
);
