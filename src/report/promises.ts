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

/** The same for several runs of one cell: the range of what was delivered, and the worst run. */
export function promisesOverRuns(
  runs: readonly { name: string; promises: readonly PromiseResult[] }[],
): string[][] {
  const all = runs.flatMap(({ name: run, promises }) => promises.map((each) => ({ ...each, run })));
  const keyOf = ({ name, promise }: PromiseResult): string => `${promise} ${name}`;
  const distinct = [...new Map(all.map((each) => [keyOf(each), each])).values()];
  const [header, ...rows] = promiseTable(distinct);
  const overRuns = rows.map(([who, promise, promised], at) => {
    const results = all
      .filter((each) => keyOf(each) === keyOf(distinct[at]) && each.delivered !== null)
      .sort((a, b) => Number(a.delivered) - Number(b.delivered));
    if (results.length === 0) return rows[at];
    const ends = [results[0], results[results.length - 1]].map((each) => inWords(each).delivered);
    const [worst, ...alsoBroken] = results
      .filter(({ keptShare }) => keptShare !== 1)
      .sort((a, b) => Number(a.keptShare) - Number(b.keptShare));
    const more = alsoBroken.length > 0 ? `, and in ${alsoBroken.length} more of the runs` : '';
    const outcome = worst ? `${verdict(worst)} under ${worst.run}${more}` : 'kept in every run';
    return [who, promise, promised, [...new Set(ends)].join(' to '), outcome];
  });
  return [header, ...overRuns];
}
