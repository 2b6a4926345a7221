import type { RunResult } from './result.js';
import { runInProcess } from './run.js';
import type { Run } from './sweep.js';

export default function work({ scenario, policy, slots }: Run): Promise<RunResult> {
  return runInProcess(scenario, policy, { slots });
}
