import type { PromiseKind, PromiseReport } from '../../core/promises/ledger/entry.js';
import type { Family, Labels, Samples } from './family.js';
import type { ScrapedCell } from './snapshot.js';

type Read = (promise: PromiseReport) => number | null;

/** A promise with no value has no series. One kind alone needs no label. */
function perPromise(read: Read, ...kinds: PromiseKind[]): (cell: ScrapedCell) => Samples {
  return ({ promises }) =>
    promises.flatMap((each): [Labels, number][] => {
      const { of, name, promise } = each;
      const value = kinds.length === 0 || kinds.includes(promise) ? read(each) : null;
      return value === null
        ? []
        : [[{ [of]: name, ...(kinds.length !== 1 && { promise }) }, value]];
    });
}

const RATES: PromiseKind[] = ['guaranteed_rate', 'max_rate'];
const promised: Read = ({ latest }) => latest.promised;
const delivered: Read = ({ latest }) => latest.delivered;

// prettier-ignore
export const PROMISE_COUNTERS: Family<ScrapedCell>[] = [
  ['pisched_promise_broken_seconds_total', 'Cell time for which a promise to a class or a slice was broken.', perPromise((each) => each.brokenSeconds)],
];

// prettier-ignore
export const PROMISE_GAUGES: Family<ScrapedCell>[] = [
  ['pisched_promise_broken', 'Is 1 while a promise to a class or a slice is broken.', perPromise(({ latest }) => +latest.isBroken)],
  ['pisched_promised_bytes_per_second', "The guaranteed or top rate of each of the class's users.", perPromise(({ latest }) => latest.promised / 8, ...RATES)],
  ['pisched_promise_delivered_bytes_per_second', 'Over 2 s of cell time, to the user that fared worst against that rate.', perPromise(({ latest }) => latest.delivered && latest.delivered / 8, ...RATES)],
  ['pisched_promised_delay_seconds', "The class's delay budget.", perPromise(promised, 'delay_budget')],
  ['pisched_promise_on_time_ratio', "The share of the class's data that left within its budget, over 2 s of cell time.", perPromise(delivered, 'delay_budget')],
  ['pisched_promised_share_ratio', "The slice's minimum, maximum or dedicated share.", perPromise(promised, 'min_share', 'max_share', 'dedicated_share')],
  ['pisched_slice_share_ratio', 'The share of the bands that were not busy which the slice was granted, over 1 s of cell time.', perPromise(delivered, 'min_share')],
];
