import { Cell } from '../core/cell.js';
import type { CellConfig } from '../core/config/options.js';
import type { CellSnapshot } from '../core/health/snapshot.js';
import { Refusal } from '../core/input-error.js';
import type { CellLimits } from '../core/config/limits.js';
import type { Decision } from '../core/messages.js';
import { type Reply, type Request, decodeRequest, encodeReply } from '../wire/codec.js';
import { ERROR_CODES, optionsFromWire, optionsToWire } from '../wire/convert.js';
import { replyToJson, requestFromJson } from '../wire/json.js';

/** One message and its answer. */
export interface Exchange {
  /** Both as protobuf, whatever the frames' encoding. */
  request: Uint8Array;
  reply: Uint8Array;
  frame: Uint8Array | string;
  decision: Decision | undefined;
  refusal: Refusal | undefined;
  /** From the frame's arrival in the pipeline until its answer was ready to send. */
  seconds: number;
}

/** Answers one connection's frames from its cell. */
export class Session {
  config: CellConfig;
  private cell: Cell;
  private started = false;

  constructor(private readonly limits: CellLimits) {
    // The default table is always allowed, however low the limit on a client's own.
    this.cell = new Cell({}, { ...limits, conditions: Infinity });
    this.config = this.snapshot().config;
  }

  snapshot(mostUsers = 0): CellSnapshot {
    return this.cell.snapshot(mostUsers);
  }

  /** Throws only on a fault of ours. Whatever is wrong with the frame becomes an `Error` reply. */
  answer(data: Buffer, isBinary: boolean): Exchange {
    const startedAt = performance.now();
    let request: Uint8Array = data;
    let message: Request | undefined;
    let decision: Decision | undefined;
    let refusal: Refusal | undefined;
    let body: Reply;
    try {
      if (!isBinary) request = requestFromJson(data.toString());
      message = decodeRequest(request);
      if (message.report) body = { decision: (decision = this.cell.step(message.report)) };
      else body = this.configure(message.configure);
      this.started ||= decision !== undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
      const code = ERROR_CODES[error.reason];
      body = { error: { code, message: error.message, slot: message?.report?.slot } };
    }
    const reply = encodeReply(body);
    const frame = isBinary ? reply : replyToJson(reply);
    const seconds = (performance.now() - startedAt) / 1000;
    return { request, reply, frame, decision, refusal, seconds };
  }

  private configure(message: NonNullable<Request['configure']>): Reply {
    if (this.started) {
      throw new Refusal(
        'invalid_configure',
        'configure came after a report, and would drop the users: connect again for a new cell',
      );
    }
    this.cell = new Cell(optionsFromWire(message), this.limits);
    const { config, warnings } = this.snapshot();
    this.config = config;
    return { configured: { effective: optionsToWire(config), warnings: [...warnings] } };
  }
}
