import { Cell } from '../../core/cell.js';
import { HIGHEST_LIMITS } from '../../core/config/limits.js';
import type { CellOptions } from '../../core/config/options.js';
import { resolveConfig } from '../../core/config/resolve-config.js';
import type { RunResult } from '../results/run-result.js';
import type { RecordedSlot } from '../../core/recorded-slot.js';
import { Recovery, withEarlierDeliveries } from './recovery.js';
import { Rerun } from './rerun.js';
import { type Survey, surveyRecording } from './survey.js';

export interface WhatIf {
  survey: Survey;
  /** What happened, measured as the others are. */
  recorded: RunResult;
  /** One for each of the changes. */
  results: RunResult[];
}

/** Runs a recording's traffic under changed options. `read` is called twice, and starts afresh. */
export async function whatIf(
  read: () => AsyncIterable<RecordedSlot>,
  options: CellOptions,
  changes: readonly CellOptions[],
): Promise<WhatIf> {
  const config = resolveConfig(options, HIGHEST_LIMITS);
  const cells = changes.map((change) => new Cell({ ...options, ...change }, HIGHEST_LIMITS));
  const survey = await surveyRecording(read(), config);
  const recovery = new Recovery(config);
  const reruns = [undefined, ...cells].map((cell) => new Rerun(recovery, survey, config, cell));
  for await (const slot of withEarlierDeliveries(read(), survey.acknowledgementSlots)) {
    // The recording may still be growing.
    if (recovery.now + 1 === survey.slots) break;
    recovery.take(slot);
    for (const rerun of reruns) rerun.step(slot.report);
  }
  const [recorded, ...results] = reruns.map((rerun) => rerun.finish());
  return { survey, recorded, results };
}
