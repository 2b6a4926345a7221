import type { Logger } from 'pino';
import { Subject, throttleTime } from 'rxjs';
import type { Refusal } from '../core/input-error.js';
import type { Decoder } from './decoding/decoder.js';
import { CellRecorder } from './recorder.js';
import { type Exchange, Session } from './session.js';
import { type Settings, cellLimitsOf } from './settings.js';
import { Telemetry } from './telemetry.js';

const LOG_REFUSALS_EVERY_MS = 1000;

/** Whoever drives a cell. */
export interface Holder {
  /** False once its connection is closing. */
  readonly isOpen: boolean;
}

/** A cell, and those who watch it. */
export class OpenCell {
  readonly session: Session;
  readonly telemetry: Telemetry;
  private recorder: CellRecorder | undefined;
  private readonly refusals$ = new Subject<Refusal>();
  private isClosed = false;

  constructor(
    readonly name: string,
    public holder: Holder,
    settings: Settings,
    decoder: Decoder,
    private readonly log: Logger,
  ) {
    this.session = new Session(cellLimitsOf(settings), decoder);
    this.telemetry = new Telemetry(this.session);
    if (settings.record)
      this.recorder = new CellRecorder(settings.record, name, this.telemetry, log);
    this.refusals$
      .pipe(throttleTime(LOG_REFUSALS_EVERY_MS))
      .subscribe(({ message }) => log.warn({ cause: message }, 'message refused'));
    log.info('cell opened');
  }

  /** Call it once the reply is on its way. A fault here does not reach the scheduler. */
  observe(exchange: Exchange): void {
    if (this.isClosed) return;
    try {
      this.telemetry.next(exchange);
      if (exchange.refusal) this.refusals$.next(exchange.refusal);
      this.recorder?.next(exchange);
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
