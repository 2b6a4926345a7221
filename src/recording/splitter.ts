import protobuf from 'protobufjs/minimal.js';
import { InputError } from '../core/input-error.js';
import { MAGIC } from './format.js';

/** Twice the largest frame that a daemon can be set to take. */
const MOST_RECORD_BYTES = 2 ** 29;
const MOST_LENGTH_BYTES = 5;

/** Cuts a stream of bytes into its length-delimited records. */
export class RecordSplitter {
  private readonly chunks: AsyncIterator<Buffer>;
  private buffer: Buffer = Buffer.alloc(0);
  private offset = 0;
  private recordOffset = 0;
  private records = 0;

  constructor(
    private readonly name: string,
    chunks: AsyncIterable<Buffer>,
  ) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  get unreadBytes(): number {
    return this.buffer.length;
  }

  async readMagic(): Promise<void> {
    await this.fill(MAGIC.length);
    if (!this.take(MAGIC.length).equals(MAGIC)) {
      throw new InputError(`${this.name} is not a pisched recording`);
    }
  }

  /** Undefined when no whole record is left. */
  async next(): Promise<Buffer | undefined> {
    this.recordOffset = this.offset;
    this.records++;
    if (this.buffer.length < MOST_LENGTH_BYTES) await this.fill(MOST_LENGTH_BYTES);
    const start = this.buffer.subarray(0, MOST_LENGTH_BYTES);
    if (start.every((byte) => byte >= 0x80)) {
      if (start.length === MOST_LENGTH_BYTES) throw this.damage('its length is no varint');
      return undefined;
    }
    const reader = protobuf.Reader.create(start);
    const length = reader.uint32();
    if (length > MOST_RECORD_BYTES) throw this.damage(`it claims ${length} bytes`);
    const end = reader.pos + length;
    if (this.buffer.length < end) await this.fill(end);
    return this.buffer.length < end ? undefined : this.take(end).subarray(reader.pos);
  }

  /** An error that places a fault in the latest record. */
  damage(cause: string): InputError {
    const place = `record ${this.records}, at byte ${this.recordOffset}`;
    return new InputError(`${this.name} is damaged in ${place}: ${cause}`);
  }

  private take(length: number): Buffer {
    const taken = this.buffer.subarray(0, length);
    this.buffer = this.buffer.subarray(length);
    this.offset += length;
    return taken;
  }

  private async fill(length: number): Promise<void> {
    const parts = [this.buffer];
    for (let held = this.buffer.length; held < length;) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      held += next.value.length;
    }
    this.buffer = Buffer.concat(parts);
  }
}
