import { type Command, Option } from 'commander';
import { InputError } from '../../core/input-error.js';
import { findRecordings } from '../../recording/find.js';
import { examples, jsonOption, numberOption, seedOption, slotsOption } from '../options/common.js';
import { printNote } from '../output.js';
import { addPolicyOptions, pluginOption, ruleOption } from '../options/policy.js';
import { addRemoteOptions } from '../options/remote.js';
import { type RecordingFlags, replayRecordings } from '../replay-recordings.js';
import { runScenario, speedOption } from '../run-scenario.js';
import { delayOption, sizesOption } from '../options/scenario.js';
import {
  type TraceTraffic,
  type TrafficFlags,
  addTrafficOptions,
  hasScenario,
  loadScenarioOverTraces,
  loadTraffic,
} from '../options/traffic.js';
import { sharesOf } from '../usual-levels.js';

type ReplayFlags = RecordingFlags & TrafficFlags & { arrivalRate?: number; scenario: string };

const DEFAULT_SLOTS = 1_000_000;
/** Busy enough for the rule to matter, yet light enough for every rule. */
const DEFAULT_SHARE = 0.8;

function assumedRate(traffic: TraceTraffic): number {
  const [rate] = sharesOf(traffic.capacity, [DEFAULT_SHARE]);
  printNote(
    `Assumed ${traffic.level.name(rate)}, ${100 * DEFAULT_SHARE}% of what round robin can carry (--arrival-rate).`,
  );
  return rate;
}

async function replayTraces(paths: string[], flags: ReplayFlags, command: Command): Promise<void> {
  if (flags.csv) throw new InputError("--csv exports a daemon's recording, and these are traces");
  if (flags.whatIf)
    throw new InputError("--what-if takes a daemon's recording, and these are traces");
  if (hasScenario(command)) {
    const { own, at } = await loadScenarioOverTraces(paths, flags.scenario, flags);
    const scenario = flags.arrivalRate ? at(flags.arrivalRate) : own;
    return runScenario('replay', scenario, { ...flags, slots: flags.slots ?? DEFAULT_SLOTS }, true);
  }
  const traffic = await loadTraffic(paths, flags);
  const scenario = traffic.scenarioAt(
    flags.backlogged ? 0 : (flags.arrivalRate ?? assumedRate(traffic)),
  );
  const slots = flags.slots ?? (flags.backlogged ? traffic.lapSlots() : DEFAULT_SLOTS);
  await runScenario('replay', scenario, { ...flags, slots }, true);
}

export function addReplayCommand(program: Command): void {
  const command = program
    .command('replay')
    .description("schedule over recorded channels, or check a daemon's recording")
    .argument('<files...>', 'traces, or recordings of serve --record; folders, gzip and - work too')
    .option('--scenario <file>', "put a scenario's classes and promises on the traces' channels")
    .addOption(delayOption())
    .addOption(slotsOption())
    .addOption(speedOption())
    .addOption(seedOption())
    .addOption(sizesOption())
    .option('--csv <file>', "export a daemon's recording to a new file")
    .option(
      '--what-if',
      "run a recording's traffic again under --rule, and give the queue that follows",
    )
    .addOption(jsonOption())
    .addOption(ruleOption())
    .addOption(pluginOption())
    .addHelpText(
      'after',
      examples(
        'pisched replay examples/drive.csv --arrival-rate 12 --flow-size 1e6',
        'pisched replay examples/drive.csv --attached --bulk 1 --sizes lognormal --rule pf',
        'pisched replay examples/drive.csv --backlogged --rule pf',
        'pisched replay examples/drive.csv --scenario examples/scenarios/promises.yaml',
        'pisched replay logs/ --url ws://127.0.0.1:9470/v1/cells/drive --speed 1',
        'pisched replay recordings/ --rule pf',
        'pisched replay recordings/ --what-if --rule pi-fair',
      ),
    );
  addRemoteOptions(
    addPolicyOptions(command),
    new Option('--url <address>', "drive a daemon's cell (default: in process)"),
  );
  const arrivalRate = numberOption(
    '--arrival-rate <per-second>',
    'flows or bursts a second, over all users together',
  );
  addTrafficOptions(command, arrivalRate).action(async (paths: string[], flags: ReplayFlags) => {
    const recordings = await findRecordings(paths);
    if (recordings.length === 0) return replayTraces(paths, flags, command);
    return replayRecordings(recordings, flags, command);
  });
}
