import { parseArgs } from 'node:util';
import { formatTable } from '../src/cli/output.js';
import { withProgress } from '../src/cli/progress.js';
import { namedRatesBps } from '../src/core/config/rate-tables.js';
import { significant, withInterval } from '../src/report/comparison.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import type { RunResult } from '../src/sim/results/run-result.js';
import type { Policy } from '../src/sim/run-setup.js';
import type { Scenario, SizeModel } from '../src/sim/scenarios/scenario.js';
import { halfWidth95, mean } from '../src/core/statistics.js';
import { sweep } from '../src/sim/sweep.js';
import { atArrivalRate, flowsOverTrace } from '../src/sim/scenarios/over-traces.js';
import { readTraces } from '../src/traces/read.js';

// Usage: npm run bench:quality -- [TRACE...] [--arrival-rate 18] [--load 0.9] [--sizes pareto]
//          [--pf-windows 100,1000]
//          [--report-every 20] [--policies REGEX] [--seeds 5] [--slots 2e6] [--only recorded]
// The traces behind docs/results.md, whose "known" q is each file's whole histogram:
// - EdgeRIC's six: cqi_car_10mph_3min and cqi_car_20mph_3min (the first 100,000 lines of each),
//   cqi_jackal_1 and _8, cqi_drone_11222022_1 and out_mac_realistic_spin_cqi.
// - Its other seven: cqi_car_12mph_3min, cqi_jackal_9, _11 and _13, drone_1, and
//   out_mac_realistic_spin_2_cqi and _4_cqi.
// - Three users of TRACTOR, every third Netflix log of the Cork 5G set, and ten ns-3 users for 1 s.
const { values, positionals: traces } = parseArgs({
  allowPositionals: true,
  options: {
    'arrival-rate': { type: 'string', default: '18' },
    load: { type: 'string', default: '0.9' },
    sizes: { type: 'string', default: 'exponential' },
    'report-every': { type: 'string', default: '1' },
    'pf-windows': { type: 'string', default: '100,1000' },
    policies: { type: 'string', default: '' },
    seeds: { type: 'string', default: '5' },
    slots: { type: 'string', default: '2e6' },
    only: { type: 'string', default: '' },
  },
});

const BASELINE = 'pi, q known';

const POLICIES: [string, Policy][] = [
  [BASELINE, { rule: 'pi', knowledge: 'known' }],
  ['pi, learning, labels', { rule: 'pi', knowledge: 'classes' }],
  ['pi, learning, no labels', { rule: 'pi', knowledge: 'none' }],
  ['pi-size, learning, labels', { rule: 'pi-size', knowledge: 'classes' }],
  ['cmu', { rule: 'cmu', knowledge: 'known' }],
  ...values['pf-windows']
    .split(',')
    .map(Number)
    .map((pfWindowSlots): [string, Policy] => [
      `pf, window ${pfWindowSlots}`,
      { rule: 'pf', knowledge: 'known', pfWindowSlots },
    ]),
  ...[1, 0.2, 0.1].map((maxWaitSeconds): [string, Policy] => [
    `guarded pi, longest wait ${maxWaitSeconds} s`,
    { rule: 'pi', knowledge: 'classes', maxWaitSeconds },
  ]),
];

async function workloads(): Promise<[string, Scenario][]> {
  const sizes = values.sizes as SizeModel;
  const paper = (await findScenario('paper-1', { sizes }))(Number(values.load));
  const found: [string, Scenario][] = [[`paper-1, load ${values.load}`, paper]];
  if (traces.length === 0) return found;
  const { users } = await readTraces(traces, {});
  const cell = { slotSeconds: 0.001, ratesBps: namedRatesBps('lte', 10e6) ?? [] };
  const flows = flowsOverTrace(users, cell, { meanSizeBits: 1e6, sizes });
  const perSecond = Number(values['arrival-rate']);
  return [...found, [`recorded, ${perSecond} flows/s`, atArrivalRate(flows, perSecond)]];
}

/** Ratios are taken seed by seed, since runs with one seed share their luck. */
function row(name: string, own: readonly RunResult[], baseline: readonly RunResult[]): string[] {
  const diverged = own.filter(({ stable }) => !stable).length;
  if (diverged > 0) return [name, `unstable in ${diverged} of ${own.length}`, '-', '-'];
  const users = own.map(({ meanUsers }) => meanUsers);
  const ratios = users.map((each, seed) => each / baseline[seed].meanUsers);
  return [
    name,
    withInterval(mean(users), halfWidth95(users)),
    `${mean(ratios).toFixed(3)} ± ${halfWidth95(ratios)?.toFixed(3) ?? '?'}`,
    significant(mean(own.map(({ flowSeconds }) => flowSeconds?.p99 ?? NaN))),
  ];
}

const seeds = Array.from({ length: Number(values.seeds) }, (_, at) => at + 1);
const policies = POLICIES.filter(
  ([name]) => name === BASELINE || new RegExp(values.policies).test(name),
);
for (const [title, workload] of await workloads()) {
  if (!title.startsWith(values.only)) continue;
  const scenario = { ...workload, reportEverySlots: Number(values['report-every']) };
  const planned = policies.flatMap(([name, policy]) =>
    seeds.map((seed) => ({
      name,
      scenario,
      policy: { ...policy, seed },
      slots: Number(values.slots),
    })),
  );
  const runs = await withProgress(title, (onProgress) => sweep(planned, onProgress));
  const resultsOf = (name: string): RunResult[] =>
    runs.filter((run) => run.name === name).map(({ result }) => result);
  console.log(`\n${title}; ${values.sizes} sizes; ${seeds.length} seeds of ${values.slots} slots`);
  const rows = policies.map(([name]) => row(name, resultsOf(name), resultsOf(BASELINE)));
  console.log(formatTable([['policy', 'mean users', 'ratio', 'p99 flow, s'], ...rows]));
}
if (traces.length === 0) console.log('\nName trace files to add the recorded workload.');
