import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { formatTable, printNote } from '../src/cli/output.js';
import { renderSvg } from '../src/report/chart.js';
import { significant, withInterval } from '../src/report/comparison.js';
import { halfWidth95, mean } from '../src/core/statistics.js';
import { FIRST_SEED, type Result, type Run, SCENARIOS, measureAll } from './lte-runs.js';

// Usage: npm run bench:lte -- [--only Busy] [--rules pf,pi-fair] [--seeds 5] [--seconds 40]
//          [--reuse stock,pf]
// Each run's output is kept. While you work on one rule, --reuse takes the others' from there.
const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    rules: { type: 'string', default: 'pf,pf:1000,pi,pi-fair' },
    seeds: { type: 'string' },
    seconds: { type: 'string' },
    reuse: { type: 'string', default: '' },
  },
});

const BASELINE = 'stock';
const PLOT = 'out/lte.svg';

type Figure = Exclude<keyof Result, keyof Run | 'recording'>;

const scenarios = Object.keys(SCENARIOS).filter((name) => name.startsWith(values.only));
const rules = [BASELINE, ...values.rules.split(',')];
const rulesOf = (scenario: string): string[] => [...(SCENARIOS[scenario].rivals ?? []), ...rules];
const planned = scenarios.flatMap((scenario) =>
  rulesOf(scenario).flatMap((rule) =>
    Array.from({ length: Number(values.seeds ?? SCENARIOS[scenario].seeds) }, (_, at) => ({
      scenario,
      rule,
      seed: FIRST_SEED + at,
    })),
  ),
);

const results = await measureAll(planned, {
  seconds: values.seconds,
  reuses: ({ rule }) => values.reuse.split(',').includes(rule),
});

const figuresOf = (scenario: string, rule: string, figure: Figure): number[] =>
  results.filter((run) => run.scenario === scenario && run.rule === rule).map((run) => run[figure]);

/** Seed by seed, since runs with one seed share their luck. */
function ratios(scenario: string, rule: string, figure: Figure, to = BASELINE): number[] {
  const theirs = figuresOf(scenario, to, figure);
  return figuresOf(scenario, rule, figure).map((own, at) => own / theirs[at]);
}

const summary = (each: number[]): string =>
  each.some(Number.isNaN) ? '-' : withInterval(mean(each), halfWidth95(each));

const last = rules[rules.length - 1];
for (const scenario of scenarios) {
  const header = ['rule', 'mean time, s', 'ratio', 'p95', 'worst UE', 'bulk rate'];
  const rows = rulesOf(scenario).map((rule) => [
    rule,
    summary(figuresOf(scenario, rule, 'meanSeconds')),
    ...(['meanSeconds', 'p95Seconds', 'worstSeconds', 'bulkMbps'] as const).map((figure) =>
      summary(ratios(scenario, rule, figure)),
    ),
    summary(ratios(scenario, last, 'meanSeconds', rule)),
    significant(mean(figuresOf(scenario, rule, 'unfinished'))),
    significant(1000 * Math.max(...figuresOf(scenario, rule, 'pingSeconds'))),
  ]);
  console.log(`\n${scenario}: ${SCENARIOS[scenario].flags}; ratios are to ${BASELINE}`);
  console.log(
    formatTable([[...header, `${last} against it`, 'unfinished', 'worst ping p99, ms'], ...rows]),
  );
  if (!SCENARIOS[scenario].rivals) continue;
  const kept = rulesOf(scenario).map((rule) => [
    rule,
    ...(['callsOnTime', 'videosOnTime', 'leastVideoRate'] as const).map((figure) =>
      summary(figuresOf(scenario, rule, figure)),
    ),
  ]);
  console.log(
    formatTable([['rule', 'calls on time', 'video on time', 'its least rate in 2 s'], ...kept]),
  );
}

const svg = await renderSvg({
  title: "TCP download time in ns-3's LTE stack",
  subtitle: `Against ns-3's own proportional fair (${BASELINE}), with 95% intervals over seeds`,
  kind: 'bars',
  x: { title: 'scenario' },
  y: { title: `mean download time, as a ratio to ${BASELINE}` },
  series: rules,
  points: scenarios
    .filter((scenario) => !SCENARIOS[scenario].rivals)
    .flatMap((scenario) =>
      rules.map((rule) => {
        const each = ratios(scenario, rule, 'meanSeconds');
        return { series: rule, x: scenario, y: mean(each), error: halfWidth95(each) };
      }),
    ),
});
await writeFile(PLOT, svg);
printNote(`\nWrote ${PLOT}`);
