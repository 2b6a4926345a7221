import protobuf from 'protobufjs';
import { messageOf } from '../core/input-error.js';

export interface UeMetrics {
  rnti: number;
  cqi: number;
  /** What is left once this slot's block is taken off. */
  queuedBits: number;
  /** This slot's block, which may be a retransmission. */
  sentBits: number;
  /** 0 where the flavour does not say. */
  prbs: number;
  ackedBits: number;
}

export interface Frame {
  tti: number;
  /** Undefined in a slot whose frame says nothing of who is attached. */
  ues: UeMetrics[] | undefined;
}

export interface Weight {
  rnti: number;
  weight: number;
}

export interface Flavour {
  name: string;
  /** EdgeRIC's own endpoints. */
  metrics: string;
  weights: string;
  decode(bytes: Uint8Array): Frame;
  encode(tti: number, weights: readonly Weight[]): Uint8Array;
}

/** Only the fields that the bridge uses. Sizes are in bytes. */
const { root } = protobuf.parse(`
  syntax = "proto3";
  message Frame25 { uint32 tti = 1; repeated Ue25 ues = 3; }
  message Ue25 { uint32 rnti = 1; Mac25 mac = 2; }
  message Mac25 { uint32 cqi = 1; uint32 queued = 3; uint32 sent = 5; uint32 prbs = 13; uint32 acked = 22; }
  message Answer25 { uint32 counter = 1; uint32 tti = 2; repeated Weight25 weights = 3; }
  message Weight25 { uint32 rnti = 1; float weight = 2; }

  message Frame2 { uint32 tti = 1; repeated Ue2 ues = 2; }
  message Ue2 { uint32 rnti = 1; uint32 cqi = 2; float acked = 4; uint32 queued = 6; float sent = 8; }
  message Answer2 { uint32 tti = 1; repeated float pairs = 2; }
`);
const [frame25, answer25, frame2, answer2] = ['Frame25', 'Answer25', 'Frame2', 'Answer2'].map(
  (name) => root.lookupType(name),
);

type Counters = Record<'cqi' | 'queued' | 'sent' | 'acked', number> & { prbs?: number };
const NO_COUNTERS: Counters = { cqi: 0, queued: 0, sent: 0, acked: 0 };

function read<Ue>(type: protobuf.Type, bytes: Uint8Array): { tti: number; ues: Ue[] } {
  return type.decode(bytes) as unknown as { tti: number; ues: Ue[] };
}

function ueOf(rnti: number, { cqi, sent, acked, prbs = 0 }: Counters, queued: number): UeMetrics {
  return { rnti, cqi, queuedBits: 8 * queued, sentBits: 8 * sent, prbs, ackedBits: 8 * acked };
}

const RELEASE_25_10: Flavour = {
  name: '25.10',
  metrics: 'ipc:///tmp/metrics_data',
  weights: 'ipc:///tmp/control_weights',
  decode(bytes) {
    const { tti, ues } = read<{ rnti: number; mac: Counters | null }>(frame25, bytes);
    return {
      tti,
      ues: ues.map(({ rnti, mac }) => ueOf(rnti, mac ?? NO_COUNTERS, mac?.queued ?? 0)),
    };
  },
  encode: (tti, weights) => answer25.encode({ counter: tti, tti, weights }).finish(),
};

const V2: Flavour = {
  name: 'v2',
  metrics: 'ipc:///tmp/metrics',
  weights: 'ipc:///tmp/control_weights_actions',
  decode(bytes) {
    const { tti, ues } = read<Counters & { rnti: number }>(frame2, bytes);
    // It lists nobody in an uplink slot, and reads the buffer before it fills the slot.
    if (ues.length === 0) return { tti, ues: undefined };
    return { tti, ues: ues.map((ue) => ueOf(ue.rnti, ue, Math.max(0, ue.queued - ue.sent))) };
  },
  encode: (tti, weights) =>
    answer2.encode({ tti, pairs: weights.flatMap(({ rnti, weight }) => [rnti, weight]) }).finish(),
};

export const FLAVOURS = [RELEASE_25_10, V2];

/** A field's number and wire type, as they begin it. */
const TAGS = { tti: 0x08, timestamp25: 0x10, ue25: 0x1a, ue2: 0x12 };
const HIGHEST_CQI = 15;

function flavourOf(bytes: Uint8Array): Flavour {
  const reader = protobuf.Reader.create(bytes);
  let tag = reader.uint32();
  if (tag === TAGS.tti) {
    reader.uint32();
    tag = reader.pos < reader.len ? reader.uint32() : TAGS.ue2;
  }
  if (tag === TAGS.ue2) return V2;
  if (tag === TAGS.timestamp25 || tag === TAGS.ue25) return RELEASE_25_10;
  throw new Error(`it has a field ${tag >>> 3} of wire type ${tag & 7}`);
}

function check(ues: readonly UeMetrics[]): void {
  for (const { rnti, cqi, sentBits, ackedBits } of ues) {
    if (cqi > HIGHEST_CQI) throw new Error(`RNTI ${rnti} has CQI ${cqi}`);
    if (!(Math.min(sentBits, ackedBits) >= 0 && sentBits + ackedBits < Infinity))
      throw new Error(
        `RNTI ${rnti} has ${sentBits / 8} bytes sent and ${ackedBits / 8} acknowledged`,
      );
  }
}

/** Tells the flavour by the frame's own shape. Gives the complaint if it is none, or not `expected`. */
export function readFrame(
  bytes: Uint8Array,
  expected: Flavour | undefined,
): { flavour: Flavour; frame: Frame } | string {
  try {
    const flavour = flavourOf(bytes);
    if (expected && flavour !== expected) {
      return `a frame is of the flavour ${flavour.name}, but the bridge speaks ${expected.name}: start it with --flavour ${flavour.name}`;
    }
    const frame = flavour.decode(bytes);
    check(frame.ues ?? []);
    return { flavour, frame };
  } catch (error) {
    return `a frame is not EdgeRIC's metrics, in the flavour 25.10 or v2: ${messageOf(error)}`;
  }
}
