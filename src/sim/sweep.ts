import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { builtFile } from '../files/package-files.js';
import type { RunResult } from './results/run-result.js';
import { type Policy, createOfflineCell } from './run-setup.js';
import type { Scenario } from './scenarios/scenario.js';

export interface Run {
  scenario: Scenario;
  policy: Policy;
  slots: number;
}

/** Does the runs on all cores, and returns each with its result. */
export async function sweep<Labelled extends Run>(
  runs: readonly Labelled[],
  onProgress: (done: number) => void,
  onWarning?: (warning: string) => void,
): Promise<(Labelled & { result: RunResult })[]> {
  // Bad options fail here, at once, and not from within a worker.
  const cells = runs.map(({ scenario, policy }) => createOfflineCell(scenario, policy).snapshot());
  for (const warning of new Set(cells.flatMap((cell) => cell.warnings))) onWarning?.(warning);
  const threads = Math.min(runs.length, availableParallelism());
  const pool = new Piscina<Run, RunResult>({
    filename: builtFile('sim/sweep-worker.js'),
    minThreads: threads,
    maxThreads: threads,
  });
  let done = 0;
  try {
    return await Promise.all(
      runs.map(async (run) => {
        const result = await pool.run(run);
        onProgress(++done / runs.length);
        return { ...run, result };
      }),
    );
  } finally {
    await pool.destroy();
  }
}
