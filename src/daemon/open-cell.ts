import type { Logger } from 'pino';
import { Subject, filter, take, throttleTime } from 'rxjs';
import { copyOf } from '../core/health/histogram.js';
import { RuleFailure } from '../core/input-error.js';
import type { Grant } from '../core/messages.js';
import type { Plugins } from '../plugins/plugins.js';
import type { RecordingFolder } from '../recording/folder.js';
import type { Decoder } from './decoding/decoder.js';
import type { Exchange } from './exchange.js';
import type { ScrapedCell } from './metrics/snapshot.js';
import { CellRecorder } from './recorder.js';
import { Session } from './session.js';
import { type Settings, cellLimitsOf } from './settings.js';
import { ExchangeTotals, count } from './telemetry.js';

const LOG_REFUSALS_EVERY_MS = 1000;

const isFailure = (error: Error): boolean => error instanceof RuleFailure;

/** Whoever drives a cell. */
export interface Holder {
  /** False once its connection is closing. */
  readonly isOpen: boolean;
}

/** What the cells of a daemon share. */
export interface CellContext {
  settings: Settings;
  decoder: Decoder;
  plugins: Plugins;
  recordings: RecordingFolder | undefined;
}

/** A cell, and those who watch it. */
export class OpenCell {
  readonly session: Session;
  /** The latest slot's. */
  grants: readonly Grant[] = [];
  private readonly totals = new ExchangeTotals();
  private recorder: CellRecorder | undefined;
  private readonly refusals$ = new Subject<Error>();
  private isClosed = false;

  constructor(
    readonly name: string,
    public holder: Holder,
    { settings, decoder, plugins, recordings }: CellContext,
    private readonly log: Logger,
  ) {
    this.session = new Session(cellLimitsOf(settings), decoder, plugins);
    if (recordings) this.recorder = new CellRecorder(recordings, name, this.totals, log);
    this.refusals$
      .pipe(
        filter((error) => !isFailure(error)),
        throttleTime(LOG_REFUSALS_EVERY_MS),
      )
      .subscribe(({ message }) => log.warn({ cause: message }, 'message refused'));
    this.refusals$.pipe(filter(isFailure), take(1)).subscribe(({ message, cause }) => {
      const stack = cause instanceof Error ? cause.stack : undefined;
      log.error({ cause: message, stack }, "the cell's rule failed");
    });
    log.info('cell opened');
  }

  snapshot(mostUsers = 0): ScrapedCell {
    const { totals, session, name: cell } = this;
    const [decisionSeconds, rejected] = [copyOf(totals.decisionSeconds), { ...totals.rejected }];
    return { ...session.snapshot(mostUsers), ...totals, decisionSeconds, rejected, cell };
  }

  /** Call it once the reply is on its way. A fault here does not reach the scheduler. */
  observe(exchange: Exchange): void {
    if (this.isClosed) return;
    try {
      const { config } = this.session;
      count(this.totals, exchange, config.slotSeconds);
      if (exchange.decision) this.grants = exchange.decision.grants;
      if (exchange.refusal) this.refusals$.next(exchange.refusal);
      this.recorder?.next(exchange, config);
    } catch (error) {
      this.log.error({ err: error }, 'an observer failed, and any recording has ended');
      void this.recorder?.close();
      this.recorder = undefined;
    }
  }

  /** Resolves once its recording is on disk. */
  async close(slots: number): Promise<void> {
    this.isClosed = true;
    this.refusals$.complete();
    this.log.info({ slots }, 'cell closed');
    await this.recorder?.close();
  }
}
