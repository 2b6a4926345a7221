import { type Reply, type Request, decodeReplies, encodeBatchItem } from '../wire/codec.js';
import type { Connection } from './connection.js';
import { decoded } from './link.js';

/** Half of what a daemon takes by default. */
const MOST_FRAME_BYTES = 1 << 20;

interface Item {
  bytes: Uint8Array;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

/** Sends in one frame whatever a site's cells ask in one turn of the event loop. */
export class Batcher {
  private items: Item[] = [];
  private bytes = 0;

  constructor(readonly connection: Connection) {}

  request(cell: number, request: Request): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const bytes = encodeBatchItem(cell, request);
      if (this.bytes + bytes.length > MOST_FRAME_BYTES) void this.send();
      if (this.items.push({ bytes, resolve, reject }) === 1) setImmediate(() => void this.send());
      this.bytes += bytes.length;
    });
  }

  private async send(): Promise<void> {
    const { items } = this;
    if (items.length === 0) return;
    [this.items, this.bytes] = [[], 0];
    try {
      const frame = Buffer.concat(items.map(({ bytes }) => bytes));
      const replies = decoded(decodeReplies, await this.connection.exchange(frame));
      if (replies.length !== items.length) {
        throw new Error(`the daemon answered ${items.length} items with ${replies.length} replies`);
      }
      items.forEach((item, at) => item.resolve(replies[at]));
    } catch (error) {
      for (const item of items) item.reject(error);
    }
  }
}
