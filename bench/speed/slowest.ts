import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { median } from '../../src/core/arithmetic.js';
import { openCell, startDaemon } from './processes.js';
import { fadingFrames } from './workload.js';

const FRAMES = fadingFrames(20).slice(0, 100);
const MOST_QUIET_MS = 1000;

/** The longest round trip, in ms, of a cell that reports about once a millisecond. */
async function longestWhile(neighbour: WebSocket, goesOn: () => boolean): Promise<number> {
  let longest = 0;
  for (let slot = 0; goesOn(); slot++) {
    const sentAt = performance.now();
    neighbour.send(FRAMES[slot % FRAMES.length]);
    await once(neighbour, 'message');
    longest = Math.max(longest, performance.now() - sentAt);
    await sleep(1);
  }
  return longest;
}

/** For each slow message: how long it takes, and how long it holds up a neighbour. */
export async function benchSlowest(): Promise<string[][]> {
  const daemon = await startDaemon('--log-level', 'error');
  const neighbour = await openCell(daemon, 'neighbour');
  const sender = fork(new URL('slow-sender.ts', import.meta.url), [daemon.url]);
  const rounds = new Map<string, number[][]>();
  let startedAt = 0;
  let during = Promise.resolve(0);
  let isUnderWay = false;
  for await (const [news] of on(sender, 'message', { close: ['exit'] })) {
    const { title } = ({ isUnderWay } = news as { title: string; isUnderWay: boolean });
    if (isUnderWay)
      [startedAt, during] = [performance.now(), longestWhile(neighbour, () => isUnderWay)];
    else {
      const tookMs = performance.now() - startedAt;
      const longest = await during;
      const until = performance.now() + Math.min(tookMs, MOST_QUIET_MS);
      const quiet = await longestWhile(neighbour, () => performance.now() < until);
      rounds.set(title, [...(rounds.get(title) ?? []), [tookMs, longest, quiet]]);
    }
    sender.send('go on');
  }
  await daemon.stop();
  return [
    [
      'ms, median of five',
      'answered in',
      "neighbour's longest",
      'worst of the five',
      'with no message',
    ],
    ...Array.from(rounds, ([title, each]) => {
      const [took, longest, quiet] = [0, 1, 2].map((at) => each.map((round) => round[at]));
      const figures = [median(took), median(longest), Math.max(...longest), median(quiet)];
      return [title, ...figures.map((ms) => ms.toFixed(1))];
    }),
  ];
}
