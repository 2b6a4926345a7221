import { workerData } from 'piscina';
import { RuleFailure } from '../core/input-error.js';
import { Plugins } from '../plugins/plugins.js';
import { runInProcess } from './run-setup.js';
import type { Outcome, Run } from './sweep.js';

const plugins = await Plugins.load(workerData as string[]);

export default async function work({ scenario, policy, slots, keepGoing }: Run): Promise<Outcome> {
  try {
    return await runInProcess(scenario, plugins.resolve(policy), { slots, keepGoing });
  } catch (error) {
    if (error instanceof RuleFailure) return { ruleFailure: error.message };
    throw error;
  }
}
