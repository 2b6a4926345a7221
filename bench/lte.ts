import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { parseArgs, promisify } from 'node:util';
import { defer, from, lastValueFrom, mergeMap, tap, toArray } from 'rxjs';
import { formatTable, printNote } from '../src/cli/output.js';
import { withProgress } from '../src/cli/progress.js';
import { renderSvg } from '../src/report/chart.js';
import { withInterval } from '../src/report/comparison.js';
import { halfWidth95, mean } from '../src/sim/results/statistics.js';

// Usage: npm run bench:lte -- [--only Busy] [--rules pf,pi-fair] [--seeds 5] [--seconds 40]
const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    rules: { type: 'string', default: 'pf,pf:1000,pi,pi-fair' },
    seeds: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '40' },
  },
});

const BASELINE = 'stock';
/** Lower ones were used in tuning. */
const FIRST_SEED = 21;
const PLOT = 'out/lte.svg';

const SCENARIOS: Record<string, string> = {
  Busy: '--arrival-rate=5.5',
  Mixed: '--arrival-rate=2.5 --sizes=pareto --bulk=2',
  Varied:
    '--arrival-rate=6 --sizes=pareto --users=24 --lowest-snr=5 --highest-snr=32 --speed=3,20,40',
};

interface Run {
  scenario: string;
  rule: string;
  seed: number;
}

interface Result extends Run {
  unfinished: number;
  meanSeconds: number;
  p95Seconds: number;
  worstSeconds: number;
  bulkMbps: number;
}

type Figure = Exclude<keyof Result, keyof Run>;

const runProgram = (args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)('examples/ns3/run.sh', args);

async function measure(run: Run): Promise<Result> {
  const { stdout } = await runProgram([
    ...SCENARIOS[run.scenario].split(' '),
    ...[`--rules=${run.rule}`, `--RngRun=${run.seed}`, `--seconds=${values.seconds}`],
  ]);
  const cells = stdout.split('\n')[1].split(/ +/).map(Number);
  const [, , unfinished, , meanSeconds, p95Seconds, worstSeconds, bulkMbps] = cells;
  return { ...run, unfinished, meanSeconds, p95Seconds, worstSeconds, bulkMbps };
}

const scenarios = Object.keys(SCENARIOS).filter((name) => name.startsWith(values.only));
const rules = [BASELINE, ...values.rules.split(',')];
const seeds = Array.from({ length: Number(values.seeds) }, (_, at) => FIRST_SEED + at);
const planned = rules.flatMap((rule) =>
  scenarios.flatMap((scenario) => seeds.map((seed) => ({ scenario, rule, seed }))),
);

// Builds it, which runs side by side must not do at once.
await runProgram(['--help']);
let done = 0;
const results = await withProgress('ns-3', (onProgress) =>
  lastValueFrom(
    from(planned).pipe(
      mergeMap((run) => defer(() => measure(run)), availableParallelism()),
      tap(() => onProgress(++done / planned.length)),
      toArray(),
    ),
  ),
);
results.sort((a, b) => a.seed - b.seed);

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
  const rows = rules.map((rule) => [
    rule,
    summary(figuresOf(scenario, rule, 'meanSeconds')),
    ...(['meanSeconds', 'p95Seconds', 'worstSeconds', 'bulkMbps'] as const).map((figure) =>
      summary(ratios(scenario, rule, figure)),
    ),
    summary(ratios(scenario, last, 'meanSeconds', rule)),
    String(mean(figuresOf(scenario, rule, 'unfinished'))),
  ]);
  console.log(`\n${scenario}: ${SCENARIOS[scenario]}; ratios are to ${BASELINE}`);
  console.log(formatTable([[...header, `${last} against it`, 'unfinished'], ...rows]));
}

await mkdir('out', { recursive: true });
const svg = await renderSvg({
  title: "TCP download time in ns-3's LTE stack",
  subtitle: `Against ns-3's own proportional fair (${BASELINE}); ${seeds.length} seeds, 95% intervals`,
  kind: 'bars',
  x: { title: 'scenario' },
  y: { title: `mean download time, as a ratio to ${BASELINE}` },
  series: rules,
  points: scenarios.flatMap((scenario) =>
    rules.map((rule) => {
      const each = ratios(scenario, rule, 'meanSeconds');
      return { series: rule, x: scenario, y: mean(each), error: halfWidth95(each) };
    }),
  ),
});
await writeFile(PLOT, svg);
printNote(`\nWrote ${PLOT}`);
