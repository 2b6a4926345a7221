import { Cell } from '../core/cell.js';
import type { CellLimits } from '../core/config/limits.js';
import type { CellConfig } from '../core/config/options.js';
import type { CellSnapshot } from '../core/health/snapshot.js';
import { Refusal, RuleFailure } from '../core/input-error.js';
import type { Decision, Report } from '../core/messages.js';
import type { Plugins } from '../plugins/plugins.js';
import { type Reply, type Request, decodeRequest } from '../wire/codec.js';
import { optionsFromWire, optionsToWire } from '../wire/convert.js';
import { type PlainReport, ReportReader, readArrivals } from '../wire/plain-report.js';
import { type Decoder, RefusedReport, SHORT_BYTES } from './decoding/decoder.js';
import type { Exchange, Task } from './exchange.js';

const isLong = ({ start, end }: Exchange): boolean => end - start > SHORT_BYTES;

/** Answers one cell's messages. */
export class Session {
  config: CellConfig;
  wasConfigured = false;
  /** Once set, it answers every message: the cell may have been left in the middle of a slot. */
  failure: RuleFailure | undefined = undefined;
  private cell: Cell;
  private readonly reader: ReportReader;
  private started = false;

  constructor(
    private readonly limits: CellLimits,
    private readonly decoder: Decoder,
    private readonly plugins: Plugins,
  ) {
    this.reader = new ReportReader(limits);
    // The default table is always allowed, however low the limit on a client's own.
    this.cell = new Cell({}, { ...limits, conditions: Infinity });
    this.config = this.snapshot().config;
  }

  snapshot(mostUsers = 0): CellSnapshot {
    return this.cell.snapshot(mostUsers);
  }

  /**
   * True once the exchange has its answer, which an ordinary report has at once. Otherwise let
   * others in, and call again. Throws only on a fault of ours.
   */
  answer(exchange: Exchange): boolean {
    try {
      const step = (exchange.task ??= this.begin(exchange)).next();
      if (!step.done) {
        exchange.awaited = step.value;
        return false;
      }
      exchange.decision = step.value;
      if (step.value) this.started = true;
    } catch (error) {
      if (error instanceof RuleFailure) this.failure = error;
      else if (!(error instanceof Refusal)) throw error;
      if (error instanceof RefusedReport) exchange.slot = error.slot;
      exchange.refusal = error;
    }
    return true;
  }

  /** An ordinary report goes straight to the cell. */
  private begin(exchange: Exchange): Task<Decision | undefined> {
    const plain = exchange.isJson ? undefined : this.readPlain(exchange);
    if (plain && !plain.arrivalSpans && !isLong(exchange)) return this.decide(exchange, plain);
    return this.decodeInTurns(exchange, plain);
  }

  private *decodeInTurns(exchange: Exchange, plain?: PlainReport): Task<Decision | undefined> {
    const { limits, decoder, config } = this;
    if (exchange.isJson) {
      exchange.request = (yield* decoder.plain({ kind: 'json', bytes: exchange.request })).bytes;
      plain = this.readPlain(exchange);
    }
    if (!plain && isLong(exchange)) {
      const shape = { bands: config.bands, ratesBps: config.ratesBps };
      const chore = { kind: 'loose message', bytes: exchange.request, shape, limits } as const;
      exchange.request = (yield* decoder.plain(chore)).bytes;
      plain = this.readPlain(exchange);
    }
    if (isLong(exchange)) yield;
    if (plain?.arrivalSpans) yield* readArrivals(plain, exchange.bytes);
    if (plain) return yield* this.decide(exchange, plain);
    const request = decodeRequest(exchange.request);
    if (request.report) return yield* this.decide(exchange, request.report);
    exchange.configured = this.configure(request.configure);
    return undefined;
  }

  private readPlain({ bytes, start, end }: Exchange): PlainReport | undefined {
    return this.reader.read(bytes, start, end);
  }

  private decide(exchange: Exchange, report: Report): Task<Decision> {
    exchange.slot = report.slot;
    if (this.failure) throw this.failure;
    return this.cell.decide(report);
  }

  private configure(message: NonNullable<Request['configure']>): Reply['configured'] {
    if (this.failure) throw this.failure;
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
    return { effective: optionsToWire(config), warnings: [...warnings] };
  }
}
