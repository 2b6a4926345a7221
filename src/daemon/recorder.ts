import type { Logger } from 'pino';
import { messageOf } from '../core/input-error.js';
import type { RecordingFolder } from '../recording/folder.js';
import { RecordingWriter } from '../recording/writer.js';
import { encodeReply } from '../wire/codec.js';
import type { Exchange } from './session.js';
import type { Telemetry } from './telemetry.js';

/** Records one cell's accepted reports and their decisions. */
export class CellRecorder {
  private writer: RecordingWriter | undefined;

  constructor(
    private readonly folder: RecordingFolder,
    private readonly name: string,
    private readonly telemetry: Telemetry,
    private readonly log: Logger,
  ) {}

  next(exchange: Exchange): void {
    const { decision } = exchange;
    if (!decision) return;
    // Only the first report makes the configuration final.
    this.writer ??= this.start();
    if (!this.writer.append(exchange.request, encodeReply({ decision })))
      this.telemetry.unrecordedSlots++;
  }

  /** Resolves when the file is complete. */
  async close(): Promise<void> {
    await this.writer?.close();
  }

  private start(): RecordingWriter {
    const startedAt = new Date();
    const file = this.folder.fileFor(this.name, startedAt);
    const { path } = file;
    this.log.info({ path }, 'recording');
    const header = { cell: this.name, startedAt, config: this.telemetry.session.config };
    return new RecordingWriter(file, header, (error) => {
      this.telemetry.recordingFailures++;
      this.log.error({ path, cause: messageOf(error) }, 'recording stopped; scheduling goes on');
    });
  }
}
