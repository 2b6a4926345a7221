import { Piscina } from 'piscina';
import { Refusal } from '../../core/input-error.js';
import { builtFile } from '../../files/package-files.js';
import { type Task, waitFor } from '../task.js';
import { type Chore, type Outcome, doChore } from './chores.js';

/** The general decoders take a few milliseconds at most for this much, whatever it holds. */
export const SHORT_BYTES = 16 << 10;
const SHORT_ITEMS = 128;
const IDLE_MS = 60_000;

/** A refusal that knows the slot of a report which this thread never read. */
export class RefusedReport extends Refusal {
  slot: number | undefined;
}

/** Does a short chore at once, and a long one on another thread, which lives only while needed. */
export class Decoder {
  private pool: Piscina<Chore, Outcome> | undefined;

  /** Throws the `Refusal` of a frame that cannot be read. */
  *plain(chore: Chore): Task<{ bytes: Buffer; faults?: Uint8Array }> {
    const atOnce = chore.bytes.length <= SHORT_BYTES ? doChore(chore, SHORT_ITEMS) : undefined;
    const {
      bytes = new Uint8Array(),
      faults,
      refusal,
    } = atOnce ?? (yield* waitFor(this.elsewhere(chore)));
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
    // A view would take the whole of its frame along.
    const bytes = new Uint8Array(chore.bytes);
    return this.pool.run({ ...chore, bytes }, { transferList: [bytes.buffer] });
  }
}
