import { type Command, Option } from 'commander';
import { DEFAULT_SETTINGS, DEFAULT_SIZE_BITS } from '../../core/config/options.js';
import { InputError, quote } from '../../core/input-error.js';
import { wholeBetween } from '../../core/ranges.js';
import { DEFAULT_LIMITS } from '../../core/config/limits.js';
import { namedRatesBps } from '../../core/config/rate-tables.js';
import { type Level, byArrivalRate } from '../../report/comparison.js';
import { findScenario } from '../../sim/scenarios/find-scenario.js';
import { RecordedChannels, namedUser } from '../../sim/scenarios/recorded-channels.js';
import {
  type Scenario,
  type SizeModel,
  arrivalRateOf,
  loadOf,
} from '../../sim/scenarios/scenario.js';
import {
  type TraceCell,
  atArrivalRate,
  backloggedTrace,
  flowsOverTrace,
  lapSlotsOf,
  roundRobinCapacity,
  withSteadyBulkUser,
} from '../../sim/scenarios/over-traces.js';
import type { Trace, TraceUser } from '../../traces/trace.js';
import { COUNT, numberOption } from './common.js';
import { printNote } from '../output.js';
import { type TraceFlags, addTraceOptions, loadTrace, parseSeconds } from './traces.js';

export interface TrafficFlags extends TraceFlags {
  flowSize: number;
  sizes?: SizeModel;
  backlogged?: boolean;
  attached?: boolean;
  bulk?: string;
  delay?: number;
  slotLength: number;
  bands?: number;
  reportEvery?: number;
}

/** The flags of the commands that put traffic on recorded channels. */
export function addTrafficOptions(command: Command, arrivalRate: Option): Command {
  const bands = wholeBetween(1, DEFAULT_LIMITS.bands);
  const options = [
    arrivalRate,
    numberOption('--flow-size <bits>', 'mean size of a flow or burst').default(DEFAULT_SIZE_BITS),
    new Option(
      '--backlogged',
      'no flows: the recorded users as they were, always with data',
    ).conflicts(['arrivalRate', 'flowSize', 'sizes', 'attached', 'bulk']),
    new Option('--attached', 'the recorded users stay, and get bursts in place of flows'),
    new Option(
      '--bulk <users>',
      'these download without end: names, numbers from 1, or a further user at a steady CQI, like 1,4,cqi:15',
    ),
    new Option('--slot-length <time>', 'like 0.001 or 0.5ms')
      .argParser(parseSeconds)
      .default(DEFAULT_SETTINGS.slotSeconds),
    numberOption('--bands <n>', "sub-bands of the cell (default: the trace's)", bands),
    numberOption('--report-every <slots>', 'how often a user reports its CQI (default: 1)', COUNT),
  ];
  for (const option of options) command.addOption(option.helpGroup('Traffic over traces:'));
  return addTraceOptions(command);
}

export interface TraceTraffic {
  /** Flows over the channels, or with `--backlogged` the users as they were. */
  scenarioAt: (arrivalsPerSecond: number) => Scenario;
  level: Level;
  /** The arrival rate that round robin can carry, if it has the whole cell. */
  capacity: number;
  /** False if bulk users, late grants or old reports take some of it. */
  hasWholeCell: boolean;
  lapSlots(): number;
}

/** Fewer reports than this, or so many times fewer than another user's, hardly make a channel. */
const HANDFUL = 10;
const SHORTER_BY = 20;

/** A flow over a channel that is always at CQI 0 could never end. */
function usersInRange(users: readonly TraceUser[]): TraceUser[] {
  const kept = users.filter(({ histogram, values }) => histogram[0] < values);
  if (kept.length === 0)
    throw new InputError('every user is always at CQI 0, so no flow could end');
  const lost = users.length - kept.length;
  if (lost > 0) printNote(`Left out ${lost} of ${users.length} users, who are always at CQI 0.`);
  noteShortRecordings(kept);
  return kept;
}

