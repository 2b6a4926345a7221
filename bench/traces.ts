// Time and memory of the trace reader, at two sizes. Usage: npm run bench:traces -- [ROWS]
import { execFileSync } from 'node:child_process';
import { appendFileSync, createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { formatTable } from '../src/cli/output.js';
import { readTraces } from '../src/traces/read.js';

const USERS = 10;
const ROWS_PER_WRITE = 100_000;

interface Measurement {
  countNanos: number;
  readNanos: number;
  keptBytes: number;
  peakBytes: number;
}

/** Each user's CQI changes on every row, which is the worst case for memory. */
function writeTrace(path: string, rows: number): void {
  writeFileSync(path, 'time,user,cqi\n');
  for (let first = 0; first < rows; first += ROWS_PER_WRITE) {
    const lines = Array.from({ length: Math.min(ROWS_PER_WRITE, rows - first) }, (_, offset) => {
      const [millis, user] = [Math.floor((first + offset) / USERS), (first + offset) % USERS];
      return `${(millis / 1000).toFixed(3)},ue${user},${1 + ((millis * 7 + user) % 15)}\n`;
    });
    appendFileSync(path, lines.join(''));
  }
}

async function countLines(path: string): Promise<number> {
  let lines = 0;
  const reader = createInterface({ input: createReadStream(path) }).on('line', () => lines++);
  await new Promise((resolve) => reader.on('close', resolve));
  return lines;
}

/** All figures are per row. */
async function measure(path: string): Promise<Measurement> {
  const start = performance.now();
  const rows = (await countLines(path)) - 1;
  const counted = performance.now();
  const residentBefore = process.memoryUsage.rss();
  const { users } = await readTraces([path], {});
  const read = performance.now();
  if (users.reduce((sum, user) => sum + user.reports, 0) !== rows)
    throw new Error('rows were lost');
  const kept = users.map(
    ({ steps }) => steps.durationsMicros.byteLength + steps.conditions.byteLength,
  );
  return {
    countNanos: ((counted - start) * 1e6) / rows,
    readNanos: ((read - counted) * 1e6) / rows,
    keptBytes: kept.reduce((sum, bytes) => sum + bytes) / rows,
    peakBytes: (process.resourceUsage().maxRSS * 1024 - residentBefore) / rows,
  };
}

/** Each size is read in a process of its own, so that the peak of memory is its own. */
function tableRow(folder: string, rows: number): string[] {
  const path = join(folder, `${rows}.csv`);
  writeTrace(path, rows);
  const command = [...process.execArgv, process.argv[1], '--measure', path];
  const output = execFileSync(process.execPath, command, { encoding: 'utf8' });
  const { countNanos, readNanos, keptBytes, peakBytes } = JSON.parse(output) as Measurement;
  const figures = [readNanos, countNanos, readNanos / countNanos, keptBytes, peakBytes];
  return [String(rows), ...figures.map((figure) => figure.toFixed(1))];
}

if (process.argv[2] === '--measure') {
  console.log(JSON.stringify(await measure(process.argv[3])));
} else {
  const rows = Number(process.argv[2] ?? 10_000_000);
  const folder = mkdtempSync(join(tmpdir(), 'pisched-bench-'));
  try {
    const titles = [
      'rows',
      'ns/row',
      'line count ns/row',
      'ratio',
      'bytes/report',
      'peak bytes/report',
    ];
    console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
    console.log(
      formatTable([titles, tableRow(folder, Math.ceil(rows / 10)), tableRow(folder, rows)]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
