import type { WebSocket } from 'ws';
import { medianOfEach, percentile } from '../measure.js';
import {
  type Started,
  closeCell,
  openCell,
  openSite,
  startBareServer,
  startDaemon,
} from './processes.js';
import { fadingBatches, fadingFrames } from './workload.js';

const SLOT_MS = 1;
const WARM_UP_SLOTS = 1000;
const SLOTS = 3000;
const ROUNDS = 5;

/** Latencies in ms, from when each report was due, so that falling behind counts against the server. */
async function pace(
  sockets: readonly WebSocket[],
  frames: readonly Uint8Array[],
  together: boolean,
): Promise<Float64Array> {
  const cells = sockets.length;
  const total = cells * (WARM_UP_SLOTS + SLOTS);
  const latencies = new Float64Array(total);
  const startsAt = performance.now();
  const dueAt = (turn: number): number =>
    startsAt + SLOT_MS * (together ? Math.floor(turn / cells) : turn / cells);
  let answered = 0;
  sockets.forEach((socket, cell) => {
    let turn = cell;
    socket.on('message', () => {
      latencies[turn] = performance.now() - dueAt(turn);
      turn += cells;
      answered++;
    });
  });
  // Timers are too coarse for this, so the load spins, and makes as little garbage as it can.
  await new Promise<void>((resolve) => {
    let turn = 0;
    const sendDue = (): void => {
      if (answered === turn && turn < total) while (performance.now() < dueAt(turn));
      for (const now = performance.now(); turn < total && dueAt(turn) <= now; turn++) {
        sockets[turn % cells].send(frames[turn % frames.length]);
      }
      if (answered < total) setImmediate(sendDue);
      else resolve();
    };
    sendDue();
  });
  await Promise.all(sockets.map(closeCell));
  return latencies.subarray(cells * WARM_UP_SLOTS);
}

type Arrangement = 'one site' | 'all due at once' | 'spread over the slot';

function openAll(server: Started, cells: number, how: Arrangement): Promise<WebSocket[]> {
  if (how === 'one site') return Promise.all([openSite(server, `paced-${cells}`)]);
  return Promise.all(Array.from({ length: cells }, (_, at) => openCell(server, `paced-${at}`)));
}

export async function benchPaced(): Promise<string[][]> {
  const servers = [await startDaemon(), await startBareServer()];
  const rows = [['cells of 20 users at 1 ms', '% in the slot', 'bare ws', 'p50, us', 'bare ws']];
  for (const [cells, how] of [
    [16, 'all due at once'],
    [32, 'spread over the slot'],
    [57, 'one site'],
    [128, 'one site'],
    [256, 'one site'],
  ] as const) {
    const frames = how === 'one site' ? fadingBatches(cells, 20) : fadingFrames(20);
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const latencies: Float64Array[] = [];
      for (const server of servers) {
        const sockets = await openAll(server, cells, how);
        latencies.push(await pace(sockets, frames, how !== 'spread over the slot'));
      }
      rounds.push([
        ...latencies.map((each) => (100 * each.filter((ms) => ms <= SLOT_MS).length) / each.length),
        ...latencies.map((each) => 1000 * percentile(each, 0.5)),
      ]);
    }
    rows.push([`${cells}, ${how}`, ...medianOfEach(rounds).map((each) => each.toFixed(1))]);
  }
  for (const server of servers) await server.stop();
  return rows;
}
