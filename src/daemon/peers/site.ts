import { Refusal } from '../../core/input-error.js';
import { BatchItems } from '../../wire/batch.js';
import { BinaryBatchReply, JsonBatchReply, type Replies } from '../../wire/replies.js';
import type { Decoder } from '../decoding/decoder.js';
import type { OpenCell } from '../open-cell.js';
import { Exchange, errorReply } from '../session.js';
import type { Task } from '../task.js';
import type { Peer, Service } from './peer.js';
import type { SiteCells } from './site-cells.js';

/** A long answer goes out in fragments of about this many replies and grants, and so is never held whole. */
const PARTS_PER_FRAGMENT = 4096;
/** An error or a configuration is about as long as this many grants. */
const REPLY_AS_GRANTS = 7;
const ITEMS_CHECKED_AT_ONCE = 4096;
/** Asking for the time after every short item would slow a site by several percent. */
const SECONDS_AT_ONCE = 50e-6;

/** Serves `/v1/sites/{site}`. */
export class Site implements Service {
  /** Answered, but not yet sent, and so not yet shown to those who watch. */
  private unsent: { cell: OpenCell; exchange: Exchange }[] = [];

  constructor(
    private readonly peer: Peer,
    private readonly cells: SiteCells,
    private readonly decoder: Decoder,
  ) {}

  *answer(frame: Buffer, isBinary: boolean): Task {
    const replies = isBinary ? new BinaryBatchReply() : new JsonBatchReply();
    const items = yield* this.itemsOf(frame, isBinary, replies);
    let parts = 0;
    let seconds = 0;
    while (items?.next()) {
      const exchange = new Exchange(items.bytes, items.start, items.end);
      const cell = this.cells.find(items, replies);
      if (cell && items.fault) replies.add(errorReply((exchange.refusal = items.fault)));
      else if (cell) yield* cell.session.answer(exchange, false, replies);
      if (cell) this.unsent.push({ cell, exchange });
      parts += 1 + (exchange.decision?.grants.length ?? REPLY_AS_GRANTS);
      if (parts >= PARTS_PER_FRAGMENT) {
        parts = 0;
        yield* this.send(replies, false);
      }
      if (exchange.decision && (seconds += exchange.seconds) < SECONDS_AT_ONCE) continue;
      seconds = 0;
      yield;
    }
    yield* this.send(replies, true);
  }

  tick(seconds: number): void {
    this.cells.closeIdle(seconds);
  }

  close(): void {
    this.showUnsent();
    this.cells.closeAll();
  }

  /** Undefined, with the error among the replies, if the frame is no Batch. */
  private *itemsOf(
    bytes: Buffer,
    isBinary: boolean,
    replies: Replies,
  ): Task<BatchItems | undefined> {
    if (isBinary) {
      const trial = new BatchItems(bytes);
      for (let count = 1; trial.next(); count++) if (count % ITEMS_CHECKED_AT_ONCE === 0) yield;
      if (trial.isPlain) return new BatchItems(bytes);
    }
    try {
      const plain = yield* this.decoder.plain({
        kind: isBinary ? 'loose batch' : 'json batch',
        bytes,
      });
      return new BatchItems(plain.bytes, plain.faults);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.cells.refuseUnnamed(error, replies);
      return undefined;
    }
  }

  private *send(replies: Replies, isLast: boolean): Task {
    const { peer } = this;
    peer.socket.send(replies.take(isLast), { fin: isLast });
    this.showUnsent();
    if (peer.isUnread) yield* peer.untilRead();
  }

  private showUnsent(): void {
    for (const { cell, exchange } of this.unsent) cell.observe(exchange);
    this.unsent = [];
  }
}
