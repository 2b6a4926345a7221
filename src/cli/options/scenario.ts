import { type Command, Option } from 'commander';
import { wholeBetween } from '../../core/ranges.js';
import { BUILT_IN_SCENARIOS, DEFAULT_LOAD } from '../../sim/scenarios/built-in.js';
import { findScenario } from '../../sim/scenarios/find-scenario.js';
import {
  MOST_DELAY_SLOTS,
  SIZE_MODELS,
  type Scenario,
  type SizeModel,
} from '../../sim/scenarios/scenario.js';
import { numberOption } from './common.js';

export interface ScenarioFlags {
  scenario: string;
  load?: number;
  sizes?: SizeModel;
  delay?: number;
}

export function scenarioOption(): Option {
  const names = [...BUILT_IN_SCENARIOS.keys()].join(', ');
  return new Option('--scenario <name|file>', `${names}, or a YAML or JSON file`).default(
    'paper-1',
  );
}

export function sizesOption(): Option {
  const help = "sizes of flows and bursts (default: the scenario's own; over traces, exponential)";
  return new Option('--sizes <model>', help).choices(SIZE_MODELS);
}

export function delayOption(): Option {
  const help = "from a report to its grants (default: the scenario's own; over traces, 0)";
  return numberOption('--delay <slots>', help, wholeBetween(0, MOST_DELAY_SLOTS));
}

export function addScenarioOptions(command: Command): Command {
  return command
    .addOption(scenarioOption())
    .addOption(
      numberOption('--load <rho>', `the load (default: a file's own, else ${DEFAULT_LOAD})`),
    )
    .addOption(sizesOption());
}

export async function scenarioOf({
  scenario,
  load,
  sizes,
  delay,
}: ScenarioFlags): Promise<Scenario> {
  return (await findScenario(scenario, { sizes, delaySlots: delay }))(load);
}
