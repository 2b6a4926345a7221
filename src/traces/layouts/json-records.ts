import { MAX_JSON_RECORD_CHARACTERS } from '../limits.js';
import type { FileReading } from '../rows/file-reading.js';

/**
 * Visits each outermost JSON object with `reading.line` at its start. The objects may stand one on
 * a line, be spread over lines, follow each other with no break, or fill an array.
 */
export async function readJsonRecords(
  chunks: AsyncIterable<string>,
  reading: FileReading,
  visit: (record: unknown) => void,
): Promise<void> {
  const scanner = new RecordScanner(reading, visit);
  for await (const chunk of chunks) scanner.scan(chunk);
  scanner.end();
}

class RecordScanner {
  /** The part of the open record that came in earlier chunks. */
  private held = '';
  private depth = 0;
  private inString = false;
  private escaped = false;
  private line = 1;
  private atLineStart = true;
  /** Whether the last record was on one line. If so, a brace that begins a line begins a record. */
  private oneEachLine = false;
  private lastTextLine = 0;

  constructor(
    private readonly reading: FileReading,
    private readonly visit: (record: unknown) => void,
  ) {}

  scan(chunk: string): void {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk[index];
      if (character === '\n') {
        this.line++;
        this.atLineStart = true;
        if (this.inString) this.abandon();
        continue;
      }
      if (this.inString) {
        this.inString = this.escaped || character !== '"';
        this.escaped = !this.escaped && character === '\\';
      } else if (character === '{') {
        if (this.depth > 0 && this.atLineStart && this.oneEachLine) this.abandon();
        if (this.depth++ === 0) [start, this.reading.line] = [index, this.line];
      } else if (this.depth === 0) this.passOver(character);
      else if (character === '"') this.inString = true;
      else if (character === '}' && --this.depth === 0) this.emit(chunk.slice(start, index + 1));
      this.atLineStart = false;
    }
    if (this.depth > 0) this.held += chunk.slice(start);
    if (this.held.length > MAX_JSON_RECORD_CHARACTERS) {
      this.reading.refuse(
        `a JSON record is longer than the limit of ${MAX_JSON_RECORD_CHARACTERS} characters`,
      );
    }
  }

  end(): void {
    if (this.depth === 0) return;
    // An unclosed brace early in the file would otherwise hide all that follows it.
    if (/\}\s*\n\{/.test(this.held)) this.reading.refuse('a JSON record is not closed');
    this.reading.tally('last record cut off and skipped');
  }

  private emit(tail: string): void {
    const text = this.held + tail;
    this.held = '';
    this.oneEachLine = this.line === this.reading.line;
    let record: unknown;
    try {
      record = JSON.parse(withoutNaN(fromPython(text)));
    } catch {
      return this.reading.badRow('the record is not valid JSON');
    }
    this.visit(record);
  }

  private abandon(): void {
    [this.held, this.depth, this.inString, this.escaped] = ['', 0, false, false];
    this.reading.badRow('the JSON record is cut off');
  }

  private passOver(character: string): void {
    if (' \t,[]'.includes(character) || this.lastTextLine === this.line) return;
    this.reading.line = this.lastTextLine = this.line;
    this.reading.tally('lines with text outside JSON records');
  }
}

/** A dictionary that Python printed, as JSON. */
function fromPython(text: string): string {
  if (!/^\{\s*'/.test(text)) return text;
  return text.replace(/"[^"]*"|'([^']*)'|\b(?:None|True|False)\b/g, (word, quoted?: string) => {
    if (quoted !== undefined) return JSON.stringify(quoted);
    return word.startsWith('"') ? word : word.toLowerCase().replace('none', 'null');
  });
}

/** Python and C++ write numbers that JSON lacks. They are missing values. */
function withoutNaN(text: string): string {
  return text.replace(/(":\s*)-?(?:NaN|nan|Infinity|inf)\b/g, '$1null');
}
