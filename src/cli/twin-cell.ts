import type { Cell } from '../core/cell.js';
import type { Decision, SlotReport } from '../core/messages.js';
import { RULE_NAMES } from '../core/rules/registry.js';
import { sameChoice } from '../recording/replay.js';
import type { Scheduler } from '../sim/closed-loop.js';
import { type RunResult, withPromises } from '../sim/results/run-result.js';
import { type Policy, createOfflineCell } from '../sim/run-setup.js';
import type { Scenario } from '../sim/scenarios/scenario.js';

/**
 * The protocol does not carry a cell's ledger. So a cell in this process hears the same reports,
 * and for as long as it decides as the daemon does, its ledger is the daemon's.
 */
export class TwinCell implements Scheduler {
  /** Set if there are promises, and they cannot be judged here. */
  note: string | undefined;
  private twin: Cell | undefined;

  constructor(
    private readonly remote: Scheduler,
    scenario: Scenario,
    policy: Policy & { rule: string },
  ) {
    if (!scenario.slices?.length && !scenario.classes.some(({ terms }) => terms)) return;
    if (RULE_NAMES.includes(policy.rule)) this.twin = createOfflineCell(scenario, policy);
    else this.giveUp('the rule is its own');
  }

  async step(report: SlotReport): Promise<Decision> {
    const decision = await this.remote.step(report);
    if (this.twin && !sameChoice(this.twin.step(report).grants, decision.grants))
      this.giveUp(`slot ${report.slot} went otherwise than it would have here`);
    return decision;
  }

  withPromises(result: RunResult): RunResult {
    return withPromises(result, this.twin);
  }

  private giveUp(reason: string): void {
    this.twin = undefined;
    this.note = `Only the daemon can judge the promises, since ${reason}: see its page and its metrics.`;
  }
}
