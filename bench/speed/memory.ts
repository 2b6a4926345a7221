import { once } from 'node:events';
import { type Request, encodeBatchItem } from '../../src/wire/codec.js';
import { type Started, closeCell, openSite, startDaemon } from './processes.js';
import { fadingReports } from './workload.js';

const SLOTS = 10e6;
const CHECKPOINTS = 10;
const SITES_AT_ONCE = 2;
const CELLS_A_SITE = 10;
const SLOTS_PER_CELL = 5000;
const SLOTS_PER_FLOW = 10;
const IN_FLIGHT = 200;

function forEachCell(request: Request): Uint8Array {
  return Buffer.concat(
    Array.from({ length: CELLS_A_SITE }, (_, cell) => encodeBatchItem(cell, request)),
  );
}

/** Twenty users, of whom the oldest is replaced every ten slots. One in ten of those falls silent instead. */
function churningFrames(): Uint8Array[] {
  return fadingReports(20)
    .slice(0, SLOTS_PER_CELL)
    .map(({ conditions }, slot) => {
      const oldest = Math.floor(slot / SLOTS_PER_FLOW);
      const users = conditions.map((_, at) => oldest + at);
      const turn = slot > 0 && slot % SLOTS_PER_FLOW === 0;
      const arrivals = turn
        ? [{ user: oldest + 19, className: `class-${oldest % 3}`, sizeBits: 1e5 }]
        : [];
      const departures = turn && oldest % 10 > 0 ? [oldest - 1] : [];
      return forEachCell({ report: { slot, users, conditions, arrivals, departures } });
    });
}

async function runSite(
  daemon: Started,
  name: string,
  frames: readonly Uint8Array[],
): Promise<void> {
  const socket = await openSite(daemon, name);
  socket.send(forEachCell({ configure: { expirySeconds: 2 } }));
  await once(socket, 'message');
  let [sent, answered] = [0, 0];
  await new Promise<void>((resolve) => {
    socket.on('message', () => {
      if (sent < frames.length) socket.send(frames[sent++]);
      if (++answered === frames.length) resolve();
    });
    while (sent < IN_FLIGHT) socket.send(frames[sent++]);
  });
  await closeCell(socket);
}

export async function benchMemory(): Promise<string[][]> {
  const daemon = await startDaemon();
  const frames = churningFrames();
  const batches = SLOTS / (SITES_AT_ONCE * CELLS_A_SITE * SLOTS_PER_CELL);
  const rows = [['million slots'], ['most resident MB']];
  let most = 0;
  for (let batch = 1; batch <= batches; batch++) {
    await Promise.all(
      Array.from({ length: SITES_AT_ONCE }, (_, at) =>
        runSite(daemon, `site-${batch}-${at}`, frames),
      ),
    );
    const scrape = await (await fetch(`${daemon.url}/metrics`)).text();
    most = Math.max(most, Number(/^process_resident_memory_bytes (\d+)/m.exec(scrape)?.[1]));
    if (batch % (batches / CHECKPOINTS) > 0) continue;
    rows[0].push(String((SLOTS * batch) / batches / 1e6));
    rows[1].push((most / 1e6).toFixed(0));
    most = 0;
  }
  await daemon.stop();
  return rows;
}
