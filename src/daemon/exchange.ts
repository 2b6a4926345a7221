import { Refusal, type RuleFailure } from '../core/input-error.js';
import type { Decision } from '../core/messages.js';
import type { Reply } from '../wire/codec.js';
import { ERROR_CODES, RULE_FAILED } from '../wire/convert.js';

/** Work that yields where it may be paused, and yields a promise to wait for it. */
export type Task<Result = void> = Generator<Promise<unknown> | undefined, Result, undefined>;

export function errorReply(error: Refusal | RuleFailure, slot?: number): Reply {
  const code = error instanceof Refusal ? ERROR_CODES[error.reason] : RULE_FAILED;
  return { error: { code, message: error.message, slot } };
}

/** One message and its answer, which is a decision, a refusal or a configuration. */
export class Exchange {
  decision: Decision | undefined = undefined;
  refusal: Refusal | RuleFailure | undefined = undefined;
  configured: Reply['configured'] = undefined;
  /** The report's, once that has been read. */
  slot: number | undefined = undefined;
  /** When its answer was ready to send, in ms. */
  answeredAt = NaN;
  /** What is left to do, and what that waits for, while the answer is paused. */
  task: Task<Decision | undefined> | undefined = undefined;
  awaited: Promise<unknown> | undefined = undefined;

  /** The message lies in `bytes` from `start` to `end`. Once it is answered, it is protobuf. */
  constructor(
    public bytes: Buffer,
    readonly isJson = false,
    public start = 0,
    public end = bytes.length,
    readonly startedAt = performance.now(),
  ) {}

  get request(): Buffer {
    return this.bytes.subarray(this.start, this.end);
  }

  set request(bytes: Buffer) {
    [this.bytes, this.start, this.end] = [bytes, 0, bytes.length];
  }

  get reply(): Reply {
    const { decision, refusal, configured } = this;
    if (refusal) return errorReply(refusal, this.slot);
    return decision ? { decision } : { configured };
  }
}
