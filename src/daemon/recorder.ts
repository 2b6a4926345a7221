import type { Logger } from 'pino';
import { messageOf } from '../core/input-error.js';
import { createRecordingFile } from '../recording/file.js';
import { RecordingWriter } from '../recording/writer.js';
import type { ExchangeObserver } from './pipeline.js';
import type { Exchange } from './session.js';
import type { Telemetry } from './telemetry.js';

/** Records one connection's accepted reports and their decisions. */
export class CellRecorder implements ExchangeObserver {
  /** Resolves when the connection is over and its file is complete. */
  readonly finished: Promise<void>;
  private finish: (written: Promise<void> | void) => void = () => undefined;
  private writer: RecordingWriter | undefined;

  constructor(
    private readonly folder: string,
    private readonly name: string,
    private readonly telemetry: Telemetry,
    private readonly log: Logger,
  ) {
    this.finished = new Promise((resolve) => (this.finish = resolve));
  }

  next({ request, reply, decision }: Exchange): void {
    if (!decision) return;
    // Only the first report makes the configuration final.
    this.writer ??= this.start();
    if (!this.writer.append(request, reply)) this.telemetry.unrecordedSlots++;
  }

  complete(): void {
    this.finish(this.writer?.close());
  }

  private start(): RecordingWriter {
    const startedAt = new Date();
    const { path, stream } = createRecordingFile(this.folder, this.name, startedAt);
    this.log.info({ path }, 'recording');
    const header = { cell: this.name, startedAt, config: this.telemetry.session.config };
    return new RecordingWriter(stream, header, (error) => {
      this.telemetry.recordingFailures++;
      this.log.error({ path, cause: messageOf(error) }, 'recording stopped; scheduling goes on');
    });
  }
}
