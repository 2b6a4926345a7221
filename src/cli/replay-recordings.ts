import type { Command } from 'commander';
import { sum } from '../core/arithmetic.js';
import { type CellOptions, DEFAULT_SETTINGS } from '../core/config/options.js';
import { starvationAdvice } from '../core/health/starvation.js';
import { InputError, quote } from '../core/input-error.js';
import type { Decision } from '../core/messages.js';
import { readBytes } from '../files/text-bytes.js';
import { printable } from '../files/text-printable.js';
import { Plugins } from '../plugins/plugins.js';
import { CsvExport } from '../recording/csv-export.js';
import { sizesOf } from '../recording/find.js';
import { openRecording } from '../recording/reader.js';
import { type ReplayHooks, type ReplaySummary, replayRecording } from '../recording/replay.js';
import { Pace } from '../sim/pace.js';
import { formatTable, printNote, printResult } from './output.js';
import { withReadingProgress } from './progress.js';
import { optionsToReplay, overridesOf } from './options/recording.js';
import { withClient } from './options/remote.js';
import { formatFacts, promisesAsText, withSnakeKeys } from './run-output.js';
import { noteCut, replayWhatIf, usableRecordings } from './what-if.js';
import type { RunFlags } from './run-scenario.js';

export type RecordingFlags = Omit<RunFlags, 'slots'> & {
  slots?: number;
  csv?: string;
  whatIf?: boolean;
};

/** Besides those that replace a recorded option. */
const CHECK_FLAGS = [
  'plugin',
  'slots',
  'speed',
  'csv',
  'json',
  'url',
  'token',
  'tokenFile',
  'ca',
  'deadline',
  'reconnect',
];
const WHAT_IF_FLAGS = ['whatIf', 'plugin', 'slots', 'json'];

interface Outcome extends ReplaySummary {
  file: string;
  cutBytes: number;
  cell: string;
  recordedRule: unknown;
  rule: unknown;
  /** Some option is not as recorded, so differences are to be expected. */
  changed: boolean;
}

async function replayOne(
  file: string,
  flags: RecordingFlags,
  overrides: CellOptions,
  plugins: Plugins,
  onBytes: (count: number) => void,
): Promise<Outcome> {
  const recording = await openRecording(file, readBytes(file, onBytes));
  const options = optionsToReplay(file, recording, overrides, plugins);
  const pace = new Pace(options.slotSeconds ?? DEFAULT_SETTINGS.slotSeconds, flags.speed);
  const csv = flags.csv === undefined ? undefined : await CsvExport.create(flags.csv);
  const replay = (decide?: ReplayHooks['decide']): Promise<ReplaySummary> =>
    replayRecording(recording, options, {
      slots: flags.slots,
      decide,
      onSlot: async (slot) => {
        await csv?.write(slot);
        await pace.before(slot.position + 1);
      },
    }).finally(() => csv?.close());
  const { url } = flags;
  const summary = await (url === undefined
    ? replay()
    : withClient({ ...flags, url }, 'replay', options, (client) =>
        replay((report) => client.step(report)),
      ));
  const changed = (Object.keys(overrides) as (keyof CellOptions)[]).some(
    (key) => overrides[key] !== recording.options[key],
  );
  return {
    ...summary,
    file,
    cutBytes: summary.slots === flags.slots ? 0 : recording.cutBytes(),
    cell: recording.cell,
    recordedRule: recording.options.rule,
    rule: overrides.rule ?? recording.options.rule,
    changed,
    // Other choices on the recorded deliveries say nothing of either.
    promises: changed ? [] : summary.promises,
    reason: changed ? undefined : summary.reason,
  };
}

const served = ({ grants }: Decision): number[] => grants.map(({ user }) => user);

function asText(outcome: Outcome): string {
  const { slots, differingSlots, firstDifferences } = outcome;
  const share = ((100 * differingSlots) / slots).toFixed(1);
  const facts = formatFacts([
    ['recording', `${printable(outcome.file)}, cell ${printable(quote(outcome.cell))}`],
    [
      'rule',
      `recorded with ${printable(String(outcome.recordedRule))}, replayed with ${String(outcome.rule)}`,
    ],
    ['slots', String(slots)],
    ['mean users', outcome.meanUsers.toFixed(2)],
    ['flows', `${outcome.completed} completed`],
    [
      'decisions',
      differingSlots
        ? `${differingSlots} differ (${share}%), first in slot ${firstDifferences[0].report.slot}`
        : 'all the same',
    ],
    ['why', outcome.reason ?? null],
    ['waits', starvationAdvice(String(outcome.rule), outcome.longestWaitSeconds)],
  ]);
  const told = [facts, promisesAsText(outcome)].filter(Boolean).join('\n\n');
  if (differingSlots === 0) return told;
  const whom = (decision: Decision): string => [...new Set(served(decision))].join(' ') || 'idle';
  const rows = firstDifferences.map(({ position, report, decision, replayed }) => [
    String(position),
    String(report.slot),
    whom(decision),
    whom(replayed),
  ]);
  return `${told}\n\n${formatTable([['position', 'slot', 'recorded user', 'replayed user'], ...rows])}`;
}

function asJson(outcome: Outcome): object {
  return {
    file: outcome.file,
    cell: outcome.cell,
    recorded_rule: outcome.recordedRule,
    rule: outcome.rule,
    slots: outcome.slots,
    cut_bytes: outcome.cutBytes,
    differing_slots: outcome.differingSlots,
    reason: outcome.reason,
    ...(outcome.promises.length > 0 && { promises: withSnakeKeys(outcome.promises) }),
    first_differences: outcome.firstDifferences.map(({ position, report, decision, replayed }) => ({
      position,
      slot: report.slot,
      recorded: served(decision),
      replayed: served(replayed),
    })),
  };
}

/** Exits with 1 if a replay with the recorded options decides otherwise, for no known reason. */
export async function replayRecordings(
  found: string[],
  flags: RecordingFlags,
  command: Command,
): Promise<void> {
  const plugins = await Plugins.load(flags.plugin);
  if (flags.whatIf)
    return replayWhatIf(found, flags, overridesOf(command, WHAT_IF_FLAGS, '--what-if'), plugins);
  const overrides = overridesOf(command, CHECK_FLAGS);
  const { kept: files, empty } = await usableRecordings(found);
  if (flags.csv && files.length > 1)
    throw new InputError(`--csv takes one recording, not ${files.length}`);
  const outcomes: Outcome[] = [];
  await withReadingProgress('Replaying', sum(await sizesOf(files)), async (onBytes) => {
    for (const file of files)
      outcomes.push(await replayOne(file, flags, overrides, plugins, onBytes));
  });
  for (const { file, cutBytes } of outcomes) noteCut(file, cutBytes);
  if (outcomes.some(({ changed }) => changed)) {
    printNote(
      'The recorded departures stay as they were, so this shows where the choices differ, ' +
        'and not what queue the other choices would give. For attached users, --what-if does.',
    );
  }
  const total = (read: (outcome: Outcome) => number): number => sum(outcomes.map(read));
  const slots = total((each) => each.slots);
  const result = {
    slots,
    mean_users: total((each) => each.meanUsers * each.slots) / Math.max(1, slots),
    completed: total((each) => each.completed),
    differing_slots: total((each) => each.differingSlots),
    recordings: outcomes.map(asJson),
    empty_files: empty,
  };
  printResult(flags.json, result, () => outcomes.map(asText).join('\n\n'));
  if (
    outcomes.some(
      ({ changed, reason, differingSlots }) => differingSlots > 0 && !changed && !reason,
    )
  )
    process.exitCode = 1;
}
