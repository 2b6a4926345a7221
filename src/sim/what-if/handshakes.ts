import { countOne, quantile } from '../../core/statistics.js';
import { LEAST_BITS } from './recovery.js';
import { SMALL_BITS, type Traffic } from './traffic.js';

/** TCP's and IP's headers. Less than that is a radio's own. */
const LEAST_BITS_OF_PACKET = 320;
const QUIET_SECONDS = 0.1;
const ROUND_TRIP_SECONDS = { usual: 0.04, most: 0.3 };
/** A quantile between two values is the larger. A user has few handshakes, so that shows in results. */
const UPWARDS = 1e-9;

/** How a user's downloads begin. */
export interface Handshake {
  roundTripSlots: number;
  /** NaN if none was seen. */
  bits: number;
}

/** Looks at what was delivered after each quiet time, and at how soon data answered it. */
export function handshakeOf(traffic: Traffic, slotSeconds: number): Handshake {
  const { slots, arrivedBits, goneBits } = traffic;
  const [trips, sizes] = [new Map<number, number>(), new Map<number, number>()];
  let [deliveredAt, lastBits] = [-Infinity, NaN];
  let asked: { at: number; bits: number } | undefined;
  slots.forEach((now, at) => {
    lastBits = arrivedBits[at] >= LEAST_BITS_OF_PACKET ? arrivedBits[at] : lastBits;
    if (asked && arrivedBits[at] > SMALL_BITS) {
      const isAnswer = (now - asked.at) * slotSeconds < ROUND_TRIP_SECONDS.most;
      if (isAnswer) countOne(trips, now - asked.at);
      if (isAnswer && asked.bits <= SMALL_BITS) countOne(sizes, asked.bits);
      asked = undefined;
    }
    if (goneBits[at] < LEAST_BITS) return;
    if ((now - deliveredAt) * slotSeconds > QUIET_SECONDS) asked = { at: now, bits: lastBits };
    deliveredAt = now;
  });
  if (trips.size === 0) countOne(trips, ROUND_TRIP_SECONDS.usual / slotSeconds);
  // A packet that nothing answers may be followed by another download, but seldom soon.
  return { roundTripSlots: quantile(trips, 0.25 + UPWARDS), bits: quantile(sizes, 0.5 + UPWARDS) };
}
