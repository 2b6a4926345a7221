import { once } from 'node:events';
import { get } from 'node:http';
import { median } from '../../src/core/arithmetic.js';
import { Gauge, Registry } from '../../src/daemon/metrics/prom-client.js';
import { encodeRequest } from '../../src/wire/codec.js';
import { percentile } from '../measure.js';
import { pingPong } from './ping-pong.js';
import { openCell, startDaemon } from './processes.js';
import { fadingFrames, fadingReports } from './workload.js';

const CELLS = 256;
const WARM_UP_SCRAPES = 20;
const SCRAPES = 40;
const STEP_MS = 1;
const AS_PROMETHEUS = { 'accept-encoding': 'gzip' };

/** For how long prom-client would hold the thread to render one family of the cells' series. */
async function familyMicros(seriesPerCell: number): Promise<number> {
  const registry = new Registry();
  const labelNames = ['cell', 'condition'];
  const gauge = new Gauge({ name: 'family', help: 'A family.', labelNames, registers: [registry] });
  for (let cell = 0; cell < CELLS; cell++) {
    for (let condition = 0; condition < seriesPerCell; condition++)
      gauge.set({ cell: `cell-${cell}`, ...(seriesPerCell > 1 && { condition }) }, 1 / (cell + 3));
  }
  const micros: number[] = [];
  for (let round = 0; round < SCRAPES; round++) {
    const startedAt = performance.now();
    Buffer.from(await registry.metrics());
    micros.push(1000 * (performance.now() - startedAt));
  }
  return median(micros);
}

/** The round trips of one busy cell while 256 others are scraped, against as long with no scrape. */
export async function benchScrape(): Promise<string[][]> {
  const daemon = await startDaemon('--max-cells', String(CELLS + 1));
  const [first] = fadingReports(20);
  const arrivals = first.users.map((user) => ({ user, className: `class-${user % 2}` }));
  for (let cell = 0; cell < CELLS; cell++) {
    const socket = await openCell(daemon, `cell-${cell}`);
    socket.send(encodeRequest({ report: { ...first, arrivals } }));
    await once(socket, 'message');
  }
  const [probe, frames] = [await openCell(daemon, 'probe'), fadingFrames(20)];
  const [during, without, scrapeMs]: number[][] = [[], [], []];
  for (let round = -WARM_UP_SCRAPES; round < SCRAPES; round++) {
    if (round === 0) for (const list of [during, without, scrapeMs]) list.length = 0;
    const startedAt = performance.now();
    let scraping = true;
    get(`${daemon.url}/metrics`, { headers: AS_PROMETHEUS }, (response) =>
      response.resume().on('end', () => (scraping = false)),
    );
    while (scraping) await pingPong(probe, frames, STEP_MS, during);
    scrapeMs.push(performance.now() - startedAt);
    await pingPong(probe, frames, performance.now() - startedAt, without);
  }
  const series = (await (await fetch(`${daemon.url}/metrics`)).text()).match(/^\w/gm)?.length;
  await daemon.stop();
  const row = (share: number): string[] => [
    `p${100 * share}`,
    ...[during, without].map((micros) => percentile(micros, share).toFixed(0)),
  ];
  const late = [during, without].map((micros) =>
    (micros.filter((each) => each > 1000).length / SCRAPES).toFixed(1),
  );
  const title = `round trip, us, while ${series} series take ${median(scrapeMs).toFixed(0)} ms`;
  return [
    [title, 'in a scrape', 'with none'],
    ...[0.5, 0.99].map(row),
    ['over 1 ms, a scrape', ...late],
    ['prom-client, a family of 1 series a cell', (await familyMicros(1)).toFixed(0), ''],
    ['prom-client, a family of 32', (await familyMicros(32)).toFixed(0), ''],
  ];
}
