import { type Command, Option } from 'commander';
import { examples, jsonOption, seedOption, slotsOption } from '../options/common.js';
import { addPolicyOptions, ruleOption } from '../options/policy.js';
import { addRemoteOptions } from '../options/remote.js';
import { type RunFlags, runScenario, speedOption } from '../run-scenario.js';
import {
  type ScenarioFlags,
  addScenarioOptions,
  delayOption,
  scenarioOf,
} from '../options/scenario.js';

export function addEmulateCommand(program: Command): void {
  const command = addScenarioOptions(program.command('emulate'))
    .description('be the radio: close the loop with a daemon over a real socket')
    .addOption(delayOption())
    .addOption(slotsOption().default(200_000))
    .addOption(speedOption())
    .addOption(seedOption())
    .addOption(jsonOption())
    .addOption(ruleOption())
    .addHelpText(
      'after',
      examples(
        'pisched emulate --url ws://127.0.0.1:9470/v1/cells/lab --scenario paper-1 --load 0.75',
        'pisched emulate --scenario phones --speed 1',
        'pisched emulate --load 0.9 --rule pf --speed 1 --slots 1e9    # real time, until Ctrl-C',
      ),
    );
  const url = new Option('--url <address>', 'the cell to drive').default('ws://127.0.0.1:9470');
  addRemoteOptions(addPolicyOptions(command), url).action(async (flags: RunFlags & ScenarioFlags) =>
    runScenario('emulate', await scenarioOf(flags), flags, true),
  );
}
