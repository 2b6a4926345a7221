import { sum } from '../../core/arithmetic.js';
import { FIRST_WINDOW_BITS } from '../world/download.js';
import { type Handshake, handshakeOf } from './handshakes.js';
import { LEAST_BITS } from './recovery.js';
import { SMALL_BITS, type Traffic } from './traffic.js';

/** In slow start, TCP sends this much for each bit that arrives. */
const GROWTH = 2;
/** What an uplink's grants and the RLC's retransmissions can add to a round trip. */
const PATIENCE_SECONDS = 0.3;
/** Data come back this much sooner than a handshake, which had to ask for the uplink first. */
const QUICKEST_SHARE = 0.75;
/** A radio's headers vary by this much. */
const HEADER_BITS = 48;

/** It arrived `delaySlots` after the first `afterBits` of its download had been delivered. */
export interface Piece {
  bits: number;
  afterBits: number;
  delaySlots: number;
}

export interface RecoveredDownload {
  /** Stands for the delivery of its first 0 bits. */
  startedAt: number;
  /** Infinite if the recording or the stay ended first. */
  endedAt: number;
  pieces: Piece[];
}

interface Connection extends RecoveredDownload {
  queuedBits: number;
  deliveredBits: number;
  /** What its sender could send without hearing more. */
  creditBits: number;
  /** The last delivery that its sender can have heard of. */
  heard: Delivery;
}

interface DeliveredHandshake {
  arrivedAt: number;
  at: number;
}

interface Delivery {
  at: number;
  totalBits: number;
}

/**
 * Tells a user's downloads apart. Its queue is first in, first out, and TCP sends in answer to what
 * was delivered a round trip ago. So an arrival belongs to the download that was being delivered
 * then, unless it is a first window: it answers a handshake, or is more than deliveries explain.
 */
class DownloadFinder {
  readonly connections: Connection[] = [];
  /** A small packet has no connection. */
  private readonly queue: { bits: number; connection?: Connection; handshakeAt?: number }[] = [];
  /** Deliveries that no sender can have heard of yet. */
  private readonly returning: (Delivery & { connection: Connection })[] = [];
  private handshakes: DeliveredHandshake[] = [];
  /** Those that may have more to send, in the order in which they were last heard from. */
  private open: Connection[] = [];

  constructor(
    private readonly handshake: Handshake,
    private readonly patience: number,
  ) {}

  deliver(now: number, goneBits: number): void {
    const { queue } = this;
    for (let left = goneBits; left > LEAST_BITS && queue.length > 0;) {
      const { connection, handshakeAt, bits: headBits } = queue[0];
      const bits = Math.min(left, headBits);
      left -= bits;
      if ((queue[0].bits -= bits) < LEAST_BITS) {
        queue.shift();
        if (handshakeAt !== undefined) this.handshakes.push({ arrivedAt: handshakeAt, at: now });
      }
      if (!connection) continue;
      this.returning.push({ connection, at: now, totalBits: (connection.deliveredBits += bits) });
      if ((connection.queuedBits -= bits) < 1) connection.endedAt = now;
    }
  }

  arrive(now: number, bits: number): void {
    if (bits <= SMALL_BITS) {
      const fits = Math.abs(bits - this.handshake.bits) <= HEADER_BITS;
      this.queue.push({ bits, handshakeAt: fits ? now : undefined });
      return;
    }
    const { roundTripSlots } = this.handshake;
    this.hearDeliveries(now - QUICKEST_SHARE * roundTripSlots);
    this.handshakes = this.handshakes.filter(({ at }) => at >= now - 2 * roundTripSlots);
    const isDue =
      this.handshakes.at(0) && this.handshakes[0].at <= now - QUICKEST_SHARE * roundTripSlots;
    const handshake = isDue ? this.handshakes.shift() : undefined;
    const firstBits = this.firstWindowOf(bits, !!handshake);
    if (bits > firstBits) {
      const { open } = this;
      const answering = open.findLast(({ creditBits }) => creditBits > bits / 2);
      this.send(answering ?? open[open.length - 1], now, bits - firstBits);
    }
    if (firstBits > 0) this.send(this.start(now, handshake), now, firstBits);
  }

  private hearDeliveries(upTo: number): void {
    const { returning, patience } = this;
    const count = returning.findIndex(({ at }) => at > upTo);
    for (const delivery of returning.splice(0, count < 0 ? returning.length : count)) {
      const { connection, totalBits } = delivery;
      connection.creditBits += GROWTH * (totalBits - connection.heard.totalBits);
      connection.heard = delivery;
    }
    this.open = this.open
      .filter(({ endedAt }) => endedAt >= upTo - patience)
      .sort((a, b) => a.heard.at - b.heard.at);
  }

  /** The part of an arrival that begins a download. */
  private firstWindowOf(bits: number, answersHandshake: boolean): number {
    if (this.open.length === 0) return bits;
    const excessBits = bits - sum(this.open.map(({ creditBits }) => creditBits));
    if (!answersHandshake && excessBits < FIRST_WINDOW_BITS / 2) return 0;
    return Math.max(Math.min(bits, FIRST_WINDOW_BITS), excessBits);
  }

  private start(now: number, handshake: DeliveredHandshake | undefined): Connection {
    const bits = handshake ? this.handshake.bits : 0;
    const connection = {
      startedAt: handshake?.arrivedAt ?? now,
      endedAt: Infinity,
      pieces: handshake ? [{ bits, afterBits: 0, delaySlots: 0 }] : [],
      queuedBits: 0,
      deliveredBits: bits,
      creditBits: FIRST_WINDOW_BITS,
      heard: { at: handshake?.at ?? now, totalBits: bits },
    };
    this.connections.push(connection);
    this.open.push(connection);
    return connection;
  }

  private send(connection: Connection, now: number, bits: number): void {
    const { at, totalBits } = connection.heard;
    connection.pieces.push({ bits, afterBits: totalBits, delaySlots: now - at });
    connection.queuedBits += bits;
    connection.creditBits = Math.max(0, connection.creditBits - bits);
    connection.endedAt = Infinity;
    this.queue.push({ connection, bits });
  }
}

/** In the order in which they began. */
export function findDownloads(traffic: Traffic, slotSeconds: number): RecoveredDownload[] {
  const handshake = handshakeOf(traffic, slotSeconds);
  const finder = new DownloadFinder(handshake, PATIENCE_SECONDS / slotSeconds);
  traffic.slots.forEach((now, at) => {
    if (traffic.arrivedBits[at] > 0) finder.arrive(now, traffic.arrivedBits[at]);
    finder.deliver(now, traffic.goneBits[at]);
  });
  return finder.connections.sort((a, b) => a.startedAt - b.startedAt);
}
