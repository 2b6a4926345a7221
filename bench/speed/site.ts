import type { WebSocket } from 'ws';
import { median } from '../../src/core/arithmetic.js';
import { Cell } from '../../src/core/cell.js';
import { medianOfEach } from '../measure.js';
import {
  type Started,
  closeCell,
  openCell,
  openSite,
  startBareServer,
  startDaemon,
} from './processes.js';
import { fadingBatches, fadingFrames, fadingSlots } from './workload.js';

const CELLS = 57;
const USERS = 20;
const SLOTS = 200;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 20;
const RUNS = 5;

/** Decides a slot of every cell. */
type Way = (slot: number) => Promise<void> | void;

function inProcess(): Way {
  const slots = fadingSlots(CELLS, USERS);
  const cells = Array.from({ length: CELLS }, () => new Cell());
  return (slot) => slots[slot % slots.length].forEach((report, at) => cells[at].step(report));
}

function over(sockets: readonly WebSocket[], frames: readonly Uint8Array[]): Way {
  return (slot) =>
    new Promise((resolve) => {
      let owed = sockets.length;
      sockets.forEach((socket, cell) => {
        socket.once('message', () => --owed === 0 && resolve());
        socket.send(frames[(slot + 37 * cell) % frames.length]);
      });
    });
}

/** Each way's median time for a slot, in us. They take short turns, so that noise hits all. */
async function slotMicros(ways: readonly Way[]): Promise<number[]> {
  const micros = ways.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [at, way] of ways.entries()) {
      for (let slot = round * SLOTS; slot < (round + 1) * SLOTS; slot++) {
        const startedAt = performance.now();
        await way(slot);
        if (round >= WARM_UP_ROUNDS) micros[at].push(1000 * (performance.now() - startedAt));
      }
    }
  }
  return micros.map(median);
}

/** New processes each time, since how well V8 has optimised one is partly luck. */
async function measure(bare: Started): Promise<number[]> {
  const [forSite, forCells] = [await startDaemon(), await startDaemon()];
  const sites = [await openSite(forSite, 'site'), await openSite(bare, `site-${CELLS}`)];
  const apart = await Promise.all(
    Array.from({ length: CELLS }, (_, at) => openCell(forCells, `cell-${at}`)),
  );
  const batches = fadingBatches(CELLS, USERS);
  const [own, site, echo, each] = await slotMicros([
    inProcess(),
    ...sites.map((socket) => over([socket], batches)),
    over(apart, fadingFrames(USERS)),
  ]);
  await Promise.all([...sites, ...apart].map(closeCell));
  await Promise.all([forSite.stop(), forCells.stop()]);
  return [own, site, site - echo, each].flatMap((micros) => [micros, micros / own]);
}

export async function benchSite(): Promise<string[][]> {
  const bare = await startBareServer();
  const runs: number[][] = [];
  for (let run = 0; run < RUNS; run++) runs.push(await measure(bare));
  await bare.stop();
  const medians = medianOfEach(runs);
  const titles = ['in process', 'one site', "less a bare server's time", 'a connection each'];
  return [
    [`${CELLS} cells of ${USERS} users`, 'us a slot', 'us a cell', 'to in process'],
    ...titles.map((title, at) => {
      const [micros, ratio] = medians.slice(2 * at);
      return [title, micros.toFixed(0), (micros / CELLS).toFixed(2), ratio.toFixed(2)];
    }),
  ];
}
