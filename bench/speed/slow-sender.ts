import { once } from 'node:events';
import { closeCell, openCell, openSite } from './processes.js';
import { SLOW_CASES } from './slow-messages.js';

// Sends the slow messages from a process of its own, so that its work is not taken for the daemon's.

const ROUNDS = 5;
const daemon = { url: process.argv[2] };

/** Waits until the parent has taken note. */
function tell(news: object): Promise<unknown> {
  process.send?.(news);
  return once(process, 'message');
}

for (const { title, isSite, make } of SLOW_CASES) {
  const { before = [], frame } = make();
  for (let round = 0; round < ROUNDS; round++) {
    const socket = await (isSite ? openSite : openCell)(daemon, 'slow');
    for (const each of before) {
      socket.send(each);
      await once(socket, 'message');
    }
    await tell({ title, isUnderWay: true });
    socket.send(frame.bytes, { binary: !frame.isText });
    await once(socket, 'message');
    await tell({ title, isUnderWay: false });
    await closeCell(socket);
  }
}
process.disconnect();
