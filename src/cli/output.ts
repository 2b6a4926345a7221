/** Results go to stdout: one JSON object with `--json`, else the text. */
export function printResult(json: boolean | undefined, result: object, text: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(result) : text()}\n`);
}

/** Everything else goes to stderr, so that stdout can be piped. */
export function printNote(note: string): void {
  process.stderr.write(`${note}\n`);
}

/** Columns padded to line up: the first to the left, the rest to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  const pad = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
