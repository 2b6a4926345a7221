import { once } from 'node:events';
import { median } from '../../src/core/arithmetic.js';
import { percentile } from '../measure.js';
import { pingPong } from './ping-pong.js';
import { closeCell, openCell, openSite, startDaemon } from './processes.js';
import { SLOW_CASES } from './slow-messages.js';
import { fadingFrames } from './workload.js';

const ROUNDS = 5;
const STEP_MS = 2;

/** For each slow message: how long it takes, and a neighbour's longest round trip meanwhile. */
export async function benchSlowest(): Promise<string[][]> {
  const daemon = await startDaemon('--log-level', 'error');
  const [neighbour, frames] = [await openCell(daemon, 'neighbour'), fadingFrames(20)];
  await pingPong(neighbour, frames, 1000);
  const rows = [
    [
      'ms, median of five',
      'answered in',
      "neighbour's longest",
      'worst of the five',
      'with no message',
    ],
  ];
  for (const { title, isSite, make } of SLOW_CASES) {
    const { before = [], frame } = make();
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const socket = await (isSite ? openSite : openCell)(daemon, 'slow');
      for (const each of before) {
        socket.send(each);
        await once(socket, 'message');
      }
      let isAnswered = false;
      socket.binaryType = 'fragments';
      socket.once('message', () => (isAnswered = true));
      const startedAt = performance.now();
      socket.send(frame.bytes, { binary: !frame.isText });
      const micros: number[] = [];
      while (!isAnswered) await pingPong(neighbour, frames, STEP_MS, micros);
      const tookMs = performance.now() - startedAt;
      const quiet = await pingPong(neighbour, frames, Math.min(tookMs, 1000));
      rounds.push([tookMs, ...[micros, quiet].map((each) => percentile(each, 1) / 1000)]);
      await closeCell(socket);
    }
    const [took, longest, quiet] = [0, 1, 2].map((at) => rounds.map((round) => round[at]));
    const figures = [median(took), median(longest), Math.max(...longest), median(quiet)];
    rows.push([title, ...figures.map((ms) => ms.toFixed(1))]);
  }
  await daemon.stop();
  return rows;
}
