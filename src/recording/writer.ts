import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import protobuf from 'protobufjs/minimal.js';
import type { CellConfig } from '../core/config/options.js';
import { CORE_REVISION } from '../core/config/revision.js';
import { originOf } from '../core/rules/registry.js';
import { optionsToWire } from '../wire/convert.js';
import { DELIMITED, tagOf } from '../wire/cursor.js';
import { pisched } from '../wire/generated/messages.js';
import { FORMAT_VERSION, MAGIC } from './format.js';

/** A kill loses at most this much time, or one batch. */
const FLUSH_EVERY_MS = 100;
const BATCH_BYTES = 64 << 10;
/** A disk this far behind ends the recording, not the daemon's memory. */
const MOST_UNWRITTEN_BYTES = 16 << 20;

// The tags of RecordedSlot's two fields. Both messages are at hand as bytes, and are only copied.
const REQUEST_TAG = tagOf(1, DELIMITED);
const REPLY_TAG = tagOf(2, DELIMITED);
const TAGS_BYTES = 2;

/** A file that does not exist until it has something to hold. */
export interface RecordingFile {
  /** Takes room for this many more bytes, or says why there is none. */
  claim(bytes: number): Error | undefined;
  create(): Writable;
}

/** With the varint that gives the length. */
function delimitedBytes(length: number): number {
  return length + Math.ceil((32 - Math.clz32(length | 1)) / 7);
}

/**
 * Appends slots without ever waiting for the disk. After a failure it stops for good: a file that
 * ends early still replays exactly, and one with a hole would not.
 */
export class RecordingWriter {
  private readonly head: Buffer;
  private stream: Writable | undefined;
  private batch = protobuf.Writer.create();
  private batchBytes = 0;
  private stopped = false;
  private readonly timer = setInterval(() => this.flush(), FLUSH_EVERY_MS).unref();

  constructor(
    private readonly file: RecordingFile,
    header: { cell: string; startedAt: Date; config: CellConfig },
    private readonly onFailure: (error: Error) => void,
  ) {
    const encoded = pisched.v1.RecordingHeader.encodeDelimited({
      formatVersion: FORMAT_VERSION,
      cell: header.cell,
      startedAt: header.startedAt.toISOString(),
      configure: optionsToWire(header.config),
      coreRevision: CORE_REVISION,
      plugin: originOf(header.config.rule),
    });
    this.head = Buffer.concat([MAGIC, encoded.finish()]);
  }

  /** False once the recording has stopped. */
  append(request: Uint8Array, reply: Uint8Array): boolean {
    if (this.stopped) return false;
    const bytes = delimitedBytes(
      TAGS_BYTES + delimitedBytes(request.length) + delimitedBytes(reply.length),
    );
    const noRoom = this.file.claim(this.stream ? bytes : this.head.length + bytes);
    if (noRoom) {
      this.flush();
      this.fail(noRoom);
      return false;
    }
    if (!this.stream) {
      this.stream = this.file.create().on('error', (error) => this.fail(error));
      this.stream.write(this.head);
    }
    this.batch.fork().uint32(REQUEST_TAG).bytes(request).uint32(REPLY_TAG).bytes(reply).ldelim();
    this.batchBytes += bytes;
    if (this.batchBytes >= BATCH_BYTES) this.flush();
    return true;
  }

  async close(): Promise<void> {
    this.flush();
    this.end();
    // A failure has been reported by the stream's error event.
    if (this.stream) await finished(this.stream).catch(() => undefined);
  }

  private flush(): void {
    if (this.stopped || !this.stream || this.batchBytes === 0) return;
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
    if (this.stream?.writable) this.stream.end();
  }
}
