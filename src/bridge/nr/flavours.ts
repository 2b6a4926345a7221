import protobuf from 'protobufjs';
import { type Flavour, ForeignFrame } from '../flavour.js';
import type { UeMetrics } from '../ue.js';
import { Shares } from './shares.js';

/** Only the fields that the bridge uses. Sizes are in bytes. */
const { root } = protobuf.parse(`
  syntax = "proto3";
  message Frame25 { uint32 tti = 1; repeated Ue25 ues = 3; }
  message Ue25 { uint32 rnti = 1; Mac25 mac = 2; }
  message Mac25 { uint32 cqi = 1; uint32 queued = 3; uint32 uplink = 4; uint32 sent = 5; uint32 prbs = 13; uint32 acked = 22; }
  message Answer25 { uint32 counter = 1; uint32 tti = 2; repeated Weight25 weights = 3; }
  message Weight25 { uint32 rnti = 1; float weight = 2; }

  message Frame2 { uint32 tti = 1; repeated Ue2 ues = 2; }
  message Ue2 { uint32 rnti = 1; uint32 cqi = 2; float acked = 4; uint32 queued = 6; float sent = 8; }
  message Answer2 { uint32 tti = 1; repeated float pairs = 2; }
`);
const [frame25, answer25, frame2, answer2] = ['Frame25', 'Answer25', 'Frame2', 'Answer2'].map(
  (name) => root.lookupType(name),
);

type Counters = Record<'cqi' | 'queued' | 'sent' | 'acked', number> &
  Partial<Record<'prbs' | 'uplink', number>>;
const NO_COUNTERS: Counters = { cqi: 0, queued: 0, sent: 0, acked: 0 };

function read<Ue>(type: protobuf.Type, bytes: Uint8Array): { tti: number; ues: Ue[] } {
  return type.decode(bytes) as unknown as { tti: number; ues: Ue[] };
}

function ueOf(rnti: number, counters: Counters, queued: number): UeMetrics {
  const { cqi, sent, acked, prbs = 0, uplink = 0 } = counters;
  return {
    rnti,
    cqi,
    queuedBits: 8 * queued,
    sentBits: 8 * sent,
    prbs,
    ackedBits: 8 * acked,
    wantsUplink: uplink > 0,
  };
}

/** The OAI port sends a moving average and a scaled block size where v2 sends whole bytes. */
function refuseOai(ues: readonly Counters[]): void {
  if (!ues.some(({ sent, acked }) => sent % 1 > 0 || acked % 1 > 0)) return;
  throw new ForeignFrame(
    "this is EdgeRIC's OAI port, which the bridge neither steers nor records: its frames have v2's " +
      'shape, but do not say what was sent or when a queue is empty. Its own scheduler runs.',
  );
}

const SHARED = {
  rateTable: 'nr-256qam',
  lagSlots: 1,
  followsWithinSlots: 1,
  createWeigher: () => new Shares(),
};

export const RELEASE_25_10: Flavour = {
  ...SHARED,
  name: '25.10',
  metrics: 'ipc:///tmp/metrics_data',
  weights: 'ipc:///tmp/control_weights',
  advice:
    "Set cell_cfg.scheduler.policy to pf_sched in the gNB's configuration, if it is not already.",
  decode(bytes) {
    const { tti, ues } = read<{ rnti: number; mac: Counters | null }>(frame25, bytes);
    return {
      tti,
      ues: ues.map(({ rnti, mac }) => ueOf(rnti, mac ?? NO_COUNTERS, mac?.queued ?? 0)),
    };
  },
  encode: (tti, weights) => answer25.encode({ counter: tti, tti, weights }).finish(),
};

export const V2: Flavour = {
  ...SHARED,
  name: 'v2',
  metrics: 'ipc:///tmp/metrics',
  weights: 'ipc:///tmp/control_weights_actions',
  advice: 'If this comes back, use --observe with this gNB.',
  decode(bytes) {
    const { tti, ues } = read<Counters & { rnti: number }>(frame2, bytes);
    refuseOai(ues);
    // It lists nobody in an uplink slot, and reads the buffer before it fills the slot.
    if (ues.length === 0) return { tti, ues: undefined };
    return { tti, ues: ues.map((ue) => ueOf(ue.rnti, ue, Math.max(0, ue.queued - ue.sent))) };
  },
  encode: (tti, weights) =>
    answer2.encode({ tti, pairs: weights.flatMap(({ rnti, weight }) => [rnti, weight]) }).finish(),
};

/** A field's number and wire type, as they begin it. */
const TAGS = { tti: 0x08, timestamp25: 0x10, ue25: 0x1a, ue2: 0x12 };

export function protobufFlavourOf(bytes: Uint8Array): Flavour {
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
