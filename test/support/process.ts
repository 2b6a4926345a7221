// Whatever these start or create goes when the test finishes, so call them inside a test.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli/main.js');

/** Added to the environment. `undefined` removes a variable. */
type Variables = Record<string, string | undefined>;

export interface RunOptions {
  env?: Variables;
  input?: string | Uint8Array;
  cwd?: string;
}

export interface Finished {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Spawned {
  process: ChildProcessWithoutNullStreams;
  /** Rejects if the program cannot be started. */
  finished: Promise<Finished>;
  /** Its stderr so far. */
  logs(): string;
  /** Waits for a match in stdout or stderr. Rejects if the program ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface SpawnedDaemon extends Spawned {
  /** Like `http://127.0.0.1:9470`. */
  url: string;
  /** Like `ws://127.0.0.1:9470`. */
  wsUrl: string;
  port: number;
}

/** A developer's own settings must not reach the programs under test. */
function cleanEnvironment(): Variables {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('PISCHED_')),
  );
}

/** It leads a process group, so that its own children end with it. */
function killGroup({ pid }: ChildProcessWithoutNullStreams): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

export function spawnForTest(
  command: string,
  args: readonly string[] = [],
  { env, input, cwd = ROOT }: RunOptions = {},
): Spawned {
  const child = spawn(command, args, {
    cwd,
    env: { ...cleanEnvironment(), ...env },
    detached: true,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  // A program may exit without reading its input.
  child.stdin.on('error', () => undefined).end(input);

  let running = true;
  const finished = once(child, 'close').then(([code]): Finished => ({ code, ...output }));
  const over = finished.catch(() => undefined).then(() => (running = false));
  onTestFinished(async () => {
    if (running) killGroup(child);
    await over;
  });

  return {
    process: child,
    finished,
    logs: () => output.stderr,
    waitFor: (pattern) =>
      new Promise((resolve, reject) => {
        const look = (): void => {
          const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
          if (match) resolve(match);
        };
        look();
        child.stdout.on('data', look);
        child.stderr.on('data', look);
        finished.then(({ code, stderr }) => {
          reject(new Error(`${command} ended (${code}) before printing ${pattern}:\n${stderr}`));
        }, reject);
      }),
    stop: async (signal = 'SIGTERM') => {
      child.kill(signal);
      return (await finished).code;
    },
  };
}

/** Runs a program that has to succeed, and gives its stdout. */
export async function outputOf(
  command: string,
  args: readonly string[] = [],
  options?: RunOptions,
): Promise<string> {
  const { code, stdout, stderr } = await spawnForTest(command, args, options).finished;
  if (code === 0) return stdout;
  throw new Error(`${[command, ...args].join(' ')} ended with ${code}:\n${stdout}${stderr}`);
}

export function runCli(args: readonly string[], options?: RunOptions): Promise<Finished> {
  return spawnForTest(process.execPath, [CLI, ...args], options).finished;
}

export async function spawnDaemon(
  args: readonly string[] = [],
  env?: Variables,
): Promise<SpawnedDaemon> {
  const serve = [CLI, 'serve', '--port', '0', '--json', ...args];
  const daemon = spawnForTest(process.execPath, serve, { env });
  const [line] = await daemon.waitFor(/^\{"url":.*\n/);
  const { url } = JSON.parse(line) as { url: string };
  return { ...daemon, url, wsUrl: url.replace(/^http/, 'ws'), port: Number(new URL(url).port) };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pisched-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }), 60_000);
  return folder;
}

/** The sum over a scrape's series that have this name and these labels; undefined if none has. */
export function metricValue(
  text: string,
  name: string,
  labels: Record<string, string> = {},
): number | undefined {
  const wanted = Object.entries(labels).map(
    ([label, value]) => `${label}="${value.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`,
  );
  let sum: number | undefined;
  for (const [, series, labelText = '', value] of text.matchAll(/^(\w+)(?:\{(.*)\})? (\S+)$/gm)) {
    if (series !== name) continue;
    const pairs: string[] = labelText.match(/\w+="(?:[^"\\]|\\.)*"/g) ?? [];
    if (!wanted.every((pair) => pairs.includes(pair))) continue;
    sum = (sum ?? 0) + Number(value.replace('Inf', 'Infinity'));
  }
  return sum;
}

/** Scrapes once, and gives a way to read a cell's series from that scrape. */
export async function scrapeCells(
  { url }: SpawnedDaemon,
  token?: string,
): Promise<(name: string, cell: string) => number | undefined> {
  const headers = token ? { authorization: `Bearer ${token}` } : undefined;
  const text = await (await fetch(`${url}/metrics`, { headers })).text();
  return (name, cell) => metricValue(text, name, { cell });
}
