import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { parseArgs, promisify } from 'node:util';
import { defer, from, lastValueFrom, mergeMap, tap, toArray } from 'rxjs';
import { formatTable, printNote } from '../src/cli/output.js';
import { withProgress } from '../src/cli/progress.js';
import { renderSvg } from '../src/report/chart.js';
import { significant, withInterval } from '../src/report/comparison.js';
import { halfWidth95, mean } from '../src/sim/results/statistics.js';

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
/** Lower ones were used in tuning. */
const FIRST_SEED = 21;
const PLOT = 'out/lte.svg';
const KEPT = 'out/lte';

const SHORT = { seconds: 40, seeds: 5 };
const SCENARIOS: Record<string, typeof SHORT & { flags: string }> = {
  Busy: { ...SHORT, flags: '--arrival-rate=5.5' },
  // Near capacity, downloads take minutes to pile up, and a short run hides what a rule then does.
  Long: { seconds: 400, seeds: 3, flags: '--arrival-rate=5.8' },
  Mixed: { ...SHORT, flags: '--arrival-rate=2.5 --sizes=pareto --bulk=2' },
  Varied: {
    ...SHORT,
    flags:
      '--arrival-rate=6 --sizes=pareto --users=24 --lowest-snr=5 --highest-snr=32 --speed=3,20,40',
  },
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
  pingSeconds: number;
}

type Figure = Exclude<keyof Result, keyof Run>;

const runProgram = (args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)('examples/ns3/run.sh', args);

async function outputOf({ scenario, rule, seed }: Run): Promise<string> {
  const { flags, seconds: usual } = SCENARIOS[scenario];
  const seconds = values.seconds ?? usual;
  const file = `${KEPT}/${scenario}-${seconds}s-${rule.replace(':', '-')}-${seed}.txt`;
  if (values.reuse.split(',').includes(rule) && existsSync(file)) return readFile(file, 'utf8');
  const { stdout } = await runProgram([
    ...flags.split(' '),
    ...['--pinged=2', `--rules=${rule}`, `--RngRun=${seed}`, `--seconds=${seconds}`],
  ]);
  await writeFile(file, stdout);
  return stdout;
}

async function measure(run: Run): Promise<Result> {
  const cells = (await outputOf(run)).split('\n')[1].split(/ +/).map(Number);
  const [, , unfinished, , meanSeconds, p95Seconds, worstSeconds, bulkMbps, , pingSeconds] = cells;
  return { ...run, unfinished, meanSeconds, p95Seconds, worstSeconds, bulkMbps, pingSeconds };
}

const scenarios = Object.keys(SCENARIOS).filter((name) => name.startsWith(values.only));
const rules = [BASELINE, ...values.rules.split(',')];
const planned = rules.flatMap((rule) =>
  scenarios.flatMap((scenario) =>
    Array.from({ length: Number(values.seeds ?? SCENARIOS[scenario].seeds) }, (_, at) => ({
      scenario,
      rule,
      seed: FIRST_SEED + at,
    })),
  ),
);

await mkdir(KEPT, { recursive: true });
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
    significant(mean(figuresOf(scenario, rule, 'unfinished'))),
    significant(1000 * Math.max(...figuresOf(scenario, rule, 'pingSeconds'))),
  ]);
  console.log(`\n${scenario}: ${SCENARIOS[scenario].flags}; ratios are to ${BASELINE}`);
  console.log(
    formatTable([[...header, `${last} against it`, 'unfinished', 'worst ping p99, ms'], ...rows]),
  );
}

const svg = await renderSvg({
  title: "TCP download time in ns-3's LTE stack",
  subtitle: `Against ns-3's own proportional fair (${BASELINE}), with 95% intervals over seeds`,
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
