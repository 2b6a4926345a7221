import { type Command, Option } from 'commander';
import { wholeBetween } from '../../core/ranges.js';
import { DEFAULT_DAEMON_SETTINGS, HIGHEST_CELLS } from '../../daemon/settings.js';
import { examples, jsonOption, numberOption, seedOption, slotsOption } from '../options/common.js';
import { addPolicyOptions, ruleOption } from '../options/policy.js';
import { addRemoteOptions } from '../options/remote.js';
import { type RunFlags, runScenario, speedOption } from '../run-scenario.js';
import { runSite } from '../run-site.js';
import {
  type ScenarioFlags,
  addScenarioOptions,
  delayOption,
  scenarioOf,
} from '../options/scenario.js';

type EmulateFlags = RunFlags & ScenarioFlags & { url: string; cells?: number };

export function addEmulateCommand(program: Command): void {
  const command = addScenarioOptions(program.command('emulate'))
    .description('be the radio: close the loop with a daemon over a real socket')
    .addOption(
      numberOption(
        '--cells <n>',
        'drive a site of this many cells, in one frame a slot',
        wholeBetween(1, HIGHEST_CELLS),
      ),
    )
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
        'pisched emulate --url ws://127.0.0.1:9470/v1/sites/city --cells 57 --scenario phones',
        'pisched emulate --load 0.9 --rule pf --speed 1 --slots 1e9    # real time, until Ctrl-C',
      ),
    );
  const url = new Option('--url <address>', 'the cell or the site to drive').default(
    `ws://127.0.0.1:${DEFAULT_DAEMON_SETTINGS.port}`,
  );
  addRemoteOptions(addPolicyOptions(command), url).action(async (flags: EmulateFlags) => {
    const scenario = await scenarioOf(flags);
    if (flags.cells) await runSite(scenario, flags.cells, flags);
    else await runScenario('emulate', scenario, flags, true);
  });
}
