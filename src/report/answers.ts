import type { Comparison } from './comparison.js';
import { headline } from './headline.js';
import { lossLine } from './loss.js';

/** What a comparison says in words, the same on its page and in the terminal. */
export function answersOf(comparison: Comparison): string[] {
  return [headline(comparison), lossLine(comparison), comparison.caveat].flatMap(
    (each) => each ?? [],
  );
}
