import { encodeReply } from '../../wire/codec.js';
import { replyToJson } from '../../wire/json.js';
import type { Cells } from '../cells.js';
import { Exchange, type Task } from '../exchange.js';
import type { OpenCell } from '../open-cell.js';
import type { Peer, Service } from './peer.js';

/** Serves `/v1/cells/{cell}`. */
export class LoneCell implements Service {
  private readonly cell: OpenCell;

  constructor(
    name: string,
    private readonly peer: Peer,
    private readonly cells: Cells,
  ) {
    this.cell = cells.add(name, peer);
  }

  *answer(frame: Buffer, isBinary: boolean): Task {
    const { cell, peer } = this;
    const exchange = new Exchange(frame, !isBinary);
    while (!cell.session.answer(exchange)) yield exchange.awaited;
    const bytes = encodeReply(exchange.reply);
    const reply = isBinary ? bytes : replyToJson(bytes);
    exchange.answeredAt = performance.now();
    peer.socket.send(reply);
    cell.observe(exchange);
    if (peer.isUnread) yield* peer.untilRead();
  }

  close(): void {
    this.cells.close(this.cell);
  }
}
