import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile } from '../measure.js';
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
const ROUNDS = 30;
/** Not a divisor of a second, so that scrapes fall on both servers' turns alike. */
const TURN_MS = 310;

/** The servers take short turns, so that a noisy moment of the machine hits both. */
async function compareRoundTrips(
  title: string,
  servers: Started[],
  users: number,
  shares: number[],
): Promise<string[][]> {
  const frames = fadingFrames(users);
  const sockets = await Promise.all(servers.map((server) => openCell(server, 'bench')));
  for (const socket of sockets) await pingPong(socket, frames, WARM_UP_MS);
  const micros = servers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, socket] of sockets.entries())
      await pingPong(socket, frames, TURN_MS, micros[at]);
  }
  await Promise.all(sockets.map(closeCell));
  return shares.map((share) => {
    const [ours, bare] = micros.map((each) => percentile(each, share));
    return [
      `${title}, p${+(100 * share).toFixed(2)}`,
      ours.toFixed(0),
      bare.toFixed(0),
      (ours / bare).toFixed(2),
    ];
  });
}

export async function benchRoundTrip(): Promise<string[][]> {
  const folder = await mkdtemp(join(tmpdir(), 'pisched-bench-'));
  const [bare, plain] = [await startBareServer(), await startDaemon()];
  const rows = [
    ['round trip, us', 'pisched', 'bare ws', 'ratio'],
    ...(await compareRoundTrips('100 users', [plain, bare], 100, [0.5, 0.99])),
    ...(await compareRoundTrips('1000 users', [plain, bare], 1000, [0.5, 0.99])),
  ];
  const recording = await startDaemon('--record', folder);
  const watcher = await startWatcher(recording);
  rows.push(
    ...(await compareRoundTrips(
      '100 users, watched and recorded',
      [recording, bare],
      100,
      [0.5, 0.99],
    )),
  );
  for (const each of [watcher, recording, plain, bare]) await each.stop();
  await rm(folder, { recursive: true });
  return rows;
}
