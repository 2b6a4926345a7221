import { type Command, Option } from 'commander';
import { LARGEST, NOT_NEGATIVE, between } from '../../core/ranges.js';
import { GAMMA_SOURCES, type Gamma } from '../../core/config/options.js';
import { RULE_NAMES } from '../../core/rules/registry.js';
import { SETTINGS } from '../../daemon/settings.js';
import { KNOWLEDGE_LEVELS, type Knowledge, type Policy } from '../../sim/run-setup.js';
import { printNote } from '../output.js';
import { collect, numberIn, numberOption } from './common.js';

export interface PolicyFlags {
  rule?: string;
  plugin?: string[];
  seed?: number;
  knowledge?: Knowledge;
  kappa?: number;
  beta?: number;
  gamma?: Gamma;
  pfWindow?: number;
  maxWait?: number;
  memory?: number;
}

const GROUP = 'Scheduling:';

/** The name is checked where the cell runs, since only there are all the rules known. */
export function ruleOption(usual = 'pi'): Option {
  const help = `${RULE_NAMES.join(', ')} or a plugin's (default: ${usual})`;
  return new Option('--rule <name>', help).helpGroup(GROUP);
}

/** For a command that takes no plugin. */
export function fixedRuleOption(more: string[]): Option {
  return new Option('--rule <name>', 'the rule (default: pi)')
    .choices([...RULE_NAMES, ...more])
    .helpGroup(GROUP);
}

export function pluginOption(): Option {
  return new Option('--plugin <file>', SETTINGS.plugin.help).argParser(collect).helpGroup(GROUP);
}

/** Says so where `--plugin` does less than it may seem to. */
export function notePluginUse({ plugin, rule, url }: PolicyFlags & { url?: string }): void {
  if (plugin && url !== undefined)
    printNote('With --url that daemon runs the rule, so start it with serve --plugin.');
  if (plugin && rule === undefined) printNote("A plugin's rule runs only if --rule names it.");
}

function parseGamma(text: string): Gamma {
  const words = `${NOT_NEGATIVE.words}, ${GAMMA_SOURCES.join(' or ')}`;
  return (
    GAMMA_SOURCES.find((source) => source === text) ?? numberIn({ ...NOT_NEGATIVE, words })(text)
  );
}

/** What shapes the index of a rule that keeps no history. */
export function addIndexOptions(command: Command): Command {
  const options = [
    numberOption(
      '--kappa <price>',
      'idle when no index reaches this (default: 0)',
      between(-LARGEST, LARGEST),
    ),
    numberOption('--beta <factor>', "whittle's discount factor (default: 0.99)", between(0, 1)),
    new Option(
      '--gamma <value>',
      `whittle's gamma: a number, ${GAMMA_SOURCES.join(' or ')} (default: 1)`,
    ).argParser(parseGamma),
  ];
  for (const option of options) command.addOption(option.helpGroup(GROUP));
  return command;
}

/** What a live cell can be set to. */
export function addCellOptions(command: Command): Command {
  const options = [
    numberOption('--pf-window <slots>', "pf's averaging window (default: 100)", between(1, 1e9)),
    numberOption('--max-wait <seconds>', 'serve first whoever has waited this long (default: off)'),
    numberOption('--memory <seconds>', 'longest time constant of forgetting (default: 60)'),
  ];
  for (const option of options) command.addOption(option.helpGroup(GROUP));
  return command;
}

export function addPolicyOptions(command: Command): Command {
  const knowledge = new Option(
    '--knowledge <level>',
    "known: each class's q is given; classes: learned with labels; none: learned without",
  )
    .choices(KNOWLEDGE_LEVELS)
    .default('classes');
  return addIndexOptions(addCellOptions(command.addOption(knowledge.helpGroup(GROUP))));
}

export function policyOf(flags: PolicyFlags): Policy & { rule: string } {
  const { rule = 'pi', seed, knowledge, kappa, beta, gamma } = flags;
  const { pfWindow: pfWindowSlots, maxWait: maxWaitSeconds, memory: memorySeconds } = flags;
  return {
    rule,
    seed,
    knowledge,
    kappa,
    beta,
    gamma,
    pfWindowSlots,
    maxWaitSeconds,
    memorySeconds,
  };
}
