import protobuf from 'protobufjs/minimal.js';
import { ITEM } from './batch.js';
import { type Reply, encodeReply, writeReply } from './codec.js';
import { replyToJson } from './json.js';

/** Gathers the replies to a batch, in its encoding. */
export interface BatchReply {
  /** About how many bytes there are to take. */
  readonly length: number;
  add(reply: Reply): void;
  /** What has been added since the last time. All that is taken, end to end, is the answer. */
  take(isLast: boolean): Uint8Array | string;
}

export class BinaryBatchReply implements BatchReply {
  private readonly writer = protobuf.Writer.create();

  get length(): number {
    return this.writer.len;
  }

  add(reply: Reply): void {
    writeReply(reply, this.writer.uint32(ITEM).fork()).ldelim();
  }

  take(): Uint8Array {
    const bytes = this.writer.finish();
    this.writer.reset();
    return bytes;
  }
}

export class JsonBatchReply implements BatchReply {
  private text = '{"replies":[';
  private comma = '';

  get length(): number {
    return this.text.length;
  }

  add(reply: Reply): void {
    this.text += this.comma + replyToJson(encodeReply(reply));
    this.comma = ',';
  }

  take(isLast: boolean): string {
    const { text } = this;
    this.text = '';
    return isLast ? `${text}]}` : text;
  }
}
