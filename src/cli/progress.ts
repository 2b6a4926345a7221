import { SingleBar } from 'cli-progress';
import { printNote } from './output.js';

/** Where no bar can be drawn, as in a log, a run gets a line this often. A short one gets none. */
const LINE_EVERY_MS = 5000;

/** Runs `work` under a progress bar. `done` runs from 0 to 1. */
export async function withProgress<Result>(
  label: string,
  work: (report: (done: number) => void) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar({
    format: `${label} [{bar}] {percentage}%  {duration_formatted}`,
    clearOnComplete: true,
    linewrap: true,
  });
  let printed = { at: performance.now(), percent: 0 };
  const printLine = (done: number): void => {
    const now = { at: performance.now(), percent: Math.floor(100 * done) };
    if (now.at - printed.at < LINE_EVERY_MS || now.percent === printed.percent) return;
    printNote(`${label}: ${now.percent}%`);
    printed = now;
  };
  bar.start(1, 0);
  try {
    return await work(process.stderr.isTTY ? (done) => bar.update(done) : printLine);
  } finally {
    bar.stop();
  }
}

/** The same, for work that goes by reading this many bytes. */
export function withReadingProgress<Result>(
  label: string,
  bytes: number,
  work: (onBytes: (count: number) => void) => Promise<Result>,
): Promise<Result> {
  let read = 0;
  // A recording may still be growing.
  return withProgress(label, (report) =>
    work((count) => report(Math.min(1, (read += count) / bytes))),
  );
}
