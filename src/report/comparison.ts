import { stringify } from 'csv-stringify/sync';
import type { RunResult } from '../sim/results/run-result.js';
import { mean } from '../core/statistics.js';
import type { Ratio } from '../sim/what-if/spread.js';
import { promisesOverRuns } from './promises.js';

/** In place of a rule: what really happened in a recording. */
export const RECORDED = 'recorded';

export interface ComparedRun {
  rule: string;
  /** The load or arrival rate. Null where there is none to vary. */
  level: number | null;
  result: RunResult;
  /** In a what-if: what it is judged by, against the recording. */
  ratio?: Ratio | null;
}

/** What is varied from run to run. */
export interface Level {
  key: string;
  title: string;
  name: (value: number) => string;
}

export const BY_LOAD: Level = { key: 'load', title: 'load', name: (load) => `load ${load}` };

export function byArrivalRate(of: 'flows' | 'bursts'): Level {
  return { key: 'arrival_rate', title: `${of}/s`, name: (rate) => `${rate} ${of}/s` };
}

/** Rules side by side, each on the same arrivals, sizes and channels. */
export interface Comparison {
  title: string;
  /** How the runs were made, in a sentence. */
  method: string;
  /** What to keep in mind when reading the answer. */
  caveat?: string;
  /** What an attached user's bursts are called. */
  burstName?: 'burst' | 'download';
  level: Level;
  /** Users that never finish are compared by throughput, not by queue. */
  backlogged: boolean;
  /** How long a channel keeps its condition. */
  channelSeconds?: number;
  /** Those of plugins. */
  ownRules?: string[];
  runs: ComparedRun[];
}

export function significant(value: number | null | undefined, digits = 3): string {
  return value == null
    ? '-'
    : value.toFixed(
        Math.max(0, Math.min(6, digits - 1 - Math.floor(Math.log10(Math.abs(value) || 1)))),
      );
}

export function withInterval(value: number, ci95: number | null): string {
  const text = significant(value);
  return ci95 === null ? text : `${text} ± ${ci95.toFixed(text.split('.')[1]?.length ?? 0)}`;
}

export function intervalOf({ low, high }: Ratio): string {
  return `${low.toFixed(2)} to ${high.toFixed(2)}`;
}

export function hasAttached({ users }: RunResult): boolean {
  return users.some(({ bulk, call }) => !bulk && !call);
}

export function hasBulk({ users }: RunResult): boolean {
  return users.some(({ bulk }) => bulk);
}

/** The geometric mean over the bulk users, which one starved user brings to 0. */
export function bulkBps({ users }: RunResult): number {
  const rates = users.filter(({ bulk }) => bulk).map(({ throughputBps }) => throughputBps);
  return Math.exp(mean(rates.map(Math.log)));
}

export function longestWaitSeconds({ users }: RunResult): number {
  return users.reduce((longest, user) => Math.max(longest, user.longestWaitSeconds), 0);
}

/** What a run is judged by, and null if it diverged. */
export function score({ result }: ComparedRun, backlogged: boolean): number | null {
  if (backlogged) return result.throughputBps;
  if (!result.stable) return null;
  // The count of attached users that wait is bounded, however long their bursts take.
  if (hasAttached(result)) return result.burstSeconds?.mean ?? null;
  return result.holdingCost?.mean ?? result.meanUsers;
}

