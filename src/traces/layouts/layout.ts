import type { Reading } from '../reading.js';
import type { Source } from '../source.js';

/** One family of trace files. */
export interface Layout {
  /** What `--format` takes and `inspect` reports. */
  name: string;
  /** Whether the start of the file looks like this family. */
  recognises(source: Source, reading: Reading): boolean;
  /** Adds the file's users and rows to `reading`. */
  read(source: Source, reading: Reading): Promise<void>;
}
