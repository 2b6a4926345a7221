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
import { whatIfAnswer } from './what-if-answer.js';

const nameOf = ({ rule }: ComparedRun): string => (rule === 'pi' ? 'PI' : rule);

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
  if (!pf.result.stable)
    return `${nameOf(pi)} holds ${users(pi)} users, and proportional fair is unstable.`;
  const share = Math.round(100 * (1 - queueOf(pi) / queueOf(pf)));
  const gap = share === 0 ? 'as many' : `${Math.abs(share)}% ${share > 0 ? 'fewer' : 'more'}`;
  return `${nameOf(pi)} has ${gap} users waiting: ${users(pi)}, against ${users(pf)} for ${pf.rule}.`;
}

function byBurstTime(pi: ComparedRun, pf: ComparedRun): string {
  const other =
    queueOf(pf) < Infinity
      ? `against ${burstTime(pf)} for ${pf.rule}`
      : 'and proportional fair is unstable';
  return `${nameOf(pi)} delivers a burst in ${burstTime(pi)} on average, ${other}.`;
}

function withBulk(answer: string, pi: ComparedRun, pf: ComparedRun): string {
  if (!hasBulk(pi.result)) return answer;
  return `${answer} Bulk users get ${bulkMegabits(pi)} Mbit/s, against ${bulkMegabits(pf)}.`;
}

function versus(run: ComparedRun, rival: ComparedRun, { level, backlogged }: Comparison): string {
  if (backlogged) return byThroughput(run, rival);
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

/** Beside users that never finish, PI is `pi-fair` if that was run. */
function piRuns(comparison: Comparison): ComparedRun[] {
  const names = hasBulk(comparison.runs[0].result) ? ['pi-fair', 'pi'] : ['pi', 'pi-fair'];
  return names.map((name) => stableRuns(comparison, name)).find((runs) => runs.length > 0) ?? [];
}

/** Whether PI beats proportional fair at its best window, at the highest level that PI can carry. */
function piAgainstPf(comparison: Comparison): string | undefined {
  const pi = piRuns(comparison).at(-1);
  const fair = comparison.runs.filter(
    (run) => /^pf(:|$)/.test(run.rule) && run.level === pi?.level,
  );
  if (!pi || fair.length === 0) return undefined;
  const cost = (run: ComparedRun): number =>
    comparison.backlogged ? -run.result.throughputBps : queueOf(run);
  return versus(
    pi,
    fair.reduce((a, b) => (cost(b) < cost(a) ? b : a)),
    comparison,
  );
}

/** At the highest level that both can carry. */
function ownAgainstPi(name: string, comparison: Comparison): string[] {
  const pis = piRuns(comparison);
  const answers = stableRuns(comparison, name).flatMap((own) =>
    pis.filter(({ level }) => level === own.level).map((pi) => versus(own, pi, comparison)),
  );
  const unstable = comparison.runs.find(({ rule, result }) => rule === name && !result.stable);
  const where = unstable?.level ? ` at ${comparison.level.name(unstable.level)}` : '';
  return [...answers.slice(-1), ...(unstable ? [`${name} is unstable${where}.`] : [])];
}

/** The answer to what the comparison asks. */
export function headline(comparison: Comparison): string | undefined {
  const { runs, ownRules = [] } = comparison;
  if (runs[0].rule === RECORDED) return whatIfAnswer(comparison);
  return (
    ownRules.flatMap((name) => ownAgainstPi(name, comparison)).join(' ') || piAgainstPf(comparison)
  );
}