/** A header row, then a row for each run. */
export function comparisonTable(comparison: Comparison): string[][] {
  const { runs, level, backlogged, burstName = 'burst' } = comparison;
  const first = runs[0].rule;
  const ratio = (run: ComparedRun): string => {
    if (run.ratio) return run.ratio.value.toFixed(2);
    const base = runs.find((other) => other.level === run.level && other.rule === first);
    const [own, theirs] = [score(run, backlogged), base && score(base, backlogged)];
    return own !== null && theirs ? (own / theirs).toFixed(2) : '-';
  };
  const ifStable = (show: (result: RunResult) => string) => (run: ComparedRun) =>
    run.result.stable ? show(run.result) : '-';
  const { users } = runs[0].result;
  const bursts = hasAttached(runs[0].result);
  const flows = !backlogged && (!bursts || runs.some(({ result }) => result.flowSeconds));
  const columns: [string, boolean, (run: ComparedRun) => string][] = [
    ['rule', true, (run) => run.rule],
    [level.title, runs[0].level !== null, (run) => String(run.level)],
    [
      'mean users',
      !backlogged,
      ({ result }) => (result.stable ? withInterval(result.meanUsers, result.ci95) : 'unstable'),
    ],
    [
      'holding cost',
      runs[0].result.holdingCost !== null,
      ({ result: { holdingCost: cost } }) => (cost ? withInterval(cost.mean, cost.ci95) : '-'),
    ],
    ['Mbit/s', backlogged, ({ result }) => significant(result.throughputBps / 1e6)],
    [
      `mean ${burstName}, s`,
      bursts,
      ifStable(({ burstSeconds }) => significant(burstSeconds?.mean)),
    ],
    [`ratio to ${first}`, true, ratio],
    ['interval', first === RECORDED, (run) => (run.ratio ? intervalOf(run.ratio) : '-')],
    ['mean flow, s', flows, ifStable(({ flowSeconds }) => significant(flowSeconds?.mean))],
    ['p99 flow, s', flows, ifStable(({ flowSeconds }) => significant(flowSeconds?.p99))],
    [`p99 ${burstName}, s`, bursts, ifStable(({ burstSeconds }) => significant(burstSeconds?.p99))],
    [
      'p99 packet, s',
      !!runs[0].result.packetSeconds,
      ({ result }) => significant(result.packetSeconds?.p99),
    ],
    ['bulk Mbit/s', hasBulk(runs[0].result), ({ result }) => significant(bulkBps(result) / 1e6)],
    ['longest wait, s', users.length > 0, ({ result }) => significant(longestWaitSeconds(result))],
    ['fairness', true, ifStable(({ fairness }) => fairness?.toFixed(2) ?? '-')],
  ];
  const shown = columns.filter(([, show]) => show);
  return [
    shown.map(([title]) => title),
    ...runs.map((run) => shown.map(([, , cell]) => cell(run))),
  ];
}

/** The runs' table, and that of the promises where there are any. */
export function comparisonTables(comparison: Comparison): string[][][] {
  const { runs, level } = comparison;
  const named = runs.map(({ rule, level: value, result }) => ({
    name: value === null ? rule : `${rule} at ${level.name(value)}`,
    promises: result.promises ?? [],
  }));
  const promises = promisesOverRuns(named);
  return [comparisonTable(comparison), ...(promises.length > 1 ? [promises] : [])];
}

export function comparisonCsv({ runs, level }: Comparison): string {
  const rows = runs.map(({ rule, level: value, result, ratio }) => ({
    rule,
    ...(value !== null && { [level.key]: value }),
    stable: String(result.stable),
    slots: result.slots,
    mean_users: result.meanUsers,
    ci95: result.ci95,
    completed: result.completed,
    flow_seconds_mean: result.flowSeconds?.mean,
    flow_seconds_p50: result.flowSeconds?.p50,
    flow_seconds_p95: result.flowSeconds?.p95,
    flow_seconds_p99: result.flowSeconds?.p99,
    throughput_bps: result.throughputBps,
    fairness: result.fairness,
    holding_cost: result.holdingCost?.mean,
    // The prefix also keeps a class's name from being read as a formula.
    ...Object.fromEntries(
      result.classes.map((each) => [`mean_users:${each.name}`, each.meanUsers]),
    ),
    ...Object.fromEntries(
      result.classes.map((each) => [`throughput_bps:${each.name}`, each.throughputBps]),
    ),
    // Last, so that the columns before them stay in their places.
    ...(hasAttached(result) && {
      burst_seconds_mean: result.burstSeconds?.mean,
      burst_seconds_p50: result.burstSeconds?.p50,
      burst_seconds_p95: result.burstSeconds?.p95,
      burst_seconds_p99: result.burstSeconds?.p99,
    }),
    ...Object.fromEntries(
      result.users.flatMap(({ user, throughputBps, longestWaitSeconds }) => [
        [`user_throughput_bps:${user}`, throughputBps],
        [`user_longest_wait_seconds:${user}`, longestWaitSeconds],
      ]),
    ),
    ...Object.fromEntries(
      Object.entries(result.packetSeconds ?? {}).map(([name, value]) => [
        `packet_seconds_${name}`,
        value,
      ]),
    ),
    ...(runs[0].rule === RECORDED && {
      ratio: ratio?.value,
      ratio_low: ratio?.low,
      ratio_high: ratio?.high,
    }),
    ...Object.fromEntries(
      (result.promises ?? []).flatMap(({ promise, name, promised, delivered, keptShare }) =>
        Object.entries({ promised, delivered, kept_share: keptShare }).map(([figure, value]) => [
          `${promise}_${figure}:${name}`,
          value,
        ]),
      ),
    ),
  }));
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return stringify(rows, { header: true, columns, escape_formulas: true });
}
