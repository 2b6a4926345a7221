import { stat } from 'node:fs/promises';
import type { CellOptions } from '../core/config/options.js';
import { InputError } from '../core/input-error.js';
import { ruleName } from '../core/rules/registry.js';
import { readBytes } from '../files/text-bytes.js';
import { printable } from '../files/text-printable.js';
import type { RecordedSlot } from '../core/recorded-slot.js';
import { type Recording, openRecording } from '../recording/reader.js';
import { type Comparison, RECORDED, comparisonTable } from '../report/comparison.js';
import type { Survey } from '../sim/what-if/survey.js';
import { whatIf } from '../sim/what-if/what-if.js';
import { formatTable, printNote, printResult, withProgress } from './output.js';
import { runAsJson, usersAsText, withSnakeKeys } from './run-output.js';

export interface WhatIfReport extends Comparison {
  /** For `--json`. */
  recovered: object;
}

const TCP_CAVEAT =
  'Traffic arrives as it was recorded, but TCP would have reacted: a sender that is served sooner ' +
  'sends sooner. So these are waits in the queue, not download times.';

export function noteCut(file: string, recording: Recording): void {
  const bytes = recording.cutBytes();
  if (bytes > 0)
    printNote(`${file} ends in the middle of a record; its last ${bytes} bytes are left out.`);
}

/** A cell starts a new file whenever it reconnects, so a folder often holds short ones too. */
async function longestOf(files: readonly string[]): Promise<string> {
  const sizes = await Promise.all(files.map(async (file) => (await stat(file)).size));
  const file = files[sizes.indexOf(Math.max(...sizes))];
  if (files.length > 1)
    printNote(`Of ${files.length} recordings, this is about the largest: ${printable(file)}`);
  return file;
}

function methodOf(survey: Survey): string {
  const { slots, bulkUsers, followedGrants, delaySlots, efficiency } = survey;
  const bulk = [...new Set(bulkUsers.values())];
  return [
    `${slots} slots, in which the radio ${followedGrants ? "followed the cell's grants" : 'mostly went its own way'}.`,
    efficiency !== 1 && `Grants carry ${(100 * efficiency).toFixed(1)}% of the table's rate.`,
    delaySlots > 0 && `They act ${delaySlots} slots late.`,
    bulk.length > 0 && `Taken to download without end: user ${bulk.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Sets what a recording's traffic would have met under each of the changes beside what it did meet. */
export async function compareOnRecording(
  files: readonly string[],
  changesFor: (recordedRule: string) => [name: string, change: CellOptions][],
  mostSlots = Infinity,
): Promise<WhatIfReport> {
  const file = await longestOf(files);
  const open = (): Promise<Recording> => openRecording(file, readBytes(file));
  const first = await open();
  const { options, cell } = first;
  const unread = [first];
  async function* read(): AsyncGenerator<RecordedSlot> {
    let count = 0;
    for await (const slot of (unread.pop() ?? (await open())).slots) {
      if (count++ === mostSlots) return;
      yield slot;
    }
  }
  const changes = changesFor(ruleName(options.rule ?? 'pi'));
  const { survey, recorded, results } = await withProgress('Running', (onProgress) =>
    whatIf(
      read,
      options,
      changes.map(([, change]) => change),
      onProgress,
    ),
  ).catch((error: unknown) => {
    if (!(error instanceof InputError) || error.message.includes(file)) throw error;
    throw new InputError(`${file}: ${error.message}`);
  });
  if (survey.slots < mostSlots) noteCut(file, first);
  const { followedGrants, delaySlots, acknowledgementSlots, efficiency, bulkUsers } = survey;
  return {
    title: `the recording of cell ${cell}`,
    method: methodOf(survey),
    caveat: TCP_CAVEAT,
    level: { key: 'level', title: '', name: String },
    backlogged: recorded.users.every(({ bulk }) => bulk),
    runs: [
      { rule: RECORDED, level: null, result: recorded },
      ...results.map((result, at) => ({ rule: changes[at][0], level: null, result })),
    ],
    recovered: withSnakeKeys({
      followedGrants,
      delaySlots,
      acknowledgementSlots,
      efficiency,
      bulkUsers: [...bulkUsers.values()],
    }),
  };
}

export async function replayWhatIf(
  files: readonly string[],
  { slots, json }: { slots?: number; json?: boolean },
  overrides: CellOptions,
): Promise<void> {
  const report = await compareOnRecording(
    files,
    (recordedRule) => [[ruleName(overrides.rule ?? recordedRule), overrides]],
    slots,
  );
  const [recorded, { rule, result }] = report.runs;
  const { recovered } = report;
  printResult(
    json,
    {
      rule,
      ...runAsJson(result),
      recorded: runAsJson(recorded.result),
      recovered,
      caveat: TCP_CAVEAT,
    },
    () =>
      [
        formatTable(comparisonTable(report)),
        `Under ${rule}:\n${usersAsText(result.users)}`,
        report.method,
        TCP_CAVEAT,
      ].join('\n\n'),
  );
  if (json) printNote(report.method);
}
