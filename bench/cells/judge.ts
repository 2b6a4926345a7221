import { bulkBps, significant } from '../../src/report/comparison.js';
import type { RunResult } from '../../src/sim/results/run-result.js';
import type { Scenario } from '../../src/sim/scenarios/scenario.js';
import { sweep } from '../../src/sim/sweep.js';
import { drawCell } from './draw.js';

export interface Verdict {
  seed: number;
  cell: string;
  /** Of the mean download time, to `pf`'s. */
  ratio: number;
  /** The figures in which the rule is clearly worse. */
  faults: string[];
}

const PROMPT_SECONDS = 0.02;

/** NaN where the cell has no such figure. */
function figuresOf(result: RunResult, { classes }: Scenario): Record<string, number> {
  const isHealthy = (name: string): boolean =>
    classes.some((each) => each.name === name && !each.loss);
  const users = result.users.filter(({ className }) => isHealthy(className));
  return {
    mean: result.burstSeconds?.mean ?? NaN,
    p95: result.burstSeconds?.p95 ?? NaN,
    packets: result.packetSeconds?.p99 ?? NaN,
    bulk: bulkBps({ ...result, users }) / 1e6,
  };
}

function judge(ours: RunResult, theirs: RunResult, cell: Scenario): Omit<Verdict, 'seed'> {
  const [own, pf] = [figuresOf(ours, cell), figuresOf(theirs, cell)];
  const ratio = own.mean / pf.mean;
  const isWorse = {
    mean: ratio > 1.1,
    p95: own.p95 > 1.25 * pf.p95,
    // A packet that meets a deep fade waits under any rule.
    packets: own.packets > Math.max(PROMPT_SECONDS, 1.1 * pf.packets),
    // What `pf` keeps from downloads goes to bulk users, so halving their time may cost more.
    bulk: own.bulk < (ratio < 0.5 ? 0.6 : 0.85) * pf.bulk,
  };
  const faults = Object.entries(isWorse)
    .filter(([, worse]) => worse)
    .map(([name]) => `${name} ${significant(own[name])} against ${significant(pf[name])}`);
  if (theirs.stable && !ours.stable) faults.push('unstable');
  return { cell: cell.name, ratio, faults };
}

/** Runs each seed's cell under the rule and under `pf`, on the same traffic and channels, with no labels. */
export async function judgeCells(
  rule: string,
  seeds: readonly number[],
  seconds: number,
  onProgress: (done: number) => void = () => undefined,
): Promise<Verdict[]> {
  const planned = seeds.flatMap((seed) => {
    const scenario = drawCell(seed);
    const slots = Math.round(seconds / scenario.slotSeconds);
    return [rule, 'pf'].map((each) => ({
      scenario,
      slots,
      keepGoing: true,
      policy: { rule: each, seed, knowledge: 'none' as const },
    }));
  });
  const runs = await sweep(planned, onProgress);
  return seeds.map((seed, at) => {
    const [ours, theirs] = [runs[2 * at], runs[2 * at + 1]];
    return { seed, ...judge(ours.result, theirs.result, ours.scenario) };
  });
}
