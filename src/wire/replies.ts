import protobuf from 'protobufjs/minimal.js';
import { ITEM } from './batch.js';
import { type Reply, encodeReply } from './codec.js';
import { pisched } from './generated/messages.js';
import { replyToJson } from './json.js';

/** Gathers what answers one frame, in that frame's encoding. */
export interface Replies {
  add(reply: Reply): void;
  /** What has been added since the last time. All that is taken, end to end, is the answer. */
  take(isLast: boolean): Uint8Array | string;
}

export class LoneReply implements Replies {
  private frame: Uint8Array | string = '';

  constructor(private readonly isBinary: boolean) {}

  add(reply: Reply): void {
    const bytes = encodeReply(reply);
    this.frame = this.isBinary ? bytes : replyToJson(bytes);
  }

  take(): Uint8Array | string {
    return this.frame;
  }
}

export class BinaryBatchReply implements Replies {
  private readonly writer = protobuf.Writer.create();

  add(reply: Reply): void {
    pisched.v1.ServerMessage.encode(reply, this.writer.uint32(ITEM).fork()).ldelim();
  }

  take(): Uint8Array {
    const bytes = this.writer.finish();
    this.writer.reset();
    return bytes;
  }
}

export class JsonBatchReply implements Replies {
  private text = '{"replies":[';
  private comma = '';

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
