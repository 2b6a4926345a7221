import { Piscina } from 'piscina';
import { Refusal } from '../../core/input-error.js';
import { builtFile } from '../../files/package-files.js';
import type { Task } from '../exchange.js';
import { type Chore, type Outcome, doChore } from './chores.js';

/** The general decoders take a few milliseconds at most for this much, whatever it holds. */
export const SHORT_BYTES = 16 << 10;
const SHORT_ITEMS = 128;
/** An object of JSON takes as long as a hundred bytes of numbers. */
const SHORT_OBJECTS = 512;
const OPENING_BRACE = 0x7b;
const IDLE_MS = 60_000;

function isShort(bytes: Uint8Array): boolean {
  if (bytes.length > SHORT_BYTES) return false;
  let objects = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === OPENING_BRACE) objects++;
  return objects <= SHORT_OBJECTS;
}

/** A refusal that knows the slot of a report which this thread never read. */
export class RefusedReport extends Refusal {
  slot: number | undefined;
}

/** Does a short chore at once, and a long one on another thread, which lives only while needed. */
export class Decoder {
  private pool: Piscina<Chore, Outcome> | undefined;

  /** Throws the `Refusal` of a frame that cannot be read. The chore's bytes may be gone after. */
  *plain(chore: Chore): Task<{ bytes: Buffer; faults?: Uint8Array }> {
    if (chore.bytes.length > SHORT_BYTES) yield;
    let outcome = isShort(chore.bytes) ? doChore(chore, SHORT_ITEMS) : undefined;
    if (!outcome) yield this.elsewhere(chore).then((done) => (outcome = done));
    const { bytes = new Uint8Array(), faults, refusal } = outcome ?? {};
    if (refusal) {
      throw Object.assign(new RefusedReport(refusal.reason, refusal.message), {
        slot: refusal.slot,
      });
    }
    return { bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), faults };
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private elsewhere(chore: Chore): Promise<Outcome> {
    this.pool ??= new Piscina({
      filename: builtFile('daemon/decoding/chore-worker.js'),
      minThreads: 0,
      maxThreads: 2,
      idleTimeout: IDLE_MS,
    });
    // A whole frame is handed over. Of a part, a view would take all the rest along.
    const isWhole =
      chore.bytes.length === chore.bytes.buffer.byteLength && chore.bytes.length > SHORT_BYTES;
    const bytes = isWhole ? chore.bytes : new Uint8Array(chore.bytes);
    return this.pool.run({ ...chore, bytes }, { transferList: [bytes.buffer as ArrayBuffer] });
  }
}
