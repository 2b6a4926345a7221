import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { RuleFailure } from '../core/input-error.js';
import { builtFile } from '../files/package-files.js';
import { Plugins } from '../plugins/plugins.js';
import type { RunResult } from './results/run-result.js';
import { type Policy, createOfflineCell } from './run-setup.js';
import type { Scenario } from './scenarios/scenario.js';

export interface Run {
  scenario: Scenario;
  policy: Policy;
  slots: number;
  /** Runs all the slots, even if the queue diverges. */
  keepGoing?: boolean;
}

/** An error would lose its class on the way from a worker. */
export type Outcome = RunResult | { ruleFailure: string };

/** Does the runs on all cores, and returns each with its result. */
export async function sweep<Labelled extends Run>(
  runs: readonly Labelled[],
  onProgress: (done: number) => void,
  onWarning?: (warning: string) => void,
  plugins = Plugins.NONE,
): Promise<(Labelled & { result: RunResult })[]> {
  // Bad options fail here, at once, and not from within a worker.
  const cells = runs.map(({ scenario, policy }) =>
    createOfflineCell(scenario, plugins.resolve(policy)).snapshot(),
  );
  for (const warning of new Set(cells.flatMap((cell) => cell.warnings))) onWarning?.(warning);
  const threads = Math.min(runs.length, availableParallelism());
  const pool = new Piscina<Run, Outcome>({
    workerData: plugins.paths,
    filename: builtFile('sim/sweep-worker.js'),
    minThreads: threads,
    maxThreads: threads,
  });
  const finished: (Labelled & { result: RunResult })[] = [];
  const waiting = runs.entries();
  let done = 0;
  // The pool's own queue keeps no order, and could leave a failing rule until last.
  const lane = async (): Promise<void> => {
    for (const [at, run] of waiting) {
      const result = await pool.run(run);
      if ('ruleFailure' in result) throw new RuleFailure(result.ruleFailure);
      finished[at] = { ...run, result };
      onProgress(++done / runs.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: threads }, lane));
    return finished;
  } finally {
    await pool.destroy();
  }
}
