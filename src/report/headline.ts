import { sum } from '../core/arithmetic.js';
import {
  type ComparedRun,
  type Comparison,
  RECORDED,
  bulkBps,
  hasAttached,
  hasBulk,
  significant,
  withInterval,
} from './comparison.js';
import { bestFirst, duelsOf, isPf, ourRules } from './duels.js';
import { whatIfAnswer } from './what-if-answer.js';

const nameOf = ({ rule }: ComparedRun): string => (rule === 'pi' ? 'PI' : rule);

const unstable = (run: ComparedRun): string =>
  `and ${isPf(run) ? 'proportional fair' : run.rule} is unstable`;

function queueOf({ result }: ComparedRun): number {
  if (!result.stable) return Infinity;
  return result.burstSeconds?.mean ?? result.meanUsers;
}

const burstTime = (run: ComparedRun): string => `${significant(queueOf(run))} s`;
const bulkMegabits = ({ result }: ComparedRun): string => significant(bulkBps(result) / 1e6);

function byThroughput(pi: ComparedRun, pf: ComparedRun): string {
  const describe = ({ rule, result }: ComparedRun): string =>
    `${rule} carries ${significant(result.throughputBps / 1e6)} Mbit/s with fairness ${significant(result.fairness, 2)}`;
  return `With users always backlogged, ${describe(pi)}, and ${describe(pf)}.`;
}

function byQueue(pi: ComparedRun, pf: ComparedRun): string {
  const users = ({ result }: ComparedRun): string => withInterval(result.meanUsers, result.ci95);
  if (!pf.result.stable) return `${nameOf(pi)} holds ${users(pi)} users, ${unstable(pf)}.`;
  const share = Math.round(100 * (1 - queueOf(pi) / queueOf(pf)));
  const gap = share === 0 ? 'as many' : `${Math.abs(share)}% ${share > 0 ? 'fewer' : 'more'}`;
  return `${nameOf(pi)} has ${gap} users waiting: ${users(pi)}, against ${users(pf)} for ${pf.rule}.`;
}

function byBurstTime(pi: ComparedRun, pf: ComparedRun): string {
  const other = queueOf(pf) < Infinity ? `against ${burstTime(pf)} for ${pf.rule}` : unstable(pf);
  return `${nameOf(pi)} delivers a burst in ${burstTime(pi)} on average, ${other}.`;
}

function byHoldingCost(pi: ComparedRun, pf: ComparedRun): string {
  const cost = ({ result: { holdingCost } }: ComparedRun): string =>
    holdingCost ? withInterval(holdingCost.mean, holdingCost.ci95) : 'no finished round';
  return `${nameOf(pi)} has a holding cost of ${cost(pi)}, against ${cost(pf)} for ${pf.rule}.`;
}

function withBulk(answer: string, pi: ComparedRun, pf: ComparedRun): string {
  if (!hasBulk(pi.result)) return answer;
  return `${answer} Bulk users get ${bulkMegabits(pi)} Mbit/s, against ${bulkMegabits(pf)}.`;
}

function versus(run: ComparedRun, rival: ComparedRun, { level, backlogged }: Comparison): string {
  if (backlogged) return byThroughput(run, rival);
  if (run.result.holdingCost) return byHoldingCost(run, rival);
  const answer = withBulk(
    (hasAttached(run.result) ? byBurstTime : byQueue)(run, rival),
    run,
    rival,
  );
  return run.level === null ? answer : `At ${level.name(run.level)}, ${answer}`;
}

/** The stable runs of a rule in which there was something to measure. */
function stableRuns({ runs, backlogged }: Comparison, wanted: string): ComparedRun[] {
  return runs.filter(
    ({ rule, result }) => rule === wanted && result.stable && (backlogged || result.meanUsers > 0),
  );
}

function piRuns(comparison: Comparison): ComparedRun[] {
  const byRule = ourRules(comparison).map((name) => stableRuns(comparison, name));
  return byRule.find((runs) => runs.length > 0) ?? [];
}

/** Whether PI beats proportional fair at its best window, at the highest level that PI can carry. */
function piAgainstPf(comparison: Comparison): string | undefined {
  const pi = piRuns(comparison).at(-1);
  const duel = pi && duelsOf(pi.rule, comparison).find(({ ours }) => ours === pi);
  return duel && versus(duel.ours, duel.pf, comparison);
}

/** At the highest level that any rule can carry. */
function bestAgainstNext(comparison: Comparison): string | undefined {
  const { runs } = comparison;
  const carried = runs.findLast((run) => stableRuns(comparison, run.rule).includes(run));
  const [best, next] = bestFirst(
    runs.filter(({ level }) => level === carried?.level),
    comparison,
  );
  return next && versus(best, next, comparison);
}

/** A load counts only downloads, each at its best rate, so one well below 1 can be too much. */
function noneIsStable({ runs, level }: Comparison): string | undefined {
  if (runs.some(({ result }) => result.stable)) return undefined;
  const [{ level: lowest, result, rule }] = runs;
  const othersBps = sum(
    result.users.flatMap((user) => (user.bulk || user.call ? user.throughputBps : [])),
  );
  const megabits = (bps: number): string => `${significant(bps / 1e6)} Mbit/s`;
  return [
    `No rule is stable${lowest === null ? '' : `, even at ${level.name(lowest)}`}.`,
    `Under ${rule}, downloads get ${megabits(result.throughputBps - othersBps)} and pile up.`,
    othersBps > 0 &&
      `Calls, streams and bulk users take ${megabits(othersBps)}, which no load counts.`,
    result.promises && 'Promises may also hold them back.',
    'Try less traffic.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** At the highest level that both can carry. */
function ownAgainstPi(name: string, comparison: Comparison): string[] {
  const pis = piRuns(comparison);
  const answers = stableRuns(comparison, name).flatMap((own) =>
    pis.filter(({ level }) => level === own.level).map((pi) => versus(own, pi, comparison)),
  );
  const diverged = comparison.runs.find(({ rule, result }) => rule === name && !result.stable);
  const where = diverged?.level ? ` at ${comparison.level.name(diverged.level)}` : '';
  return [...answers.slice(-1), ...(diverged ? [`${name} is unstable${where}.`] : [])];
}

/** The answer to what the comparison asks. */
export function headline(comparison: Comparison): string | undefined {
  const { runs, ownRules = [] } = comparison;
  if (runs[0].rule === RECORDED) return whatIfAnswer(comparison);
  return (
    noneIsStable(comparison) ??
    (ownRules.flatMap((name) => ownAgainstPi(name, comparison)).join(' ') ||
      (piAgainstPf(comparison) ?? bestAgainstNext(comparison)))
  );
}
