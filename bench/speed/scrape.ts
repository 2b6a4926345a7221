import { once } from 'node:events';
import { get } from 'node:http';
import { encodeRequest } from '../../src/wire/codec.js';
import { median } from '../measure.js';
import { pingPong } from './ping-pong.js';
import { openCell, startDaemon } from './processes.js';
import { fadingFrames, fadingReports } from './workload.js';

const CELLS = 100;
const WARM_UP_SCRAPES = 20;
const SCRAPES = 40;
/** Longer than a scrape takes. */
const WINDOW_MS = 250;

/** The slowest round trip of one busy cell while 100 others are scraped, against as long with no scrape. */
export async function benchScrape(): Promise<string[][]> {
  const daemon = await startDaemon();
  const [first] = fadingReports(20);
  const arrivals = first.users.map((user) => ({ user, className: `class-${user % 2}` }));
  for (let cell = 0; cell < CELLS; cell++) {
    const socket = await openCell(daemon, `cell-${cell}`);
    socket.send(encodeRequest({ report: { ...first, arrivals } }));
    await once(socket, 'message');
  }
  const [probe, frames] = [await openCell(daemon, 'probe'), fadingFrames(20)];
  const slowest = async (): Promise<number> =>
    (await pingPong(probe, frames, WINDOW_MS)).reduce((a, b) => Math.max(a, b));
  const scrape = (): Promise<number> =>
    new Promise((resolve) => {
      const startedAt = performance.now();
      get(`${daemon.url}/metrics`, (response) =>
        response.resume().on('end', () => resolve(performance.now() - startedAt)),
      );
    });

  const rounds: number[][] = [];
  for (let round = -WARM_UP_SCRAPES; round < SCRAPES; round++) {
    const measured = [...(await Promise.all([scrape(), slowest()])), await slowest()];
    if (round >= 0) rounds.push(measured);
  }
  const series = (await (await fetch(`${daemon.url}/metrics`)).text()).match(/^\w/gm)?.length;
  await daemon.stop();
  const [scrapeMs, during, without] = [0, 1, 2].map((column) =>
    median(rounds.map((round) => round[column])),
  );
  return [
    ['slowest round trip, us', 'in a scrape', 'with none', 'ratio', 'the scrape, ms'],
    [
      `${CELLS} cells, ${series} series`,
      during.toFixed(0),
      without.toFixed(0),
      (during / without).toFixed(2),
      scrapeMs.toFixed(0),
    ],
  ];
}
