import { parseArgs } from 'node:util';
import { formatTable } from '../src/cli/output.js';
import { compareOnRecording } from '../src/cli/what-if.js';
import { findRecordings } from '../src/recording/find.js';
import { bulkBps, intervalOf } from '../src/report/comparison.js';
import { headline } from '../src/report/headline.js';
import { FIRST_SEED, type Run, measureAll } from './lte-runs.js';

// Usage: npm run bench:what-if -- [--seeds 3] [--seconds 40] [--reuse] [-- FLAGS OF run.sh]
// Records TCP in ns-3 under two rules, and sets each what-if beside that rule's real run.
const { values, positionals: workload } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '40' },
    reuse: { type: 'boolean', default: false },
  },
});

const RULES = ['pf', 'pi', 'pi-fair'];
const records = ({ rule }: Run): boolean => rule !== 'pi';
const isOwn = workload.length > 0;
const planned = (isOwn ? ['Own'] : ['Busy', 'Mixed']).flatMap((scenario) =>
  Array.from({ length: Number(values.seeds) }, (_, at) => FIRST_SEED + at).flatMap((seed) =>
    RULES.map((rule) => ({ scenario, rule, seed })),
  ),
);
const results = await measureAll(planned, {
  seconds: values.seconds,
  flags: isOwn ? workload : undefined,
  reuses: () => values.reuse,
  records,
});

const rows = [
  [
    'scenario',
    'seed',
    'recorded',
    'what if',
    'ratio',
    'interval',
    'really',
    'error',
    'bulk error',
    '',
  ],
];
for (const recorded of results.filter(records)) {
  const { scenario, seed } = recorded;
  const report = await compareOnRecording(await findRecordings([recorded.recording]), () =>
    RULES.map((rule) => [rule, { rule }]),
  );
  for (const { rule, ratio, result } of report.runs) {
    const real = results.find(
      (each) => each.scenario === scenario && each.seed === seed && each.rule === rule,
    );
    if (!real || !ratio) continue;
    const really = real.meanSeconds / recorded.meanSeconds;
    const bulkRatio = bulkBps(result) / bulkBps(report.runs[0].result);
    const errors = [ratio.value / really, bulkRatio / (real.bulkMbps / recorded.bulkMbps)];
    rows.push([
      ...[scenario, String(seed), recorded.rule, rule],
      ...[ratio.value.toFixed(2), intervalOf(ratio), really.toFixed(2)],
      ...errors.map((each) => (Number.isNaN(each) ? '-' : `${(100 * (each - 1)).toFixed(0)}%`)),
      headline(report)?.startsWith(`${rule} would`) ? 'named best' : '',
    ]);
  }
}
console.log(formatTable(rows));
