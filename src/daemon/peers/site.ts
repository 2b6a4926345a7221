import { Refusal } from '../../core/input-error.js';
import { BatchItems } from '../../wire/batch.js';
import { type BatchReply, BinaryBatchReply, JsonBatchReply } from '../../wire/replies.js';
import type { Decoder } from '../decoding/decoder.js';
import { Exchange, type Task } from '../exchange.js';
import type { OpenCell } from '../open-cell.js';
import type { Peer, Service } from './peer.js';
import type { SiteCells } from './site-cells.js';

/** A long answer goes out in fragments of about this size, and so is never held whole. */
const FRAGMENT_BYTES = 128 << 10;
const ITEMS_CHECKED_AT_ONCE = 4096;

/** Serves `/v1/sites/{site}`. */
export class Site implements Service {
  /** Kept from frame to frame, so that its buffer grows only once. */
  private readonly binaryReply = new BinaryBatchReply();
  /** Answered, but not yet sent, and so not yet shown to those who watch. */
  private unsent: { cell: OpenCell; exchange: Exchange }[] = [];

  constructor(
    private readonly peer: Peer,
    private readonly cells: SiteCells,
    private readonly decoder: Decoder,
  ) {}

  *answer(frame: Buffer, isBinary: boolean): Task {
    const { cells, peer } = this;
    const replies = isBinary ? this.binaryReply : new JsonBatchReply();
    const items = yield* this.itemsOf(frame, isBinary, replies);
    // One reading of the clock ends an item's time, and begins the next one's.
    let now = performance.now();
    while (items?.next()) {
      let cell = cells.find(items);
      if (!cell) {
        cell = cells.add(items, replies);
        // Opening a cell is no part of its first decision's time.
        now = performance.now();
      }
      if (cell) {
        const exchange = new Exchange(items.bytes, false, items.start, items.end, now);
        if (items.fault) exchange.refusal = items.fault;
        else while (!cell.session.answer(exchange)) yield exchange.awaited;
        replies.add(exchange.reply);
        now = exchange.answeredAt = performance.now();
        this.unsent.push({ cell, exchange });
      }
      if (replies.length >= FRAGMENT_BYTES) yield* this.send(replies, false);
      else if (now < peer.turnEndsAt) continue;
      yield;
      now = performance.now();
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
    replies: BatchReply,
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

  private *send(replies: BatchReply, isLast: boolean): Task {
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
