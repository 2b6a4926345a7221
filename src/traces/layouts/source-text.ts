import type { FileReading } from '../rows/file-reading.js';
import { shapeOf, type TableShape } from '../table/shape.js';

/** A file's text, and the look at its start by which layouts know their own. */
export class SourceText {
  private shape?: TableShape;

  constructor(
    readonly head: string,
    private readonly headIsWhole: boolean,
    /** All of the text, from the start. It can be read once. */
    readonly chunks: AsyncIterable<string>,
    private readonly reading: FileReading,
  ) {}

  /** The start of the file, taken as a table. */
  get table(): TableShape {
    if (!this.shape) {
      const lines = this.head.split('\n');
      if (!this.headIsWhole && lines.length > 1) lines.pop();
      this.shape = shapeOf(lines, this.reading);
    }
    return this.shape;
  }
}
