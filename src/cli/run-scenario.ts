import type { Option } from 'commander';
import { starvationAdvice } from '../core/health/starvation.js';
import { Plugins } from '../plugins/plugins.js';
import { longestWaitSeconds } from '../report/comparison.js';
import { type Scheduler, runClosedLoop } from '../sim/closed-loop.js';
import { type RunResult, withPromises } from '../sim/results/run-result.js';
import { cellOptionsFor, createOfflineCell, createWorld } from '../sim/run-setup.js';
import { type Scenario, hasArrivals } from '../sim/scenarios/scenario.js';
import { numberOption } from './options/common.js';
import { printNote, printResult } from './output.js';
import { withProgress } from './progress.js';
import { type PolicyFlags, notePluginUse, policyOf } from './options/policy.js';
import { type RemoteFlags, withClient } from './options/remote.js';
import { aboutRun, runAsJson, runAsText } from './run-output.js';
import { stopSignal } from './signals.js';
import { TwinCell } from './twin-cell.js';

export interface RunFlags extends PolicyFlags, RemoteFlags {
  slots: number;
  speed?: number;
  json?: boolean;
}

export const speedOption = (): Option =>
  numberOption('--speed <times>', 'pace at this multiple of real time (default: flat out)');

/** Runs a scenario, here or against the daemon at `--url`, and prints the result. */
export async function runScenario(
  command: string,
  scenario: Scenario,
  flags: RunFlags,
  keepGoing: boolean,
): Promise<void> {
  const { url, slots, speed } = flags;
  const policy = policyOf(flags);
  notePluginUse(flags);
  const run = (scheduler: Scheduler): Promise<RunResult> =>
    withProgress('Running', (onProgress) =>
      runClosedLoop(createWorld(scenario, policy), scheduler, {
        slots,
        speed,
        keepGoing,
        onProgress,
        signal: stopSignal(),
      }),
    );

  let link = { missed_slots: 0, reconnections: 0 };
  let result: RunResult;
  if (url === undefined) {
    const plugins = await Plugins.load(flags.plugin);
    const cell = createOfflineCell(scenario, plugins.resolve(policy));
    for (const warning of cell.snapshot().warnings) printNote(warning);
    result = withPromises(await run(cell), cell);
  } else {
    result = await withClient(
      { ...flags, url },
      command,
      cellOptionsFor(scenario, policy),
      async (client) => {
        const twin = new TwinCell(client, scenario, policy);
        const remote = twin.withPromises(await run(twin));
        if (twin.note) printNote(twin.note);
        link = { missed_slots: client.missedSlots, reconnections: client.reconnections };
        return remote;
      },
    );
  }
  if (link.missed_slots > 0) printNote(`${link.missed_slots} slots idled for a missed deadline`);
  printResult(flags.json, { ...aboutRun(scenario, policy), ...runAsJson(result), ...link }, () =>
    runAsText(result, hasArrivals(scenario)),
  );
  const advice = starvationAdvice(String(policy.rule), longestWaitSeconds(result));
  if (advice) printNote(advice);
}
