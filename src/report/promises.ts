import type { PromiseResult } from '../core/promises/ledger/entry.js';
import { inWords, percent } from '../core/promises/ledger/wording.js';
import { printable } from '../files/text-printable.js';

function verdict({ keptShare }: PromiseResult): string {
  if (keptShare === null) return 'no data';
  return keptShare === 1 ? 'kept' : `BROKEN ${percent(Math.max(0.001, 1 - keptShare))} of the time`;
}

/** A header row, then a row for each promise. */
export function promiseTable(promises: readonly PromiseResult[]): string[][] {
  const rows = promises.map((each) => {
    const { who, promise, promised, delivered } = inWords(each);
    return [printable(who), promise, promised, delivered, verdict(each)];
  });
  return [['for', 'promise', 'promised', 'delivered', 'verdict'], ...rows];
}
