import { Cell } from '../core/cell.js';
import type { CellConfig } from '../core/config/options.js';
import type { CellSnapshot } from '../core/health/snapshot.js';
import { Refusal, RuleFailure } from '../core/input-error.js';
import type { CellLimits } from '../core/config/limits.js';
import type { Decision, Report } from '../core/messages.js';
import type { Plugins } from '../plugins/plugins.js';
import { type Reply, type Request, decodeRequest } from '../wire/codec.js';
import { ERROR_CODES, RULE_FAILED, optionsFromWire, optionsToWire } from '../wire/convert.js';
import { readArrivals, readPlainReport } from '../wire/plain-report.js';
import type { Replies } from '../wire/replies.js';
import { type Decoder, RefusedReport, SHORT_BYTES } from './decoding/decoder.js';
import type { Task } from './task.js';

/** One message and its answer. */
export class Exchange {
  decision: Decision | undefined = undefined;
  refusal: Refusal | RuleFailure | undefined = undefined;
  /** From when its turn came until its answer was ready to send. */
  seconds = NaN;

  /** The message lies in `bytes` from `start` to `end`. Once it is answered, it is protobuf. */
  constructor(
    public bytes: Buffer,
    public start = 0,
    public end = bytes.length,
  ) {}

  get request(): Buffer {
    return this.bytes.subarray(this.start, this.end);
  }

  set request(bytes: Buffer) {
    [this.bytes, this.start, this.end] = [bytes, 0, bytes.length];
  }
}

export function errorReply(error: Refusal | RuleFailure, slot?: number): Reply {
  const code = error instanceof Refusal ? ERROR_CODES[error.reason] : RULE_FAILED;
  return { error: { code, message: error.message, slot } };
}

/** Answers one cell's messages. */
export class Session {
  config: CellConfig;
  wasConfigured = false;
  /** Once set, it answers every message: the cell may have been left in the middle of a slot. */
  failure: RuleFailure | undefined = undefined;
  private cell: Cell;
  private started = false;

  constructor(
    private readonly limits: CellLimits,
    private readonly decoder: Decoder,
    private readonly plugins: Plugins,
  ) {
    // The default table is always allowed, however low the limit on a client's own.
    this.cell = new Cell({}, { ...limits, conditions: Infinity });
    this.config = this.snapshot().config;
  }

  snapshot(mostUsers = 0): CellSnapshot {
    return this.cell.snapshot(mostUsers);
  }

  /** Throws only on a fault of ours. Whatever is wrong with the message becomes an `Error` reply. */
  *answer(exchange: Exchange, isJson: boolean, replies: Replies): Task {
    const startedAt = performance.now();
    const { limits, decoder } = this;
    let report: Report | null | undefined;
    try {
      if (isJson) {
        exchange.request = (yield* decoder.plain({ kind: 'json', bytes: exchange.request })).bytes;
      }
      let plain = readPlainReport(exchange.bytes, exchange.start, exchange.end, limits);
      if (!plain && exchange.end - exchange.start > SHORT_BYTES) {
        const { bands, ratesBps } = this.config;
        const chore = { bytes: exchange.request, shape: { bands, ratesBps }, limits };
        exchange.request = (yield* decoder.plain({ kind: 'loose message', ...chore })).bytes;
        plain = readPlainReport(exchange.bytes, 0, exchange.end, limits);
      }
      if (exchange.end - exchange.start > SHORT_BYTES) yield;
      if (plain?.arrivalSpans) yield* readArrivals(plain, exchange.bytes);
      const request = plain ? undefined : decodeRequest(exchange.request);
      report = plain ?? request?.report;
      if (this.failure) throw this.failure;
      if (report) {
        replies.add({ decision: (exchange.decision = yield* this.cell.decide(report)) });
        this.started = true;
      } else if (request?.configure) replies.add(this.configure(request.configure));
    } catch (error) {
      if (error instanceof RuleFailure) this.failure = error;
      else if (!(error instanceof Refusal)) throw error;
      exchange.refusal = error;
      replies.add(errorReply(error, error instanceof RefusedReport ? error.slot : report?.slot));
    }
    exchange.seconds = (performance.now() - startedAt) / 1000;
  }

  private configure(message: NonNullable<Request['configure']>): Reply {
    if (this.started) {
      throw new Refusal(
        'invalid_configure',
        'configure came after a report, and would drop the users: connect again for a new cell',
      );
    }
    this.cell = new Cell(this.plugins.resolve(optionsFromWire(message)), this.limits);
    const { config, warnings } = this.snapshot();
    this.config = config;
    this.wasConfigured = true;
    return { configured: { effective: optionsToWire(config), warnings: [...warnings] } };
  }
}
