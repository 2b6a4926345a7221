import { percentile } from '../measure.js';
import { type Started, closeCell, openCell, startBareServer, startDaemon } from './processes.js';
import { fadingFrames } from './workload.js';

const SLOT_MS = 1;
const WARM_UP_SLOTS = 1000;
const SLOTS = 3000;
const ROUNDS = 4;

/** Latencies in ms, from when each report was due, so that falling behind counts against the server. */
async function pace(server: Started, cells: number, together: boolean): Promise<Float64Array> {
  const frames = fadingFrames(20);
  const sockets = await Promise.all(
    Array.from({ length: cells }, (_, at) => openCell(server, `paced-${at}`)),
  );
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

export async function benchPaced(): Promise<string[][]> {
  const servers = [await startDaemon(), await startBareServer()];
  const rows = [['cells of 20 users at 1 ms', 'in the slot', 'bare ws', 'p99, us', 'bare ws']];
  for (const [cells, together] of [
    [8, true],
    [16, true],
    [16, false],
    [32, false],
  ] as const) {
    const latencies = servers.map(() => new Float64Array(ROUNDS * SLOTS * cells));
    for (let round = 0; round < ROUNDS; round++) {
      for (const at of [0, 1])
        latencies[at].set(await pace(servers[at], cells, together), round * SLOTS * cells);
    }
    rows.push([
      `${cells}, ${together ? 'all due at once' : 'spread over the slot'}`,
      ...latencies.map(
        (each) =>
          `${((100 * each.filter((ms) => ms <= SLOT_MS).length) / each.length).toFixed(2)}%`,
      ),
      ...latencies.map((each) => (1000 * percentile(each, 0.99)).toFixed(0)),
    ]);
  }
  for (const server of servers) await server.stop();
  return rows;
}
