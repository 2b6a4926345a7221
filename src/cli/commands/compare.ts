import { type Command, Option } from 'commander';
import { between } from '../../core/ranges.js';
import { Plugins } from '../../plugins/plugins.js';
import { findRecordings } from '../../recording/find.js';
import { type Comparison, comparisonTables } from '../../report/comparison.js';
import { answersOf } from '../../report/answers.js';
import type { Policy } from '../../sim/run-setup.js';
import { channelMemorySeconds } from '../../sim/scenarios/scenario.js';
import { sweep } from '../../sim/sweep.js';
import {
  DEFAULT_OUT,
  examples,
  jsonOption,
  numberIn,
  parseLevels,
  seedOption,
  slotsOption,
} from '../options/common.js';
import { formatTable, printNote, printResult } from '../output.js';
import { withProgress } from '../progress.js';
import { type PolicyFlags, addPolicyOptions, pluginOption, policyOf } from '../options/policy.js';
import { overridesOf } from '../options/recording.js';
import { compareOnRecording } from '../what-if.js';
import { runAsJson } from '../run-output.js';
import { delayOption, scenarioOption, sizesOption } from '../options/scenario.js';
import { addTrafficOptions } from '../options/traffic.js';
import {
  type Plan,
  type PlanFlags,
  USUAL_LOADS,
  scenarioPlan,
  tracePlan,
} from '../compare-plan.js';

interface CompareFlags extends PolicyFlags, PlanFlags {
  rules?: string[];
  slots?: number;
  out: string;
  json?: boolean;
}

const RIVALS = ['pi', 'pi-fair', 'pf'];
const RULES_FOR_RECORDINGS = ['pi-fair', 'pi', 'pf', 'pf:1000', 'rr'];

function policyForRule(text: string): Policy {
  const [, window] = /^pf:(.*)$/.exec(text) ?? [];
  if (window === undefined) return { rule: text };
  return { rule: 'pf', pfWindowSlots: numberIn(between(1, 1e9))(window) };
}

/** A plugin's rules are set beside the few that they have to beat. */
function rulesOf({ rules }: CompareFlags, usual: string[], plugins: Plugins): string[] {
  if (rules || plugins.names.length === 0) return rules ?? usual;
  return [...usual.filter((rule) => RIVALS.includes(rule)), ...plugins.names];
}

function parseRules(text: string): string[] {
  const rules = [...new Set(text.split(',').map((rule) => rule.trim()))];
  rules.forEach(policyForRule);
  return rules;
}

async function compareOnPlan(
  plan: Plan,
  flags: CompareFlags,
  plugins: Plugins,
): Promise<Comparison> {
  const { slots = plan.usualSlots } = flags;
  const rules = rulesOf(flags, plan.usualRules, plugins);
  const planned = plan.cases.flatMap((each) =>
    rules.map((rule) => ({
      ...each,
      rule,
      slots,
      policy: { ...policyOf(flags), ...policyForRule(rule) },
    })),
  );
  const runs = await withProgress('Comparing', (onProgress) =>
    sweep(planned, onProgress, printNote, plugins),
  );
  const method =
    `Up to ${slots} slots a run, seed ${flags.seed}, knowledge "${flags.knowledge}". ` +
    'Every rule meets the same arrivals, sizes and channels.';
  const channelSeconds = channelMemorySeconds(plan.cases[0].scenario);
  return { ...plan, method, runs, channelSeconds, ownRules: plugins.names };
}

/** Checks the input, and gives the work that is left. */
async function prepare(
  paths: string[],
  flags: CompareFlags,
  command: Command,
): Promise<() => Promise<Comparison>> {
  const plugins = await Plugins.load(flags.plugin);
  for (const rule of flags.rules ?? []) plugins.resolve(policyForRule(rule));
  const recordings = await findRecordings(paths);
  if (recordings.length === 0) {
    const plan =
      paths.length > 0 ? await tracePlan(paths, flags, command) : await scenarioPlan(flags);
    return () => compareOnPlan(plan, flags, plugins);
  }
  const overrides = overridesOf(command, ['rules', 'plugin', 'slots', 'out', 'json']);
  const rules = rulesOf(flags, RULES_FOR_RECORDINGS, plugins);
  return () =>
    compareOnRecording(
      recordings,
      () => rules.map((rule) => [rule, { ...overrides, ...policyForRule(rule) }]),
      flags.slots,
      plugins,
    );
}

async function compare(paths: string[], flags: CompareFlags, command: Command): Promise<void> {
  const run = await prepare(paths, flags, command);
  // The plotting library is slow to load, and no other command needs it.
  const { prepareFolder, writeComparison } = await import('../../report/write.js');
  await prepareFolder(flags.out);
  const comparison = await run();
  const files = await writeComparison(flags.out, comparison);
  const rows = comparison.runs.map(({ rule, level, result, ratio }) => ({
    rule,
    [comparison.level.key]: level,
    ...runAsJson(result),
    ratio,
  }));
  const tables = comparisonTables(comparison).map(formatTable);
  printResult(flags.json, { runs: rows, ...files }, () =>
    [...tables, ...answersOf(comparison)].join('\n\n'),
  );
  if (comparison.caveat) printNote(comparison.method);
  printNote(`Wrote ${files.csv} and ${files.html}`);
}

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description(
      'rules side by side, over loads, traces or a recording: a table, CSV and an HTML report',
    )
    .argument(
      '[files...]',
      "traces, or a daemon's recording; without any, the scenario's own channels",
    )
    .addOption(scenarioOption())
    .option(
      '--loads <list>',
      `like 0.7,0.9 or 0.5:0.9:0.1 (default: ${USUAL_LOADS.join(',')}, or lower if those overload the cell)`,
      parseLevels,
    )
    .option('--rules <list>', 'like pi,pf,pf:1000, where the number is a window', parseRules)
    .addOption(pluginOption())
    .addOption(sizesOption())
    .addOption(delayOption())
    .addOption(slotsOption())
    .addOption(seedOption())
    .option('--out <folder>', 'where compare.csv and compare.html go', DEFAULT_OUT)
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'pisched compare --scenario paper-1 --loads 0.55:0.95:0.1 --rules pi,rb,sb',
        'pisched compare examples/drive.csv',
        'pisched compare examples/drive.csv --scenario examples/scenarios/promises.yaml',
        'pisched compare recordings/',
        'pisched compare --plugin examples/my-rule.mjs',
        'pisched compare logs/*.csv --arrival-rate 6,12,18 --flow-size 1e6 --rules pi,pf',
        'pisched compare logs/*.txt --sizes lognormal --arrival-rate 8 --bulk 1,4,cqi:15',
      ),
    );
  const arrivalRate = new Option(
    '--arrival-rate <list>',
    'flows or bursts a second, written like --loads',
  ).argParser(parseLevels);
  addTrafficOptions(addPolicyOptions(command), arrivalRate).action(compare);
}
