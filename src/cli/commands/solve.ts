import type { Command } from 'commander';
import { sum } from '../../core/arithmetic.js';
import { printable } from '../../files/text-printable.js';
import { OPTIMAL, type Solution, solve } from '../../sim/exact/solve.js';
import { type Scenario, loadOf } from '../../sim/scenarios/scenario.js';
import { examples, jsonOption } from '../options/common.js';
import { printNote, printResult } from '../output.js';
import { type PolicyFlags, addIndexOptions, fixedRuleOption, policyOf } from '../options/policy.js';
import { formatFacts } from '../run-output.js';
import { type ScenarioFlags, addScenarioOptions, scenarioOf } from '../options/scenario.js';

function asText(
  { stable, meanUsers, holdingCost, cuts, shareAtCut }: Solution,
  { classes }: Scenario,
): string {
  if (!stable) return 'unstable: the queue grows without bound';
  if (!meanUsers) return formatFacts([['holding cost', `${holdingCost?.toFixed(4)} in all`]]);
  return formatFacts([
    ['mean users', sum(meanUsers).toFixed(4)],
    [
      'by class',
      classes.map(({ name }, k) => `${printable(name)} ${meanUsers[k].toFixed(4)}`).join(', '),
    ],
    [
      'cut',
      `at ${cuts?.join(' and ')} users, reached in ${shareAtCut.toExponential(1)} of the slots`,
    ],
  ]);
}

export function addSolveCommand(program: Command): void {
  const command = addScenarioOptions(program.command('solve'))
    .description('the exact mean of a two-class scenario, under a rule or the optimal policy')
    .addOption(jsonOption())
    .addOption(fixedRuleOption([OPTIMAL]))
    .addHelpText(
      'after',
      examples(
        'pisched solve --scenario paper-1 --load 0.9 --rule pi',
        'pisched solve --scenario paper-1 --load 0.9 --rule optimal',
      ),
    );
  addIndexOptions(command).action(
    async (flags: ScenarioFlags & PolicyFlags & { json?: boolean }) => {
      const scenario = await scenarioOf(flags);
      const policy = policyOf(flags);
      const solution = solve(scenario, policy);
      const { meanUsers, cuts } = solution;
      for (const warning of solution.warnings) printNote(warning);
      if (solution.cutMatters) {
        printNote('The cut of the state space matters here: the true mean is higher than this.');
      }
      const result = {
        rule: policy.rule,
        load: loadOf(scenario),
        stable: solution.stable,
        mean_users: meanUsers && sum(meanUsers),
        holding_cost: solution.holdingCost,
        classes: scenario.classes.map(({ name }, k) => ({
          name,
          mean_users: meanUsers?.[k] ?? null,
          cut: cuts?.[k] ?? null,
        })),
        share_at_cut: solution.shareAtCut,
        cut_matters: solution.cutMatters,
      };
      printResult(flags.json, result, () => asText(solution, scenario));
    },
  );
}
