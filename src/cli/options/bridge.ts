import { type Command, InvalidArgumentError, Option } from 'commander';
import { FLAVOURS } from '../../bridge/frames.js';
import { parseRnti } from '../../bridge/ue.js';
import { DEFAULT_SETTINGS } from '../../core/config/options.js';
import { CQI_TABLE_NAMES } from '../../core/config/rate-tables.js';
import { POSITIVE } from '../../core/ranges.js';
import { numberIn } from './common.js';
import { parseHertz, parseSeconds } from './traces.js';

export interface RadioFlags {
  metrics?: string;
  weights?: string;
  flavour?: string;
  observe?: boolean;
  costs?: Map<number, number>;
  promises?: string;
  bandwidth?: number;
  slotLength: number;
  rateTable?: string;
}

function parseCosts(text: string): Map<number, number> {
  const pairs = text.split(',').map((item): [number, number] => {
    const [, name = '', cost] = /^(.*?)=(.*)$/.exec(item) ?? [];
    const rnti = parseRnti(name);
    if (!Number.isNaN(rnti)) return [rnti, numberIn(POSITIVE)(cost)];
    throw new InvalidArgumentError('Give RNTI=COST pairs, like 17921=2,0x4602=10.');
  });
  return new Map(pairs);
}

export function addRadioOptions(command: Command): Command {
  const options = [
    new Option('--metrics <endpoint>', "where the radio publishes (default: EdgeRIC's own)"),
    new Option('--weights <endpoint>', "where we publish (default: EdgeRIC's own)"),
    new Option('--flavour <name>', 'read no other (default: that of the first frame)').choices(
      FLAVOURS.map(({ name }) => name),
    ),
    new Option('--observe', 'send nothing: only monitor and record'),
    new Option('--costs <list>', 'by RNTI, like 0x4601=10; any other costs 1').argParser(
      parseCosts,
    ),
    new Option('--promises <file>', 'guaranteed rates, delay budgets and slices, by RNTI'),
    new Option(
      '--bandwidth <hz>',
      'times the MIMO layers (default: measured, from 10MHz)',
    ).argParser(parseHertz),
    new Option('--slot-length <time>', '0.5ms for subcarriers of 30 kHz')
      .argParser(parseSeconds)
      .default(DEFAULT_SETTINGS.slotSeconds),
    new Option(
      '--rate-table <name>',
      "the radio's CQI table (default: nr-256qam, and lte for 4g)",
    ).choices(CQI_TABLE_NAMES),
  ];
  for (const option of options) command.addOption(option.helpGroup('Radio:'));
  return command;
}
