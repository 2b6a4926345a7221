import { findScenario } from './find-scenario.js';
import type { RunResult } from './result.js';
import { type Policy, runInProcess } from './run.js';
import type { SizeModel } from './scenario.js';

export const DEFAULT_SLOTS = 2_000_000;

export interface SimulateOptions extends Policy {
  /** `paper-1`, `paper-2`, `symmetric`, or the path of a scenario file. */
  scenario: string;
  /** Default: a file's own, else 0.75. */
  load?: number;
  /** Overrides every class's size model. */
  sizes?: SizeModel;
  /** Default 2,000,000. */
  slots?: number;
}

/** What `pisched simulate` does, with a built-in rule or your own. */
export async function simulate(options: SimulateOptions): Promise<RunResult> {
  const { scenario, load, sizes, slots = DEFAULT_SLOTS, seed = 1 } = options;
  const family = await findScenario(scenario, sizes);
  return runInProcess(family(load), { ...options, seed }, { slots });
}
