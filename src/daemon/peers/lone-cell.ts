import { LoneReply } from '../../wire/replies.js';
import type { Cells } from '../cells.js';
import type { OpenCell } from '../open-cell.js';
import { Exchange } from '../session.js';
import type { Task } from '../task.js';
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
    const exchange = new Exchange(frame);
    const reply = new LoneReply(isBinary);
    yield* cell.session.answer(exchange, !isBinary, reply);
    peer.socket.send(reply.take());
    cell.observe(exchange);
    if (peer.isUnread) yield* peer.untilRead();
  }

  close(): void {
    this.cells.close(this.cell);
  }
}
