import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { defer, from, lastValueFrom, mergeMap, tap, toArray } from 'rxjs';
import { withProgress } from '../src/cli/progress.js';
import { startDaemon } from './speed/processes.js';

/** Lower ones were used in tuning the rules. */
export const FIRST_SEED = 21;
const KEPT = 'out/lte';

const SHORT = { seconds: 40, seeds: 5 };
export const SCENARIOS: Record<string, typeof SHORT & { flags: string; rivals?: string[] }> = {
  Busy: { ...SHORT, flags: '--arrival-rate=5.5' },
  // Near capacity, downloads take minutes to pile up, and a short run hides what a rule then does.
  Long: { seconds: 400, seeds: 3, flags: '--arrival-rate=5.8' },
  Mixed: { ...SHORT, flags: '--arrival-rate=2.5 --sizes=pareto --bulk=2' },
  Varied: {
    ...SHORT,
    flags:
      '--arrival-rate=6 --sizes=pareto --users=24 --lowest-snr=5 --highest-snr=32 --speed=3,20,40',
  },
  Promised: {
    ...SHORT,
    flags: '--arrival-rate=3 --calls=4 --videos=1',
    rivals: ['stock-pss', 'stock-cqa'],
  },
};

export interface Run {
  scenario: string;
  rule: string;
  seed: number;
}

export interface Result extends Run {
  unfinished: number;
  meanSeconds: number;
  p95Seconds: number;
  worstSeconds: number;
  bulkMbps: number;
  pingSeconds: number;
  callsOnTime: number;
  videosOnTime: number;
  leastVideoRate: number;
  /** The folder of its recording, if one was asked for. */
  recording: string;
}

export interface RunOptions {
  /** These two are the scenario's, unless given. */
  seconds?: string;
  flags?: readonly string[];
  /** Takes an earlier run's output, if there is one. */
  reuses(run: Run): boolean;
  records?(run: Run): boolean;
}

const runProgram = (args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)('examples/ns3/run.sh', args);

async function measure(run: Run, options: RunOptions): Promise<Result> {
  const { scenario, rule, seed } = run;
  const { seconds = SCENARIOS[scenario].seconds, flags = SCENARIOS[scenario].flags.split(' ') } =
    options;
  const recording = `${KEPT}/${scenario}-${seconds}s-${rule.replace(':', '-')}-${seed}`;
  const file = `${recording}.txt`;
  const records = options.records?.(run);
  if (!options.reuses(run) || !existsSync(file) || (records && !existsSync(recording))) {
    await rm(recording, { recursive: true, force: true });
    const daemon = await startDaemon(...(records ? ['--record', recording] : []));
    const { stdout } = await runProgram([
      `--url=${daemon.url.replace('http', 'ws')}`,
      ...['--pinged=2', `--rules=${rule}`, `--RngRun=${seed}`, `--seconds=${seconds}`],
      ...flags,
    ]).finally(() => daemon.stop());
    await writeFile(file, stdout);
  }
  const cells = (await readFile(file, 'utf8')).split('\n')[1].split(/ +/).map(Number);
  const [, , unfinished, , meanSeconds, p95Seconds, worstSeconds, bulkMbps, , pingSeconds] = cells;
  const figures = { unfinished, meanSeconds, p95Seconds, worstSeconds, bulkMbps, pingSeconds };
  const [callsOnTime, videosOnTime, leastVideoRate] = cells.slice(11);
  return { ...run, ...figures, callsOnTime, videosOnTime, leastVideoRate, recording };
}

/** Runs ns-3 on all cores, and keeps each run's output. The results are in the order of their seeds. */
export async function measureAll(planned: readonly Run[], options: RunOptions): Promise<Result[]> {
  await mkdir(KEPT, { recursive: true });
  // Builds it, which runs side by side must not do at once.
  await runProgram(['--help']);
  let done = 0;
  const results = await withProgress('ns-3', (onProgress) =>
    lastValueFrom(
      from(planned).pipe(
        mergeMap((run) => defer(() => measure(run, options)), availableParallelism()),
        tap(() => onProgress(++done / planned.length)),
        toArray(),
      ),
    ),
  );
  return results.sort((a, b) => a.seed - b.seed);
}
