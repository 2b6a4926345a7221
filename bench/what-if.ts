import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { formatTable } from '../src/cli/output.js';
import { compareOnRecording } from '../src/cli/what-if.js';
import { significant } from '../src/report/comparison.js';
import type { RunResult } from '../src/sim/results/run-result.js';
import { startDaemon } from './speed/processes.js';

// Usage: npm run bench:what-if -- [--seeds 3] [--seconds 30] [-- FLAGS OF run.sh]
// Records TCP in ns-3 under each of two rules, and sets each what-if beside the other's real run.
const { values, positionals: workload } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: 'string', default: '3' }, seconds: { type: 'string', default: '30' } },
});

const RULES = ['pf', 'pi-fair'];

/** What happened under the rule, and then what each of the rules would have done with that traffic. */
async function recordAndRerun(rule: string, seed: number): Promise<RunResult[]> {
  const folder = await mkdtemp(join(tmpdir(), 'pisched-bench-'));
  const daemon = await startDaemon('--record', folder);
  const flags = [
    `--url=${daemon.url.replace('http', 'ws')}`,
    `--rules=${rule}`,
    `--RngRun=${seed}`,
  ];
  await promisify(execFile)('examples/ns3/run.sh', [
    ...flags,
    `--seconds=${values.seconds}`,
    ...workload,
  ]);
  await daemon.stop();
  const files = (await readdir(folder)).map((name) => join(folder, name));
  // Runs end at different times, so only the time in which downloads arrive is compared.
  const slots = 1000 * Number(values.seconds);
  const { runs } = await compareOnRecording(
    files,
    () => RULES.map((each) => [each, { rule: each }]),
    slots,
  );
  await rm(folder, { recursive: true });
  return runs.map(({ result }) => result);
}

const rows = [
  ['seed', 'recorded under', 'what if', 'mean users', 'really', 'ratio', 'burst time, ratio'],
];
for (let seed = 1; seed <= Number(values.seeds); seed++) {
  const results: RunResult[][] = [];
  for (const rule of RULES) results.push(await recordAndRerun(rule, seed));
  RULES.forEach((recorded, from) =>
    RULES.forEach((rule, to) => {
      const [guess, truth] = [results[from][1 + to], results[to][0]];
      const burstRatio = (guess.burstSeconds?.mean ?? NaN) / (truth.burstSeconds?.mean ?? NaN);
      const figures = [
        guess.meanUsers,
        truth.meanUsers,
        guess.meanUsers / truth.meanUsers,
        burstRatio,
      ];
      rows.push([String(seed), recorded, rule, ...figures.map((each) => significant(each))]);
    }),
  );
}
console.log(formatTable(rows));
