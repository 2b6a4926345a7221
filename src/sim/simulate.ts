import { POSITIVE } from '../core/ranges.js';
import { InputError } from '../core/input-error.js';
import { findScenario } from './scenarios/find-scenario.js';
import type { RunResult } from './results/run-result.js';
import { KNOWLEDGE_LEVELS, type Policy, runInProcess } from './run-setup.js';
import { SIZE_MODELS, type SizeModel } from './scenarios/scenario.js';

export const DEFAULT_SLOTS = 2_000_000;

export interface SimulateOptions extends Policy {
  /** `paper-1`, `paper-2`, `symmetric`, `phones`, or the path of a scenario file. */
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
  const { knowledge = 'classes' } = options;
  if (load !== undefined && !POSITIVE.holds(load))
    throw new InputError(`load is ${load}, but must be above 0`);
  if (!(slots >= 1)) throw new InputError(`slots is ${slots}, but must be at least 1`);
  if (!KNOWLEDGE_LEVELS.includes(knowledge))
    throw new InputError(`knowledge must be one of ${KNOWLEDGE_LEVELS.join(', ')}`);
  if (sizes && !SIZE_MODELS.includes(sizes))
    throw new InputError(`sizes must be one of ${SIZE_MODELS.join(', ')}`);
  const family = await findScenario(scenario, { sizes });
  return runInProcess(family(load), { ...options, seed }, { slots });
}
