import type { Logger } from 'pino';
import type { CellConfig } from '../core/config/options.js';
import { messageOf } from '../core/input-error.js';
import type { RecordingFolder } from '../recording/folder.js';
import { RecordingWriter } from '../recording/writer.js';
import { encodeReply } from '../wire/codec.js';
import type { Exchange } from './exchange.js';
import type { ExchangeTotals } from './telemetry.js';

/** Records one cell's accepted reports and their decisions. */
export class CellRecorder {
  private writer: RecordingWriter | undefined;

  constructor(
    private readonly folder: RecordingFolder,
    private readonly name: string,
    private readonly totals: ExchangeTotals,
    private readonly log: Logger,
  ) {}

  next(exchange: Exchange, config: CellConfig): void {
    const { decision } = exchange;
    if (!decision) return;
    // Only the first report makes the configuration final.
    this.writer ??= this.start(config);
    if (!this.writer.append(exchange.request, encodeReply({ decision })))
      this.totals.unrecordedSlots++;
  }

  /** Resolves when the file is complete. */
  async close(): Promise<void> {
    await this.writer?.close();
  }

  private start(config: CellConfig): RecordingWriter {
    const startedAt = new Date();
    const file = this.folder.fileFor(this.name, startedAt);
    const { path } = file;
    this.log.info({ path }, 'recording');
    const header = { cell: this.name, startedAt, config };
    return new RecordingWriter(file, header, (error) => {
      this.totals.recordingFailures++;
      this.log.error({ path, cause: messageOf(error) }, 'recording stopped; scheduling goes on');
    });
  }
}
