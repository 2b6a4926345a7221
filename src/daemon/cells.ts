import type { Duplex } from 'node:stream';
import type { Logger } from 'pino';
import { type Observable, Subject, takeUntil, filter, throttleTime } from 'rxjs';
import { WebSocket } from 'ws';
import { GOING_AWAY } from '../wire/close-codes.js';
import { quote } from '../core/input-error.js';
import type { Decision } from '../core/messages.js';
import { type Request, encodeRequest } from '../wire/codec.js';
import type { Denial } from './denial.js';
import { closeWhenSilent } from './liveness.js';
import type { ScrapedCell } from './metrics/snapshot.js';
import { answerFrames, watch } from './pipeline.js';
import { CellRecorder } from './recorder.js';
import { type Exchange, Session } from './session.js';
import type { Settings } from './settings.js';
import { Telemetry } from './telemetry.js';

const LOG_REFUSALS_EVERY_MS = 1000;

interface OpenCell {
  /** A local cell has none. */
  socket: WebSocket | undefined;
  telemetry: Telemetry;
  end(): void;
}

/** A cell that this process drives. It is in the metrics, the page and the recordings like any other. */
export interface LocalCell {
  /** Throws the `Refusal` of an invalid message. */
  ask(request: Request): Decision | undefined;
  close(): void;
}

type ExchangeSource = (
  session: Session,
  ended$: Observable<void>,
  log: Logger,
) => Observable<Exchange>;

/** The daemon's cells by name: the open ones, and the last counters of those lately closed. */
export class Cells {
  readonly open = new Map<string, OpenCell>();
  /** Oldest first. */
  private readonly closed = new Map<string, { counters: ScrapedCell; until: number }>();
  private readonly recordings = new Set<Promise<void>>();

  constructor(
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {}

  checkFree(name: string): Denial | undefined {
    const holder = this.open.get(name);
    if (holder && (!holder.socket || holder.socket.readyState === WebSocket.OPEN)) {
      const message = `cell ${quote(name)} is in use by another connection`;
      return { reason: 'cell_in_use', message };
    }
    // A client that closes and returns at once must not find its own old connection in the way.
    holder?.end();
    if (this.open.size < this.settings.max_cells) return undefined;
    const message = `the daemon is at its limit max_cells (${this.settings.max_cells})`;
    return { reason: 'limit', message };
  }

  attach(name: string, socket: WebSocket, transport: Duplex): void {
    const cell = this.add(name, socket, (session, ended$, log) => {
      // Without a listener, one bad frame would end the process.
      socket.on('error', (error) => log.warn({ cause: error.message }, 'connection failed'));
      closeWhenSilent(socket, ended$, this.settings, log);
      return answerFrames(socket, transport, session, ended$, log);
    });
    socket.on('close', () => cell.end());
  }

  openLocal(name: string): LocalCell {
    const denial = this.checkFree(name);
    if (denial) throw new Error(denial.message);
    const exchanges$ = new Subject<Exchange>();
    const cell = this.add(name, undefined, (_, ended$) => exchanges$.pipe(takeUntil(ended$)));
    return {
      ask(request) {
        const exchange = cell.telemetry.session.answer(encodeRequest(request) as Buffer, true);
        exchanges$.next(exchange);
        if (exchange.refusal) throw exchange.refusal;
        return exchange.decision;
      },
      close: () => cell.end(),
    };
  }

  closedCounters(): ScrapedCell[] {
    const now = performance.now();
    for (const [name, { until }] of this.closed) if (until < now) this.closed.delete(name);
    return Array.from(this.closed.values(), ({ counters }) => counters);
  }

  /** Says goodbye to every peer. Resolves once the recordings are on disk. */
  async closeAll(): Promise<void> {
    for (const cell of this.open.values()) {
      cell.socket?.close(GOING_AWAY, 'the daemon is stopping');
      cell.end();
    }
    await Promise.all(this.recordings);
  }

  private add(name: string, socket: WebSocket | undefined, source: ExchangeSource): OpenCell {
    const { settings } = this;
    const log = this.log.child({ cell: name });
    const session = new Session({
      users: settings.max_users,
      classes: settings.max_classes,
      bands: settings.max_bands,
      conditions: settings.max_conditions,
      nameLength: settings.max_name_length,
    });
    const telemetry = new Telemetry(session);
    const ended$ = new Subject<void>();
    const end = (): void => {
      if (this.open.get(name)?.telemetry !== telemetry) return;
      ended$.next();
      const last = { ...telemetry.snapshot(), cell: name };
      this.retire(last);
      log.info({ slots: last.slots }, 'cell closed');
    };
    this.closed.delete(name);
    const cell = { socket, telemetry, end };
    this.open.set(name, cell);

    const exchanges$ = source(session, ended$, log);
    watch(exchanges$, telemetry, log);
    const refusals$ = exchanges$.pipe(
      filter(({ refusal }) => refusal !== undefined),
      throttleTime(LOG_REFUSALS_EVERY_MS),
    );
    watch(
      refusals$,
      { next: ({ refusal }) => log.warn({ cause: refusal?.message }, 'message refused') },
      log,
    );
    if (settings.record) {
      const recorder = new CellRecorder(settings.record, name, telemetry, log);
      watch(exchanges$, recorder, log);
      this.recordings.add(recorder.finished);
      void recorder.finished.then(() => this.recordings.delete(recorder.finished));
    }
    log.info('cell opened');
    return cell;
  }

  private retire(last: ScrapedCell): void {
    this.open.delete(last.cell);
    const until = performance.now() + 1000 * this.settings.linger_seconds;
    this.closed.set(last.cell, { counters: last, until });
    if (this.closed.size > this.settings.max_cells) {
      const [oldest] = this.closed.keys();
      this.closed.delete(oldest);
    }
  }
}
