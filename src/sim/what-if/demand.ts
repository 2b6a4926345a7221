import { sum } from '../../core/arithmetic.js';
import { mean } from '../../core/statistics.js';
import { type RecoveredDownload, findDownloads } from './download-finder.js';
import type { Stay } from './stays.js';
import { SMALL_BITS, type Traffic } from './traffic.js';

/**
 * What a user would ask for under another rule. `bulk` takes what it is given, and `downloads` have
 * senders that react. A `call`'s packets and other `bursts` come when they did.
 */
export type Demand =
  { kind: 'bulk' | 'call' | 'bursts' } | { kind: 'downloads'; downloads: RecoveredDownload[] };

const LEAST_PACKETS = 10;
/** The rest may be the signalling of its attach. */
const LEAST_SMALL_SHARE = 0.9;
const TRAIN_SECONDS = 0.25;
/** The variance of a count over its mean is 1 for independent arrivals, and less for a stream. */
const LEAST_DISPERSION = 2;
/** Of a download's bits, at least this share follows its first window. */
const LEAST_ANSWERING_SHARE = 0.25;
/** A download that lasts for this share of a long stay is taken to have no end. */
const ENDLESS_SHARE = 0.75;
const LEAST_ENDLESS_SECONDS = 10;
/** Downloads that pile up never leave a queue empty either, but no one window bounds it. */
const PILE = { downloads: 8, peakRatio: 1.6 };

function isCall({ arrivedBits }: Traffic): boolean {
  const packets = arrivedBits.filter((bits) => bits > 0);
  const small = packets.filter((bits) => bits <= SMALL_BITS);
  return (
    small.length >= Math.max(LEAST_PACKETS, LEAST_SMALL_SHARE * packets.length) &&
    sum(small) >= sum(packets) / 2
  );
}

/** TCP's segments come in trains, one for each download. */
function comesInTrains(stay: Stay, slotSeconds: number): boolean {
  const { slots, arrivedBits } = stay.traffic;
  const binOf = (slots: number): number => Math.floor((slots * slotSeconds) / TRAIN_SECONDS);
  const counts = Array<number>(binOf(stay.slots) + 1).fill(0);
  slots.forEach((slot, at) => {
    if (arrivedBits[at] > SMALL_BITS) counts[binOf(slot - stay.joinedAt)]++;
  });
  // The last is cut short.
  counts.pop();
  const usual = mean(counts);
  return mean(counts.map((count) => (count - usual) ** 2)) > LEAST_DISPERSION * usual;
}

function answeringShare(downloads: readonly RecoveredDownload[]): number {
  const pieces = downloads.flatMap((download) => download.pieces);
  const answering = pieces.filter(({ afterBits }) => afterBits > 0);
  return sum(answering.map(({ bits }) => bits)) / sum(pieces.map(({ bits }) => bits));
}

function demandOf(stay: Stay, slotSeconds: number): Demand | 'stream' {
  const { traffic } = stay;
  const isBulk = stay.isBulk(slotSeconds);
  const calls = isCall(traffic);
  const downloads = calls && !isBulk ? [] : findDownloads(traffic, slotSeconds);
  const pilesUp = downloads.length >= PILE.downloads && traffic.peakRatio > PILE.peakRatio;
  if (isBulk && !pilesUp) return { kind: 'bulk' };
  if (calls) return { kind: 'call' };
  if (!(answeringShare(downloads) >= LEAST_ANSWERING_SHARE)) return { kind: 'bursts' };
  const longSlots = Math.max(ENDLESS_SHARE * stay.slots, LEAST_ENDLESS_SECONDS / slotSeconds);
  const isEndless = ({ startedAt, endedAt }: RecoveredDownload): boolean =>
    Math.min(endedAt, stay.user.listedAt) - startedAt >= longSlots;
  // A stream is as long, but its queue is often empty, or else grows.
  if (downloads.some(isEndless) && !pilesUp)
    return traffic.waitingSlots >= longSlots && stay.isLevel ? { kind: 'bulk' } : 'stream';
  return comesInTrains(stay, slotSeconds) ? { kind: 'downloads', downloads } : { kind: 'bursts' };
}

export function demandsOf(stays: readonly Stay[], slotSeconds: number): Demand[] {
  const found = stays.map((stay) => demandOf(stay, slotSeconds));
  // A stream's many packets would drown the downloads in the mean time.
  const hasDownloads = found.some((each) => each !== 'stream' && each.kind === 'downloads');
  return found.map((each) =>
    each === 'stream' ? { kind: hasDownloads ? 'call' : 'bursts' } : each,
  );
}
