import { existsSync } from 'node:fs';
import { InputError, quote } from '../../core/input-error.js';
import { STANDARD_INPUT } from '../../files/text-printable.js';
import { BUILT_IN_SCENARIOS, DEFAULT_LOAD } from './built-in.js';
import { checkScenario } from './check-scenario.js';
import type { RecordedChannels } from './recorded-channels.js';
import { type Scenario, type SizeModel, mapClasses, scaleToLoad } from './scenario.js';

/** A scenario at any load. Without one: as its file says, or at 0.75 for a built-in one. */
export type ScenarioFamily = (load?: number) => Scenario;

async function familyOf(source: string, traces?: RecordedChannels): Promise<ScenarioFamily> {
  const builtIn = BUILT_IN_SCENARIOS.get(source);
  if (builtIn && traces)
    throw new InputError(
      `over traces, a scenario must be a file, and ${quote(source)} is built in`,
    );
  if (builtIn) return (load = DEFAULT_LOAD) => builtIn(load);
  if (source !== STANDARD_INPUT && !existsSync(source)) {
    const names = [...BUILT_IN_SCENARIOS.keys()].join(', ');
    throw new InputError(`scenario ${quote(source)} is neither a file nor one of ${names}`);
  }
  // Its libraries take a tenth of a second to load.
  const { readScenarioFile } = await import('./scenario-file.js');
  const scenario = checkScenario(await readScenarioFile(source, traces));
  return (load) => (load === undefined ? scenario : scaleToLoad(scenario, load));
}

export interface ScenarioOverrides {
  /** Of every class. */
  sizes?: SizeModel;
  delaySlots?: number;
  /** In place of every class's channel. */
  traces?: RecordedChannels;
}

/** `source` is a built-in name or a file. */
export async function findScenario(
  source: string,
  { sizes, delaySlots, traces }: ScenarioOverrides = {},
): Promise<ScenarioFamily> {
  const family = await familyOf(source, traces);
  return (load) => {
    const scenario = mapClasses(family(load), () => (sizes ? { sizes } : {}));
    return checkScenario({ ...scenario, delaySlots: delaySlots ?? scenario.delaySlots });
  };
}
