import { Cell } from '../../core/cell.js';
import { HIGHEST_LIMITS } from '../../core/config/limits.js';
import type { CellOptions } from '../../core/config/options.js';
import { resolveConfig } from '../../core/config/resolve-config.js';
import type { RunResult } from '../results/run-result.js';
import type { RecordedSlot } from '../../core/recorded-slot.js';
import { Recovery } from './recovery.js';
import { Rerun } from './rerun.js';
import type { Ratio } from './spread.js';
import { type Survey, recovering, surveyRecording, usersWith } from './survey.js';

/** How far ratios of recovered downloads' times have been from those of real runs. */
const DOWNLOADS_ERROR = 0.15;

export interface WhatIf {
  survey: Survey;
  /** What happened, measured as the others are. */
  recorded: RunResult;
  /** The ratios are of bulk users' rates, and not of times. */
  backlogged: boolean;
  /** One for each of the changes. */
  runs: { result: RunResult; ratio: Ratio | null }[];
}

/** Runs a recording's traffic under changed options. `read` is called three times, and starts afresh. */
export async function whatIf(
  read: () => AsyncIterable<RecordedSlot>,
  options: CellOptions,
  changes: readonly CellOptions[],
): Promise<WhatIf> {
  const config = resolveConfig(options, HIGHEST_LIMITS);
  const cells = changes.map((change) => new Cell({ ...options, ...change }, HIGHEST_LIMITS));
  const survey = await surveyRecording(read, config);
  const recovery = new Recovery(config);
  const reruns = [undefined, ...cells].map((cell) => new Rerun(recovery, survey, config, cell));
  for await (const report of recovering(read(), recovery, survey))
    for (const rerun of reruns) rerun.step(report);
  const [recorded, ...others] = reruns;
  const recoversDownloads = usersWith(survey, 'downloads').length > 0;
  return {
    survey,
    recorded: recorded.finish(),
    backlogged: recorded.spread.isBacklogged,
    runs: others.map((rerun) => ({
      result: rerun.finish(),
      ratio: rerun.spread.ratioTo(recorded.spread, recoversDownloads ? DOWNLOADS_ERROR : 0),
    })),
  };
}
