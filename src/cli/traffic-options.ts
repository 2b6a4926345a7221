import { type Command, Option } from 'commander';
import { between } from '../core/checks.js';
import { DEFAULT_SETTINGS, DEFAULT_SIZE_BITS } from '../core/config.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { CQI_TABLE_NAMES, namedRatesBps } from '../core/rate-tables.js';
import type { Scenario, SizeModel } from '../sim/scenario.js';
import {
  type TraceCell,
  backloggedTrace,
  flowsOverTrace,
  lapSlotsOf,
  roundRobinCapacity,
} from '../sim/trace-scenario.js';
import { COUNT, numberOption } from './arguments.js';
import { type TraceFlags, addTraceOptions, loadTrace } from './trace-options.js';

export interface TrafficFlags extends TraceFlags {
  flowSize: number;
  sizes?: SizeModel;
  backlogged?: boolean;
  slot: number;
  rateTable: string;
  bands?: number;
  reportEvery?: number;
}

/** The flags of the commands that put traffic on recorded channels. */
export function addTrafficOptions(command: Command, arrivalRate: Option): Command {
  const bands = {
    words: `a whole number up to ${DEFAULT_LIMITS.bands}`,
    holds: (value: number) => COUNT.holds(value) && value <= DEFAULT_LIMITS.bands,
  };
  const options = [
    arrivalRate,
    numberOption('--flow-size <bits>', 'mean size of a flow').default(DEFAULT_SIZE_BITS),
    new Option(
      '--backlogged',
      'no flows: the recorded users as they were, always with data',
    ).conflicts(['arrivalRate', 'flowSize', 'sizes']),
    numberOption('--slot <seconds>', 'length of a slot', between(1e-6, 3600)).default(
      DEFAULT_SETTINGS.slotSeconds,
    ),
    new Option('--rate-table <name>', 'what each CQI is worth')
      .choices(CQI_TABLE_NAMES)
      .default('lte'),
    numberOption('--bands <n>', "sub-bands of the cell (default: the trace's)", bands),
    numberOption('--report-every <slots>', 'how often a user reports its CQI (default: 1)', COUNT),
  ];
  for (const option of options) command.addOption(option.helpGroup('Traffic over traces:'));
  return addTraceOptions(command);
}

export interface TraceTraffic {
  /** Flows over the channels, or with `--backlogged` the users as they were. */
  scenarioAt(arrivalsPerSecond: number): Scenario;
  /** The arrival rate at this share of what round robin can carry, to two digits. */
  rateAtShare(share: number): number;
  lapSlots: number;
}

export async function loadTraffic(paths: string[], flags: TrafficFlags): Promise<TraceTraffic> {
  const { users } = await loadTrace(paths, flags);
  const cell: TraceCell = {
    slotSeconds: flags.slot,
    ratesBps: namedRatesBps(flags.rateTable, flags.bandwidth) ?? [],
    bands: flags.bands,
    reportEverySlots: flags.reportEvery,
  };
  const flows = { meanSizeBits: flags.flowSize, sizes: flags.sizes ?? 'exponential' };
  return {
    scenarioAt: (arrivalsPerSecond) =>
      flags.backlogged
        ? backloggedTrace(users, cell)
        : flowsOverTrace(users, cell, { ...flows, arrivalsPerSecond }),
    rateAtShare: (share) =>
      Number((share * roundRobinCapacity(users, cell, flags.flowSize)).toPrecision(2)),
    lapSlots: lapSlotsOf(users, flags.slot),
  };
}
