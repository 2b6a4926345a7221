import type { CellOptions } from '../core/config/options.js';
import { InputError } from '../core/input-error.js';
import { ruleName } from '../core/rules/registry.js';
import { readBytes } from '../files/text-bytes.js';
import { printable } from '../files/text-printable.js';
import type { RecordedSlot } from '../core/recorded-slot.js';
import { Plugins } from '../plugins/plugins.js';
import { sizesOf, splitOffEmpty } from '../recording/find.js';
import { type Recording, openRecording } from '../recording/reader.js';
import { type Comparison, RECORDED, comparisonTable, significant } from '../report/comparison.js';
import { headline } from '../report/headline.js';
import type { Demand } from '../sim/what-if/demand.js';
import { type Survey, usersWith } from '../sim/what-if/survey.js';
import { type WhatIf, whatIf } from '../sim/what-if/what-if.js';
import { optionsToReplay } from './options/recording.js';
import { formatTable, printNote, printResult } from './output.js';
import { withReadingProgress } from './progress.js';
import { promisesAsText, runAsJson, usersAsText, withSnakeKeys } from './run-output.js';

export interface WhatIfReport extends Comparison {
  /** For `--json`. */
  recovered: object;
}

type Reruns = WhatIf & { first: Recording; names: string[] };

const CAVEATS = {
  downloads:
    'Downloads are recovered from the queues, and their senders react as TCP would have. ' +
    'The interval allows for that, but not for other losses or another TCP.',
  bulk: 'Its users download without end, and are taken to use whatever they are given.',
  bursts:
    'No TCP downloads were found, so traffic arrives as it was recorded, and times are waits in the queue. ' +
    'TCP would have reacted: a sender that is served sooner sends sooner.',
};
/** Below this share of the table's rate, full slots are probably not full. */
const LEAST_EFFICIENCY = 0.7;

export function noteCut(file: string, bytes: number): void {
  if (bytes > 0)
    printNote(
      `${printable(file)} was cut short: its last ${bytes} bytes hold no whole record, and are passed over.`,
    );
}

export function usableRecordings(files: readonly string[]): ReturnType<typeof splitOffEmpty> {
  return splitOffEmpty(files, (note) => printNote(printable(note)));
}

/** A cell starts a new file whenever it reconnects, so a folder often holds short ones too. */
async function longestOf(files: readonly string[]): Promise<{ file: string; bytes: number }> {
  const sizes = await sizesOf(files);
  const bytes = Math.max(...sizes);
  const file = files[sizes.indexOf(bytes)];
  if (files.length > 1)
    printNote(`Of ${files.length} recordings, this is about the largest: ${printable(file)}`);
  return { file, bytes };
}

function methodOf(survey: Survey): string {
  const { slots, unseenSlots, followedGrants, delaySlots, efficiency } = survey;
  const taken = (kind: Demand['kind'], what: string): string | false => {
    const ids = [...new Set(usersWith(survey, kind))];
    return ids.length > 0 && `Taken to ${what}: user ${ids.join(', ')}.`;
  };
  return [
    `${slots} slots, in which the radio ${followedGrants ? "followed the cell's grants" : 'mostly went its own way'}.`,
    efficiency !== 1 && `Grants carry ${(100 * efficiency).toFixed(1)}% of the table's rate.`,
    ...Array.from(
      survey.lossyUsers,
      ([stay, own]) =>
        `User ${survey.users[stay].id} gets only ${(100 * own).toFixed(1)}% of its grants' rate.`,
    ),
    efficiency < LEAST_EFFICIENCY &&
      !followedGrants &&
      "If that is because the radio's scheduler leaves slots part empty, every rule would do better than shown.",
    delaySlots > 0 && `They act ${delaySlots} slots late.`,
    unseenSlots > 0 &&
      `The frames of ${significant((100 * unseenSlots) / slots, 2)}% of the slots were lost: channels are held through those, and deliveries are estimates.`,
    taken('bulk', 'download without end'),
    taken('downloads', 'download by TCP'),
    taken('call', 'get small packets or a stream'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Sets what a recording's traffic would have met under each of the changes beside what it did meet. */
export async function compareOnRecording(
  files: readonly string[],
  changesFor: (recordedRule: string) => [name: string, change: CellOptions][],
  mostSlots = Infinity,
  plugins = Plugins.NONE,
): Promise<WhatIfReport> {
  const { file, bytes } = await longestOf((await usableRecordings(files)).kept);
  const run = async (onBytes: (count: number) => void): Promise<Reruns> => {
    const open = (): Promise<Recording> => openRecording(file, readBytes(file, onBytes));
    const first = await open();
    const unread = [first];
    async function* read(): AsyncGenerator<RecordedSlot> {
      let count = 0;
      for await (const slot of (unread.pop() ?? (await open())).slots) {
        if (count++ === mostSlots) return;
        yield slot;
      }
    }
    const changes = changesFor(ruleName(first.options.rule ?? 'pi'));
    const changed = changes.map(([, change]) => optionsToReplay(file, first, change, plugins));
    const names = changes.map(([name]) => name);
    return { first, names, ...(await whatIf(read, first.options, changed)) };
  };
  const { first, names, survey, recorded, backlogged, runs } = await withReadingProgress(
    'Running',
    3 * bytes,
    run,
  ).catch((error: unknown) => {
    if (!(error instanceof InputError) || error.message.includes(file)) throw error;
    throw new InputError(`${file}: ${error.message}`);
  });
  if (survey.slots < mostSlots) noteCut(file, first.cutBytes());
  const { followedGrants, delaySlots, acknowledgementSlots, efficiency, unseenSlots } = survey;
  const hasDownloads = usersWith(survey, 'downloads').length > 0;
  return {
    title: `the recording of cell ${first.cell}`,
    method: methodOf(survey),
    caveat: CAVEATS[hasDownloads ? 'downloads' : backlogged ? 'bulk' : 'bursts'],
    burstName: hasDownloads ? 'download' : 'burst',
    level: { key: 'level', title: '', name: String },
    backlogged,
    channelSeconds: survey.channelSeconds,
    runs: [
      { rule: RECORDED, level: null, result: recorded },
      ...runs.map((run, at) => ({ rule: names[at], level: null, ...run })),
    ],
    recovered: withSnakeKeys({
      followedGrants,
      delaySlots,
      acknowledgementSlots,
      efficiency,
      unseenSlots,
      bulkUsers: usersWith(survey, 'bulk'),
      downloadingUsers: usersWith(survey, 'downloads'),
      callUsers: usersWith(survey, 'call'),
    }),
  };
}

export async function replayWhatIf(
  files: readonly string[],
  { slots, json }: { slots?: number; json?: boolean },
  overrides: CellOptions,
  plugins: Plugins,
): Promise<void> {
  const report = await compareOnRecording(
    files,
    (recordedRule) => [[ruleName(overrides.rule ?? recordedRule), overrides]],
    slots,
    plugins,
  );
  const [recorded, { rule, result, ratio }] = report.runs;
  const { recovered, caveat } = report;
  printResult(
    json,
    {
      rule,
      ...runAsJson(result),
      recorded: runAsJson(recorded.result),
      recovered,
      caveat,
      ratio,
    },
    () =>
      [
        formatTable(comparisonTable(report)),
        `Under ${rule}:\n${usersAsText(result.users)}`,
        promisesAsText(result),
        headline(report),
        report.method,
        caveat,
      ]
        .filter(Boolean)
        .join('\n\n'),
  );
  if (json) printNote(report.method);
}
