import { batchHalfWidth95 } from '../core/statistics.js';
import { partsInRatio } from '../sim/what-if/spread.js';
import { type ComparedRun, type Comparison, hasBulk, score } from './comparison.js';

/** One of our rules, and proportional fair at its best window, at one level. */
export interface Duel {
  ours: ComparedRun;
  pf: ComparedRun;
}

export const isPf = ({ rule }: ComparedRun): boolean => /^pf(:|$)/.test(rule);

/** Less is better, and a run that diverged is infinitely bad. */
function costOf(run: ComparedRun, { backlogged }: Comparison): number {
  const value = score(run, backlogged);
  return value === null ? Infinity : backlogged ? -value : value;
}

export function bestFirst(runs: readonly ComparedRun[], comparison: Comparison): ComparedRun[] {
  return runs.toSorted((a, b) => costOf(a, comparison) - costOf(b, comparison) || 0);
}

/** Beside users that never finish, PI is `pi-fair` if that was run. */
export function ourRules({ runs }: Comparison): string[] {
  return hasBulk(runs[0].result) ? ['pi-fair', 'pi'] : ['pi', 'pi-fair'];
}

/** By rising level. */
export function duelsOf(rule: string, comparison: Comparison): Duel[] {
  const { runs } = comparison;
  return runs
    .filter((run) => run.rule === rule)
    .flatMap((ours) => {
      const fair = runs.filter((run) => isPf(run) && run.level === ours.level);
      return fair.length > 0 ? { ours, pf: bestFirst(fair, comparison)[0] } : [];
    });
}

/** How much worse ours is, as a share of proportional fair's cost. NaN if both diverged. */
export function gapOf({ ours, pf }: Duel, comparison: Comparison): number {
  const ratio = costOf(ours, comparison) / costOf(pf, comparison);
  return comparison.backlogged ? 1 - ratio : ratio - 1;
}

/**
 * The widest gap that chance explains, at 95%. Both met the same traffic, so their open downloads
 * are set side by side in time. Null where the runs cannot tell it.
 */
export function noiseOf({ ours, pf }: Duel): number | null {
  if (ours.ratio) return ours.ratio.high / ours.ratio.value - 1;
  const [ownCost, theirCost] = [ours, pf].map(({ result }) => result.holdingCost);
  if (ownCost && theirCost)
    return ownCost.ci95 && Math.hypot(ownCost.ci95, theirCost.ci95 ?? 0) / theirCost.mean;
  const [own, theirs] = [ours, pf].map(({ result }) => result.path.downloads);
  if (ours.result.slots !== pf.result.slots) return null;
  const halfWidth = batchHalfWidth95(partsInRatio(own, theirs));
  return halfWidth ? Math.expm1(halfWidth) : null;
}
