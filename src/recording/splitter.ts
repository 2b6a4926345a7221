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
  /** Of the zeros that end the file, once `isAtEnd` has read them. */
  zeroBytes = 0;

  constructor(
    private readonly name: string,
    chunks: AsyncIterable<Buffer>,
  ) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** From the start of the latest record to the end of what has been read. */
  get bytesFromRecord(): number {
    return this.offset + this.buffer.length - this.recordOffset;
  }

  /** False if the file was cut before the end of it. */
  async readMagic(): Promise<boolean> {
    await this.fill(MAGIC.length);
    const matching = MAGIC.findIndex((byte, at) => byte !== this.buffer[at]);
    this.take(matching < 0 ? MAGIC.length : matching);
    if (matching < 0) return true;
    if (await this.isAtEnd().catch(() => false)) return false;
    throw new InputError(`${this.name} is not a pisched recording`);
  }

  /** Whether nothing follows but zeros, which a power cut leaves in place of the last writes. */
  async isAtEnd(): Promise<boolean> {
    if (this.buffer.length === 0) await this.fill(1);
    // No record is empty, so none starts with a zero.
    if (this.buffer[0] > 0) return false;
    const from = this.offset;
    for (; this.buffer.length > 0; await this.fill(1)) {
      if (this.buffer.some(Boolean)) throw this.damage(`there is a hole of zeros at byte ${from}`);
      this.zeroBytes += this.take(this.buffer.length).length;
    }
    return true;
  }

  /** Undefined when no whole record is left. */
  async next(): Promise<Buffer | undefined> {
    this.recordOffset = this.offset;
    this.records++;
    if (!(this.buffer[0] > 0) && (await this.isAtEnd())) return undefined;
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
