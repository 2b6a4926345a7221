import protobuf from 'protobufjs/minimal.js';
import { Refusal } from '../core/input-error.js';
import { notProtobuf } from './codec.js';
import { BROKEN, Cursor, DELIMITED, VARINT, tagOf } from './cursor.js';

// A Batch is taken apart by hand, since the generated decoder would let one bad item spoil all.

/** Of a Batch and of a BatchReply alike. */
export const ITEM = tagOf(1, DELIMITED);
const CELL = tagOf(1, VARINT);
const CONFIGURE = tagOf(1, DELIMITED);
const MESSAGE = tagOf(2, DELIMITED);

/** An item, or what is wrong with it. It has no cell if that could not be read. */
export interface LooseItem {
  cell?: number;
  message?: Uint8Array;
  fault?: string;
}

/** A Batch as encoders write it, and a stream with each item's fault, mostly empty. */
export interface PlainBatch {
  bytes: Uint8Array;
  faults?: Uint8Array;
}

/** Steps through the items of a plain batch: each a cell and then a message, and nothing else. */
export class BatchItems {
  /** Undefined if it could not be read. */
  cell: number | undefined;
  /** Where the item's ClientMessage lies. */
  start = 0;
  end = 0;
  fault: Refusal | undefined;
  /** False once something has been met that is not plain. */
  isPlain = true;
  private readonly cursor: Cursor;
  private readonly faults: protobuf.Reader | undefined;

  constructor(
    readonly bytes: Buffer,
    faults?: Uint8Array,
  ) {
    this.cursor = new Cursor(bytes, 0, bytes.length);
    this.faults = faults && protobuf.Reader.create(faults);
  }

  get configures(): boolean {
    return this.start < this.end && this.bytes[this.start] === CONFIGURE;
  }

  next(): boolean {
    const { cursor, bytes, faults } = this;
    if (cursor.at === cursor.end) return false;
    const end = bytes[cursor.at++] === ITEM ? cursor.fieldEnd() : BROKEN;
    this.cell = cursor.takes(CELL, end) ? cursor.varint() : 0;
    this.end = cursor.takes(MESSAGE, end) ? cursor.fieldEnd() : cursor.at;
    this.start = cursor.at;
    this.isPlain = end !== BROKEN && this.end === end && this.cell !== BROKEN;
    cursor.at = end;
    if (faults) {
      if (!faults.bool()) this.cell = undefined;
      const cause = faults.string();
      this.fault = cause ? new Refusal('malformed', cause) : undefined;
    }
    return this.isPlain;
  }
}

export function plainBatchOf(items: Iterable<LooseItem>): PlainBatch {
  const [batch, faults] = [protobuf.Writer.create(), protobuf.Writer.create()];
  for (const { cell, message, fault } of items) {
    batch
      .uint32(ITEM)
      .fork()
      .uint32(CELL)
      .uint32(cell ?? 0);
    if (message) batch.uint32(MESSAGE).bytes(message);
    batch.ldelim();
    faults.bool(cell !== undefined).string(fault ?? '');
  }
  return { bytes: batch.finish(), faults: faults.finish() };
}

/** Any Batch that protobuf allows: with unknown fields, or fields out of order or repeated. */
export function looseItems(bytes: Uint8Array): LooseItem[] {
  const items: LooseItem[] = [];
  try {
    eachField(bytes, (tag, reader) => tag === ITEM && items.push(looseItem(reader.bytes())));
  } catch (error) {
    throw notProtobuf('Batch', error);
  }
  return items;
}

function looseItem(bytes: Uint8Array): LooseItem {
  let cell = 0;
  const parts: Uint8Array[] = [];
  try {
    eachField(bytes, (tag, reader) => {
      if (tag === CELL) cell = reader.uint32();
      else if (tag === MESSAGE) parts.push(reader.bytes());
      return tag === CELL || tag === MESSAGE;
    });
  } catch (error) {
    return { fault: notProtobuf('BatchItem', error).message };
  }
  return { cell, message: Buffer.concat(parts) };
}

/** `read` says whether it has read the field. Others are skipped. */
function eachField(
  bytes: Uint8Array,
  read: (tag: number, reader: protobuf.Reader) => unknown,
): void {
  for (const reader = protobuf.Reader.create(bytes); reader.pos < reader.len;) {
    const tag = reader.uint32();
    if (tag >>> 3 === 0) throw new Error('a field has the number 0');
    if (!read(tag, reader)) reader.skipType(tag & 7);
  }
}
