import { MAX_SPAN_MICROS } from '../limits.js';

/**
 * Tells whether the names in a table's rows follow one another and never overlap, as a phone's RNTIs
 * do. A name that comes back was there all along. Rows with no name may come at any time.
 */
export class OnePhone {
  isPossible = true;
  private readonly names = new Set<string | undefined>();
  private name: string | undefined;
  /** Of all rows, and of those since the name last changed. */
  private firstMicros = NaN;
  private nameMicros = NaN;
  private lastMicros = NaN;
  private lastNamed: string | undefined;

  get isFound(): boolean {
    return this.isPossible && this.names.size > 1;
  }

  hear(name: string | undefined, micros: number, hasRestarted: boolean): void {
    const isFirst = this.names.size === 0;
    const changes = isFirst || name !== this.name;
    const comesBack = name !== undefined && name !== this.lastNamed && this.names.has(name);
    // A coarse clock may show one time on both sides of a change.
    const overlaps =
      (changes && micros === this.nameMicros) ||
      ((changes || hasRestarted) && micros < this.lastMicros);
    if (comesBack || overlaps || Math.abs(micros - this.firstMicros) > MAX_SPAN_MICROS)
      this.isPossible = false;
    if (isFirst) this.firstMicros = micros;
    if (changes) this.nameMicros = micros;
    this.names.add((this.name = name));
    this.lastNamed = name ?? this.lastNamed;
    this.lastMicros = micros;
  }
}
