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
server.on('connection', (socket) => socket.on('message', () => socket.send(reply)));
