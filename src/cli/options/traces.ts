import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_BANDWIDTH_HZ } from '../../core/config/options.js';
import { CQI_TABLE_NAMES } from '../../core/config/rate-tables.js';
import { FORMATS } from '../../traces/layouts/index.js';
import { RATE_UNITS_BPS, SINR_UNITS } from '../../traces/rows/cqi-conversion.js';
import type { TraceOptions } from '../../traces/options.js';
import { readTraces } from '../../traces/read.js';
import { DELIMITERS } from '../../traces/table/cells.js';
import { TIME_UNITS_MICROS } from '../../traces/table/times.js';
import { MICROS_PER_SECOND, type Trace } from '../../traces/trace.js';
import { printNote } from '../output.js';
import { withProgress } from '../progress.js';

export interface TraceFlags extends TraceOptions {
  bandwidth: number;
}

const HERTZ = new Map([
  ['', 1],
  ['hz', 1],
  ['khz', 1e3],
  ['mhz', 1e6],
]);
const MIN_BANDWIDTH_HZ = 1e3;
const MAX_BANDWIDTH_HZ = 1e11;
const MAX_DURATION_SECONDS = 86_400;

/** Adds the flags that override what the trace readers detect. */
export function addTraceOptions(command: Command): Command {
  const options = [
    choice('--format <name>', 'layout of the files', FORMATS),
    new Option(
      '--pattern <regex>',
      'read any log by the named groups cqi, sinr or rate, and user and time',
    ).conflicts('format'),
    new Option('--time-column <column>', 'column of the time, by name or number from 1'),
    new Option(
      '--user-column <columns>',
      'columns that together name the user, such as cell,rnti, or none',
    ),
    new Option('--cqi-column <columns>', 'column of the CQI, or one for each user'),
    new Option('--sinr-column <columns>', 'read SINR instead').conflicts('cqiColumn'),
    new Option('--rate-column <columns>', 'read rates instead').conflicts([
      'cqiColumn',
      'sinrColumn',
    ]),
    new Option('--where <column=value>', 'read only the rows with this value'),
    new Option('--missing <values>', 'values that mean "no report", such as 0 or 99,-999'),
    choice('--time-unit <unit>', 'unit of numeric times', TIME_UNITS_MICROS.keys()),
    choice('--sinr-unit <unit>', 'unit of SINR', SINR_UNITS),
    choice('--rate-unit <unit>', 'unit of rates', RATE_UNITS_BPS.keys()),
    new Option(
      '--period <time>',
      "time between a user's rows, in place of timestamps: 0.04 or 40ms",
    ).argParser(parseSeconds),
    new Option('--max-gap <time>', 'longest silence that a report is held through').argParser(
      parseSeconds,
    ),
    new Option('--bandwidth <hz>', 'bandwidth that relates CQI to rate: 20e6 or 20MHz')
      .argParser(parseHertz)
      .default(DEFAULT_BANDWIDTH_HZ, '10MHz'),
    choice(
      '--rate-table <name>',
      "what each CQI is worth (default: the writer's, or lte)",
      CQI_TABLE_NAMES,
    ),
    choice('--delimiter <name>', 'what separates cells', DELIMITERS.keys()),
    choice('--decimal <mark>', 'decimal mark, for numbers such as 1,234', ['point', 'comma']),
    choice('--date-order <order>', 'for dates such as 01/02/2024', ['dmy', 'mdy']),
    new Option('--skip-bad', 'count and skip rows that cannot be read, instead of stopping'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading traces:'));
  return command;
}

/** Reads traces under a progress bar, and says on stderr how they were read. */
export async function loadTrace(paths: string[], flags: TraceFlags): Promise<Trace> {
  const trace = await withProgress('Reading', (report) => readTraces(paths, flags, report));
  for (const note of trace.notes) printNote(note);
  return trace;
}

/** One of `names`, in any letter case. */
function choice(flags: string, description: string, names: Iterable<string>): Option {
  const choices = [...names];
  return new Option(flags, description).choices(choices).argParser((text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
  });
}

/** A number times the factor of the unit that follows it; else NaN. */
function parseWithUnit(text: string, factorOf: (unit: string) => number | undefined): number {
  const [, number, unit = ''] = /^([\d.]+(?:e[-+]?\d+)?) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
  return Number(number) * (factorOf(unit) ?? NaN);
}

export function parseSeconds(text: string): number {
  const micros = parseWithUnit(text, (unit) => TIME_UNITS_MICROS.get(unit || 's'));
  const seconds = micros / MICROS_PER_SECOND;
  if (micros >= 1 && seconds <= MAX_DURATION_SECONDS) return seconds;
  throw new InvalidArgumentError('Give a time from 1us to 24h, such as 0.04 (seconds) or 40ms.');
}

export function parseHertz(text: string): number {
  const hertz = parseWithUnit(text, (unit) => HERTZ.get(unit));
  if (hertz >= MIN_BANDWIDTH_HZ && hertz <= MAX_BANDWIDTH_HZ) return hertz;
  throw new InvalidArgumentError('Give 1 kHz to 100 GHz in Hz, such as 20e6, or as 20MHz.');
}
