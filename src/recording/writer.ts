import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import protobuf from 'protobufjs/minimal.js';
import type { CellConfig } from '../core/config/options.js';
import { CORE_REVISION } from '../core/config/revision.js';
import { optionsToWire } from '../wire/convert.js';
import { pisched } from '../wire/generated/messages.js';
import { FORMAT_VERSION, MAGIC } from './format.js';

/** A kill loses at most this much time, or one batch. */
const FLUSH_EVERY_MS = 100;
const BATCH_BYTES = 64 << 10;
/** A disk this far behind ends the recording, not the daemon's memory. */
const MOST_UNWRITTEN_BYTES = 16 << 20;

// The tags of RecordedSlot's two fields. Both messages are at hand as bytes, and are only copied.
const REQUEST_TAG = (1 << 3) | 2;
const REPLY_TAG = (2 << 3) | 2;

/**
 * Appends slots without ever waiting for the disk. After a failure it stops for good: a file that
 * ends early still replays exactly, and one with a hole would not.
 */
export class RecordingWriter {
  private batch = protobuf.Writer.create();
  private batchBytes = 0;
  private stopped = false;
  private readonly timer = setInterval(() => this.flush(), FLUSH_EVERY_MS).unref();

  constructor(
    private readonly stream: Writable,
    header: { cell: string; startedAt: Date; config: CellConfig },
    private readonly onFailure: (error: Error) => void,
  ) {
    stream.on('error', (error) => this.fail(error));
    const encoded = pisched.v1.RecordingHeader.encodeDelimited({
      formatVersion: FORMAT_VERSION,
      cell: header.cell,
      startedAt: header.startedAt.toISOString(),
      configure: optionsToWire(header.config),
      coreRevision: CORE_REVISION,
    });
    stream.write(Buffer.concat([MAGIC, encoded.finish()]));
  }

  /** False once the recording has stopped. */
  append(request: Uint8Array, reply: Uint8Array): boolean {
    if (this.stopped) return false;
    this.batch.fork().uint32(REQUEST_TAG).bytes(request).uint32(REPLY_TAG).bytes(reply).ldelim();
    this.batchBytes += request.length + reply.length;
    if (this.batchBytes >= BATCH_BYTES) this.flush();
    return true;
  }

  async close(): Promise<void> {
    this.flush();
    this.end();
    // A failure has been reported by the stream's error event.
    await finished(this.stream).catch(() => undefined);
  }

  private flush(): void {
    if (this.stopped || this.batchBytes === 0) return;
    this.stream.write(this.batch.finish());
    this.batch = protobuf.Writer.create();
    this.batchBytes = 0;
    if (this.stream.writableLength > MOST_UNWRITTEN_BYTES) {
      this.fail(new Error(`the disk is more than ${MOST_UNWRITTEN_BYTES >> 20} MiB behind`));
    }
  }

  private fail(error: Error): void {
    if (!this.stopped) this.onFailure(error);
    this.stopped = true;
    this.end();
  }

  private end(): void {
    clearInterval(this.timer);
    if (this.stream.writable) this.stream.end();
  }
}
