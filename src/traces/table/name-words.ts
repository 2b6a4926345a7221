import type { Quantity } from '../rows/cqi-conversion.js';

/** Hints in the words of a name that as a whole means nothing. */

const anyWord = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})(?: |$)`);

const QUANTITY_WORDS: [Quantity, RegExp][] = [
  ['cqi', /cqi|channel quality/],
  ['sinr', /sinr|snr|cinr/],
  ['rate', /throughput|goodput|tput|thp|(?:^| |bit|b|data)rate|[kmg]bps|capacity/],
];
const ANOTHER_LINK = anyWord('ul|uplink|pu[sc]ch|srs|neigh[a-z]*|nbr|target');
const MEASUREMENT = anyWord(
  'mcs|rsr[pq]|rssi|[bf]ler|ber|per|p?rbs?|tbs?|ri|rank|layers?|pmi|harq|rv|re?tx|[rt]x|ok|nok|' +
    'phr|bsr|ta|cfo|pl|dbm?|power|loss|errors?|corrupt|buff(?:er)?|queue|bytes|bits|packets|pkts|' +
    'size|count|num|nof|delay|latency|rtt|jitter|speed|distance|lat(?:itude)?|lon(?:gitude)?|' +
    '(?:s|sub)?frame|std|ndi|[sh]fn?|slot|sym(?:bol)?|index|idx|seq|sample|row|hour|minute|second',
);
/** Alone, these words are counts. */
const NUMBERED_PART = /(?:^| )(?:p?rb|layer|[rt]x) (?:id|idx|index|node)$/;
const IDENTITY = anyWord('id|name|ue|user|imsi|rnti|node');

/** `DRB.UEThpDl_2` gives "drb ue thp dl 2". */
function wordsOf(name: string): string {
  const words = name.slice(0, 100).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? [];
  return words.join(' ').toLowerCase();
}

export function quantityHintedBy(name: string): Quantity | undefined {
  const words = wordsOf(name);
  return QUANTITY_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Of the uplink, or of a neighbouring cell. */
export const isOfAnotherLink = (name: string): boolean => ANOTHER_LINK.test(wordsOf(name));

/** Something that is measured or counted, and so names nobody. */
export function isMeasurement(name: string): boolean {
  const words = wordsOf(name);
  if (NUMBERED_PART.test(words)) return false;
  // An index is whatever it indexes: that of an MCS is a measurement, and that of a beam is not.
  const subject = words.replace(/ (?:idx|index|num)$/, '');
  return MEASUREMENT.test(subject) || quantityHintedBy(name) !== undefined;
}

export const hintsAtIdentity = (name: string): boolean => IDENTITY.test(wordsOf(name));

export const hintsAtTime = (name: string): boolean => /time|stamp/.test(wordsOf(name));

export const isInDecibels = (name: string): boolean => /dB|(?:^|[\W_])(?:db|DB)/.test(name);
