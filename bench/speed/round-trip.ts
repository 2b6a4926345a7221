import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { medianOfEach, percentile } from '../measure.js';
import { pingPong } from './ping-pong.js';
import {
  type Started,
  closeCell,
  openCell,
  startBareServer,
  startDaemon,
  startWatcher,
} from './processes.js';
import { fadingFrames } from './workload.js';

const WARM_UP_MS = 2000;
const RUNS = 5;
const ROUNDS = 12;
const SHARES = [0.5, 0.99];
/** Not a divisor of a second, so that scrapes fall on both servers' turns alike. */
const TURN_MS = 310;

/** The servers take short turns, so that a noisy moment of the machine hits both. */
async function compareRoundTrips(servers: Started[], users: number): Promise<number[][]> {
  const frames = fadingFrames(users);
  const sockets = await Promise.all(servers.map((server) => openCell(server, 'bench')));
  for (const socket of sockets) await pingPong(socket, frames, WARM_UP_MS);
  const micros = servers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, socket] of sockets.entries())
      await pingPong(socket, frames, TURN_MS, micros[at]);
  }
  await Promise.all(sockets.map(closeCell));
  return SHARES.map((share) => {
    const [ours, bare] = micros.map((each) => percentile(each, share));
    return [ours, bare, ours / bare];
  });
}

export async function benchRoundTrip(): Promise<string[][]> {
  const folder = await mkdtemp(join(tmpdir(), 'pisched-bench-'));
  const bare = await startBareServer();
  const runs: number[][][] = [];
  for (let run = 0; run < RUNS; run++) {
    // A new process each time, since how well V8 has optimised one is partly luck.
    const plain = await startDaemon();
    runs.push([
      ...(await compareRoundTrips([plain, bare], 100)),
      ...(await compareRoundTrips([plain, bare], 1000)),
    ]);
    await plain.stop();
  }
  const recording = await startDaemon('--record', folder);
  const watcher = await startWatcher(recording);
  const watched = await compareRoundTrips([recording, bare], 100);
  for (const each of [watcher, recording, bare]) await each.stop();
  await rm(folder, { recursive: true });
  const medians = runs[0].map((_, at) => medianOfEach(runs.map((run) => run[at])));
  const titles = ['100 users', '1000 users', '100 users, watched and recorded'].flatMap((title) =>
    SHARES.map((share) => `${title}, p${100 * share}`),
  );
  return [
    ['round trip, us', 'pisched', 'bare ws', 'ratio'],
    ...[...medians, ...watched].map(([ours, theirs, ratio], at) => [
      titles[at],
      ours.toFixed(0),
      theirs.toFixed(0),
      ratio.toFixed(2),
    ]),
  ];
}
