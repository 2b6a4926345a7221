import { parseArgs } from 'node:util';
import { formatTable } from '../src/cli/output.js';
import { withProgress } from '../src/cli/progress.js';
import { namedRatesBps } from '../src/core/config/rate-tables.js';
import { bulkBps, longestWaitSeconds, withInterval } from '../src/report/comparison.js';
import type { RunResult } from '../src/sim/results/run-result.js';
import { halfWidth95, mean } from '../src/core/statistics.js';
import type { Knowledge } from '../src/sim/run-setup.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import {
  atArrivalRate,
  flowsOverTrace,
  withSteadyBulkUser,
} from '../src/sim/scenarios/over-traces.js';
import { type Scenario, mapClasses } from '../src/sim/scenarios/scenario.js';
import { sweep } from '../src/sim/sweep.js';
import { readTraces } from '../src/traces/read.js';

// Usage: npm run bench:fair -- [TRACE...] [--arrival-rate 18] [--nr] [--load 0.9]
//          [--knowledge none] [--only Mixed] [--seeds 4] [--seconds 600]
// With no traces, the channels are those of paper-1, on EV-DO.
const { values, positionals: traces } = parseArgs({
  allowPositionals: true,
  options: {
    'arrival-rate': { type: 'string', default: '18' },
    nr: { type: 'boolean', default: false },
    load: { type: 'string', default: '0.9' },
    knowledge: { type: 'string', default: 'classes' },
    only: { type: 'string', default: '' },
    seeds: { type: 'string', default: '4' },
    seconds: { type: 'string', default: '600' },
  },
});

const LTE = { slotSeconds: 0.001, ratesBps: namedRatesBps('lte', 10e6) ?? [], meanSizeBits: 1e6 };
/** Downloads are larger by as much as the top rate is. */
const NR = {
  slotSeconds: 0.0005,
  ratesBps: namedRatesBps('nr-256qam', 100e6) ?? [],
  meanSizeBits: 13.3e6,
};
/** Of the flows, beside bulk users. */
const MIXED_SHARE = 8 / 18;

async function exponentialFlows(): Promise<Scenario> {
  const sizes = 'exponential';
  if (traces.length === 0) return (await findScenario('paper-1', { sizes }))(Number(values.load));
  const cell = values.nr ? NR : LTE;
  const flows = flowsOverTrace((await readTraces(traces, {})).users, cell, { ...cell, sizes });
  return atArrivalRate(flows, Number(values['arrival-rate']));
}

const flows = await exponentialFlows();
const web = mapClasses(flows, () => ({ sizes: 'lognormal' }));
const withSteadyUsers = (scenario: Scenario, shares: number[]): Scenario =>
  shares.reduce(
    (more, share, at) =>
      withSteadyBulkUser(more, `steady ${at}`, Math.round(share * (flows.ratesBps.length - 1))),
    scenario,
  );
const mixed = mapClasses(web, ({ arrivalProbability }, at) => ({
  arrivalProbability: MIXED_SHARE * arrivalProbability,
  bulk: +(at === 0 || at === Math.floor(web.classes.length / 2)),
}));

/** Each with the rule to beat. */
const WORKLOADS: [string, Scenario, string][] = [
  ['Exponential', flows, 'pi'],
  ['Web', web, 'pi'],
  ['Bulk', mapClasses(flows, () => ({ arrivalProbability: 0, bulk: 1 })), 'pf'],
  ['Steady', withSteadyUsers({ ...flows, classes: [] }, [1, 2 / 3, 2 / 3, 1 / 3]), 'pf'],
  ['Mixed', withSteadyUsers(mixed, [1]), 'pf'],
];

const workloads = WORKLOADS.filter(([name]) => new RegExp(values.only).test(name));
const seeds = Array.from({ length: Number(values.seeds) }, (_, at) => at + 1);
const planned = workloads.flatMap(([name, scenario, baseline]) =>
  [baseline, 'pi-fair'].flatMap((rule) =>
    seeds.map((seed) => ({
      name,
      scenario,
      policy: { rule, seed, knowledge: values.knowledge as Knowledge, pfWindowSlots: 1000 },
      slots: Math.round(Number(values.seconds) / scenario.slotSeconds),
    })),
  ),
);
const runs = await withProgress('Running', (onProgress) => sweep(planned, onProgress));

const rows = workloads.map(([name, , baseline]) => {
  const resultsOf = (rule: string): RunResult[] =>
    runs.filter((run) => run.name === name && run.policy.rule === rule).map(({ result }) => result);
  const [own, theirs] = [resultsOf('pi-fair'), resultsOf(baseline)];
  const ratio = (figure: (result: RunResult) => number): string => {
    const each = own.map((result, seed) => figure(result) / figure(theirs[seed]));
    return each.some(Number.isNaN) ? '-' : withInterval(mean(each), halfWidth95(each));
  };
  const unstable = (results: RunResult[]): number => results.filter(({ stable }) => !stable).length;
  return [
    name,
    baseline === 'pf' ? 'pf:1000' : baseline,
    ratio(({ meanUsers }) => meanUsers),
    ratio(bulkBps),
    own[0].users.length > 0 ? Math.max(...own.map(longestWaitSeconds)).toFixed(3) : '-',
    `${unstable(own)} against ${unstable(theirs)}`,
  ];
});
console.log(`pi-fair as a ratio to the baseline; ${seeds.length} seeds of ${values.seconds} s`);
const header = ['workload', 'baseline', 'mean users', 'bulk rate', 'longest wait, s'];
console.log(formatTable([[...header, 'unstable runs'], ...rows]));
