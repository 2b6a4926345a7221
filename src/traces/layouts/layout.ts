import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from './source-text.js';

/** One family of trace files. */
export interface Layout {
  /** What `--format` takes and `inspect` reports. */
  name: string;
  /** Whether the start of the file looks like this family. */
  recognises(source: SourceText, reading: FileReading): boolean;
  /** Adds the file's users and rows to `reading`. */
  read(source: SourceText, reading: FileReading): Promise<void>;
}
