import type { Command } from 'commander';
import { refuseRecordings } from '../../recording/find.js';
import type { Trace, TraceUser } from '../../traces/trace.js';
import { examples, jsonOption } from '../options/common.js';
import { formatTable, printResult } from '../output.js';
import { addTraceOptions, loadTrace, type TraceFlags } from '../options/traces.js';

const BARS = '▁▂▃▄▅▆▇█';

const EXAMPLES = examples(
  'pisched inspect examples/drive.csv',
  'pisched inspect logs/ --json',
  'pisched inspect cqi.txt --period 2ms',
  "pisched inspect RxPacketTrace.txt --sinr-column 'SINR(dB)'",
  String.raw`pisched inspect my.log --pattern 'UE (?<user>\d+) has CQI (?<cqi>\d+)'`,
  'ssh gnb cat metrics.json.gz | pisched inspect -',
);

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description("show what traces hold: each user's histogram, correlation and gaps")
    .argument('<files...>', 'trace files or folders, plain or gzip; - is standard input')
    .addOption(jsonOption())
    .addHelpText('after', EXAMPLES);
  addTraceOptions(command).action(
    async (paths: string[], flags: TraceFlags & { json?: boolean }) => {
      await refuseRecordings(paths);
      const trace = await loadTrace(paths, flags);
      const result = {
        format: trace.format,
        rate_table: trace.rateTable,
        users: trace.users.map(userAsJson),
      };
      printResult(flags.json, result, () => traceAsText(trace));
    },
  );
}

function userAsJson(user: TraceUser): object {
  return {
    id: user.id,
    file: user.file,
    format: user.format,
    reports: user.reports,
    missing: user.missing,
    values: user.values,
    mean_cqi: user.meanCqi,
    mean: user.mean,
    unit: user.unit,
    histogram: user.histogram,
    lag1_correlation: user.correlation ?? null,
    bands: user.bands,
    period_seconds: user.periodSeconds,
    start_seconds: user.startSeconds,
    duration_seconds: user.seconds,
    gaps: user.gaps.count,
    gap_seconds: user.gaps.seconds,
    longest_gap_seconds: user.gaps.longestSeconds,
  };
}

function traceAsText({ format, users }: Trace): string {
  const columns: [string, (user: TraceUser) => string][] = [
    ['user', (user) => user.id],
    ['reports', (user) => String(user.reports)],
    ['missing', (user) => String(user.missing)],
    ['mean CQI', (user) => user.meanCqi.toFixed(2)],
    ['mean', (user) => (user.unit === 'CQI' ? '' : `${user.mean.toFixed(2)} ${user.unit}`)],
    ['bands', (user) => (user.bands > 1 ? String(user.bands) : '')],
    ['lag-1 correlation', (user) => user.correlation?.toFixed(3) ?? '-'],
    ['period', (user) => duration(user.periodSeconds)],
    ['length', (user) => duration(user.seconds)],
    ['gaps', ({ gaps }) => (gaps.count > 0 ? `${gaps.count} (${duration(gaps.seconds)})` : '0')],
  ];
  const shown = columns.filter(([, cell]) => users.some((user) => cell(user) !== ''));
  const summary = formatTable([
    shown.map(([title]) => title),
    ...users.map((user) => shown.map(([, cell]) => cell(user))),
  ]);
  const histograms = formatTable([
    ['histogram, % at CQI', ...users[0].histogram.map((_, cqi) => String(cqi)), ''],
    ...users.map(({ id, histogram, values }) => [
      id,
      ...histogram.map((count) => percent(count / values)),
      sparkline(histogram),
    ]),
  ]);
  return `${format}, ${users.length} user${users.length === 1 ? '' : 's'}\n\n${summary}\n\n${histograms}`;
}

function duration(seconds: number): string {
  const [value, unit] = seconds < 1 ? [seconds * 1000, 'ms'] : [seconds, 's'];
  return `${value < 1000 ? Number(value.toPrecision(3)) : Math.round(value)} ${unit}`;
}

function percent(share: number): string {
  if (share === 0) return '.';
  return share < 0.005 ? '<1' : (share * 100).toFixed(0);
}

function sparkline(counts: readonly number[]): string {
  const most = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / most) * BARS.length) - 1] ?? ' ').join('');
}
