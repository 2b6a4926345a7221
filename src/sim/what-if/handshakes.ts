import { LEAST_BITS } from './recovery.js';
import { SMALL_BITS, type Traffic } from './traffic.js';

/** TCP's and IP's headers. Less than that is a radio's own. */
const LEAST_BITS_OF_PACKET = 320;
const QUIET_SECONDS = 0.1;
const ROUND_TRIP_SECONDS = { usual: 0.04, most: 0.3 };

/** How a user's downloads begin. */
export interface Handshake {
  roundTripSlots: number;
  /** NaN if none was seen. */
  bits: number;
}

/** Looks at what was delivered after each quiet time, and at how soon data answered it. */
export function handshakeOf(traffic: Traffic, slotSeconds: number): Handshake {
  const { slots, arrivedBits, goneBits } = traffic;
  const seen: Handshake[] = [];
  let [deliveredAt, lastBits] = [-Infinity, NaN];
  let asked: { at: number; bits: number } | undefined;
  slots.forEach((now, at) => {
    lastBits = arrivedBits[at] >= LEAST_BITS_OF_PACKET ? arrivedBits[at] : lastBits;
    if (asked && arrivedBits[at] > SMALL_BITS) {
      seen.push({ roundTripSlots: now - asked.at, bits: asked.bits });
      asked = undefined;
    }
    if (goneBits[at] < LEAST_BITS) return;
    if ((now - deliveredAt) * slotSeconds > QUIET_SECONDS) asked = { at: now, bits: lastBits };
    deliveredAt = now;
  });
  const answered = seen.filter(
    (each) => each.roundTripSlots * slotSeconds < ROUND_TRIP_SECONDS.most,
  );
  const quantile = (values: number[], share: number): number | undefined =>
    values.sort((a, b) => a - b).at(Math.floor(share * values.length));
  const trips = answered.map(({ roundTripSlots }) => roundTripSlots);
  const sizes = answered.map(({ bits }) => bits).filter((bits) => bits <= SMALL_BITS);
  return {
    // A packet that nothing answers may be followed by another download, but seldom soon.
    roundTripSlots: quantile(trips, 0.25) ?? ROUND_TRIP_SECONDS.usual / slotSeconds,
    bits: quantile(sizes, 0.5) ?? NaN,
  };
}
