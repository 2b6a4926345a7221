import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { encodeReply } from '../../src/wire/codec.js';

// The baseline: ws as it comes, answering every frame with the same decision.

const grants = [{ user: 0x4601, condition: 9, rateBps: 24e6, index: 1.5 }];
const reply = encodeReply({ decision: { slot: 1, grants } });

const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () => {
  console.log(
    JSON.stringify({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }),
  );
});
server.on('connection', (socket, { url = '' }) => {
  // A site's name ends in its number of cells, and it gets as many decisions.
  const cells = Number(/^\/v1\/sites\/.*?(\d+)$/.exec(url)?.[1]);
  const item = Buffer.from([0x0a, reply.length, ...reply]);
  const answer = cells ? Buffer.concat(new Array<Buffer>(cells).fill(item)) : reply;
  socket.on('message', () => socket.send(answer));
});
