import type { WebSocket } from 'ws';
import { median } from '../../src/core/arithmetic.js';
import { medianOfEach } from '../measure.js';
import { closeCell, openCell, openSite, startDaemon } from './processes.js';
import { fadingBatches, fadingFrames } from './workload.js';

const CELLS = 57;
const USERS = 20;
const SLOTS = 200;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 30;

/** The median time, in us, from a slot's first report until the last of its decisions. */
async function slotMicros(
  sockets: readonly WebSocket[],
  frames: readonly Uint8Array[],
  from: number,
): Promise<number> {
  const micros: number[] = [];
  for (let slot = from; slot < from + SLOTS; slot++) {
    const startedAt = performance.now();
    await new Promise<void>((resolve) => {
      let owed = sockets.length;
      sockets.forEach((socket, cell) => {
        socket.once('message', () => --owed === 0 && resolve());
        socket.send(frames[(slot + 37 * cell) % frames.length]);
      });
    });
    micros.push(1000 * (performance.now() - startedAt));
  }
  return median(micros);
}

export async function benchSite(): Promise<string[][]> {
  const daemon = await startDaemon();
  const site = [await openSite(daemon, 'site')];
  const apart = await Promise.all(
    Array.from({ length: CELLS }, (_, at) => openCell(daemon, `cell-${at}`)),
  );
  const [batches, frames] = [fadingBatches(CELLS, USERS), fadingFrames(USERS)];
  const rounds: number[][] = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const from = round * SLOTS;
    rounds.push([await slotMicros(site, batches, from), await slotMicros(apart, frames, from)]);
  }
  await Promise.all([...site, ...apart].map(closeCell));
  await daemon.stop();
  const [one, each] = medianOfEach(rounds.slice(WARM_UP_ROUNDS));
  return [
    ['us a slot', 'one frame', 'a connection each', 'times as fast'],
    [`${CELLS} cells of ${USERS} users`, one.toFixed(0), each.toFixed(0), (each / one).toFixed(1)],
  ];
}
