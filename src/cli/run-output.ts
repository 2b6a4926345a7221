import { snakeCase } from '../core/config/options.js';
import { printable } from '../files/text-printable.js';
import { hasAttached, significant, withInterval } from '../report/comparison.js';
import { promiseTable } from '../report/promises.js';
import type { RunResult } from '../sim/results/run-result.js';
import type { Policy } from '../sim/run-setup.js';
import { type Scenario, loadOf } from '../sim/scenarios/scenario.js';
import { formatTable } from './output.js';

/** An interval wider than this share of the mean says that the run was too short. */
const UNSETTLED_SHARE = 0.25;
const MOST_USERS_SHOWN = 50;

/** JSON output spells its keys as the wire and the files do. */
export function withSnakeKeys(value: object): object {
  const convert = (item: unknown): unknown =>
    typeof item === 'object' && item !== null ? withSnakeKeys(item) : item;
  if (Array.isArray(value)) return value.map(convert);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [snakeCase(key), convert(item)]),
  );
}

export function aboutRun(scenario: Scenario, { rule, knowledge, seed }: Policy): object {
  return { rule, knowledge, seed, load: loadOf(scenario) };
}

export function runAsJson(result: RunResult): object {
  return withSnakeKeys({
    ...result,
    path: undefined,
    distribution: undefined,
    downloadTimes: undefined,
  });
}

function verdict({ stable, endedEarly, unfinished, meanUsers, ci95 }: RunResult): string {
  if (endedEarly) return `UNSTABLE: the run ended early, with ${unfinished} downloads open`;
  if (!stable) return `UNSTABLE: ${unfinished} downloads are open, and the mean grows with the run`;
  const settled = ci95 !== null && ci95 <= UNSETTLED_SHARE * meanUsers;
  return settled ? 'stable' : 'stable so far, but the mean has not settled: run more slots';
}

export function formatFacts(facts: readonly (readonly [string, string | false | null])[]): string {
  return facts.flatMap(([name, value]) => (value ? `${name.padEnd(14)}${value}` : [])).join('\n');
}

function timesOf(seconds: RunResult['packetSeconds']): string {
  return Object.entries(seconds ?? {})
    .map(([name, value]) => `${name} ${significant(value)} s`)
    .join(', ');
}

export function usersAsText(users: RunResult['users']): string {
  const table = formatTable([
    ['user', 'class', 'bursts', 'mean burst, s', 'Mbit/s', 'longest wait, s'],
    ...users
      .slice(0, MOST_USERS_SHOWN)
      .map((each) => [
        String(each.user),
        printable(each.className),
        (['bulk', 'stream', 'call'] as const).find((kind) => each[kind]) ?? String(each.bursts),
        significant(each.meanBurstSeconds),
        significant(each.throughputBps / 1e6),
        significant(each.longestWaitSeconds),
      ]),
  ]);
  const more = users.length - MOST_USERS_SHOWN;
  return more > 0 ? `${table}\nand ${more} more, which --json lists` : table;
}

/** Empty where there are none. */
export function promisesAsText({ promises }: Pick<RunResult, 'promises'>): string {
  return promises?.length ? formatTable(promiseTable(promises)) : '';
}

export function runAsText(result: RunResult, arrivals: boolean): string {
  const { holdingCost, users } = result;
  const facts = formatFacts([
    ['slots', String(result.slots)],
    ['mean users', withInterval(result.meanUsers, arrivals ? result.ci95 : null)],
    [
      'holding cost',
      holdingCost &&
        `${withInterval(holdingCost.mean, holdingCost.ci95)} a round, over ${holdingCost.rounds}`,
    ],
    [
      hasAttached(result) ? 'downloads' : 'flows',
      (arrivals || result.completed > 0) &&
        `${result.completed} completed, ${result.unfinished} unfinished`,
    ],
    ['flow time', timesOf(result.flowSeconds)],
    ['burst time', timesOf(result.burstSeconds)],
    ['packet delay', timesOf(result.packetSeconds)],
    ['throughput', `${significant(result.throughputBps / 1e6)} Mbit/s`],
    ['fairness', result.fairness !== null && result.fairness.toFixed(3)],
    ['verdict', arrivals && verdict(result)],
  ]);
  const classes = formatTable([
    ['class', 'mean users', 'completed', 'Mbit/s'],
    ...result.classes.map((each) => [
      printable(each.name),
      withInterval(each.meanUsers, arrivals ? each.ci95 : null),
      String(each.completed),
      significant(each.throughputBps / 1e6),
    ]),
  ]);
  const tables = [classes, users.length > 0 && usersAsText(users), promisesAsText(result)];
  return [facts, ...tables.filter(Boolean)].join('\n\n');
}
