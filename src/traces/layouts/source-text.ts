import type { FileReading } from '../rows/file-reading.js';
import { shapeOf, type TableShape } from '../table/shape.js';

/** A file's text, and the look at its start by which layouts know their own. */
export class SourceText {
  private shape?: TableShape;

  constructor(
    /** It ends with a whole line, if it has one. */
    readonly head: string,
    /** All of the text, from the start. It can be read once. */
    readonly chunks: AsyncIterable<string>,
    private readonly reading: FileReading,
  ) {}

  /** The start of the file, taken as a table. */
  get table(): TableShape {
    return (this.shape ??= shapeOf(this.head.split('\n'), this.reading));
  }
}