function noteShortRecordings(users: readonly TraceUser[]): void {
  const most = users.reduce((count, { reports }) => Math.max(count, reports), 0);
  const [first, ...others] = users.filter(
    ({ reports }) => reports < Math.max(HANDFUL, most / SHORTER_BY),
  );
  if (!first || users.length === 1) return;
  printNote(
    `User ${quote(first.id)} has only ${first.reports} reports${others.length > 0 ? `, and ${others.length} more users have few too` : ''}. ` +
      'Each user gets an equal share of the traffic all the same (--user-column, --where).',
  );
}

const STEADY_CQI = /^cqi:([1-9]|1[0-5])$/;

/** A scenario file says all of this itself. */
const FLAGS_OF_SCENARIOS = [
  'flowSize',
  'backlogged',
  'attached',
  'bulk',
  'slotLength',
  'bands',
  'reportEvery',
];

/** Whether `--scenario` was given, in which case flags that would contradict it are refused. */
export function hasScenario(command: Command): boolean {
  const isGiven = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  if (!isGiven('scenario')) return false;
  const other = command.options.find(
    (option) =>
      FLAGS_OF_SCENARIOS.includes(option.attributeName()) && isGiven(option.attributeName()),
  );
  if (other)
    throw new InputError(`${other.long} does not apply beside --scenario: say it in that file`);
  return true;
}

const ratesOf = ({ rateTable }: Trace, { bandwidth }: TraceFlags): readonly number[] =>
  namedRatesBps(rateTable, bandwidth) ?? [];

/** The scenario file on recorded channels. An arrival rate scales its classes alike. */
export async function loadScenarioOverTraces(
  paths: string[],
  file: string,
  flags: TrafficFlags,
): Promise<{ own: Scenario; at: (arrivalsPerSecond: number) => Scenario }> {
  const trace = await loadTrace(paths, flags);
  const traces = new RecordedChannels(
    trace.users,
    usersInRange(trace.users),
    ratesOf(trace, flags),
  );
  const family = await findScenario(file, { sizes: flags.sizes, delaySlots: flags.delay, traces });
  const own = family();
  return { own, at: (perSecond) => family((loadOf(own) * perSecond) / arrivalRateOf(own)) };
}

export async function loadTraffic(paths: string[], flags: TrafficFlags): Promise<TraceTraffic> {
  const trace = await loadTrace(paths, flags);
  const users = flags.backlogged ? trace.users : usersInRange(trace.users);
  const cell: TraceCell = {
    slotSeconds: flags.slotLength,
    ratesBps: ratesOf(trace, flags),
    bands: flags.bands,
    reportEverySlots: flags.reportEvery,
    delaySlots: flags.delay,
  };
  const sizes = flags.sizes ?? 'exponential';
  const { flowSize: meanSizeBits, attached } = flags;
  const names = flags.bulk?.split(',').map((name) => name.trim()) ?? [];
  const steady = new Set(
    names.filter((name) => STEADY_CQI.test(name) && !trace.users.some(({ id }) => id === name)),
  );
  const bulk = names
    .filter((name) => !steady.has(name))
    .map((name) => namedUser(trace.users, name, '--bulk', ', or cqi:1 to cqi:15'));
  if (attached && users.every((user) => bulk.includes(user))) {
    throw new InputError('--bulk names every user, so none is left for bursts: use --backlogged');
  }
  const flows = [...steady].reduce(
    (scenario, name) => withSteadyBulkUser(scenario, name, Number(name.split(':')[1])),
    flowsOverTrace(users, cell, { meanSizeBits, sizes, attached, bulk }),
  );
  const scenarioAt = (arrivalsPerSecond: number): Scenario =>
    flags.backlogged ? backloggedTrace(users, cell) : atArrivalRate(flows, arrivalsPerSecond);
  const level = byArrivalRate(attached ? 'bursts' : 'flows');
  return {
    scenarioAt,
    level,
    capacity: roundRobinCapacity(flows),
    hasWholeCell: names.length === 0 && !flags.delay && (flags.reportEvery ?? 1) === 1,
    lapSlots: () => lapSlotsOf(users, flags.slotLength),
  };
}
