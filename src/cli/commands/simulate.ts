import type { Command } from 'commander';
import { DEFAULT_SLOTS } from '../../sim/simulate.js';
import { examples, jsonOption, seedOption, slotsOption } from '../options/common.js';
import { addPolicyOptions, pluginOption, ruleOption } from '../options/policy.js';
import { type RunFlags, runScenario } from '../run-scenario.js';
import {
  type ScenarioFlags,
  addScenarioOptions,
  delayOption,
  scenarioOf,
} from '../options/scenario.js';

export function addSimulateCommand(program: Command): void {
  const command = addScenarioOptions(program.command('simulate'))
    .description('run a scenario offline, on the same core as the daemon')
    .addOption(delayOption())
    .addOption(slotsOption().default(DEFAULT_SLOTS))
    .addOption(seedOption())
    .addOption(jsonOption())
    .addOption(ruleOption())
    .addOption(pluginOption())
    .addHelpText(
      'after',
      examples(
        'pisched simulate --scenario paper-1 --load 0.9 --knowledge known',
        'pisched simulate --scenario paper-1 --load 0.95 --rule rb',
        'pisched simulate --plugin examples/my-rule.mjs --rule near-best',
        'pisched simulate --scenario phones --load 0.85 --delay 2',
        'pisched simulate --scenario examples/scenarios/campus.yaml --rule pi-size --json',
      ),
    );
  addPolicyOptions(command).action(async (flags: RunFlags & ScenarioFlags) =>
    runScenario('simulate', await scenarioOf(flags), flags, false),
  );
}
