import type { RunResult } from './results/run-result.js';
import { runInProcess } from './run-setup.js';
import type { Run } from './sweep.js';

export default function work({ scenario, policy, slots }: Run): Promise<RunResult> {
  return runInProcess(scenario, policy, { slots });
}
