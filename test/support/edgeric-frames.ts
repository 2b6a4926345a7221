// The stand-in radio's messages. They share no code with the bridge.
import protobuf from 'protobufjs';

const tag = (writer, field, type) => writer.uint32((field << 3) | type);
const uint = (writer, field, value) => tag(writer, field, 0).uint32(value);
const float = (writer, field, value) => tag(writer, field, 5).float(value);

/** The OAI port: one hypothetical block, a moving average, and a buffer that is never set to 0. */
function asOai(ue) {
  ue.meanSent = 0.99 * (ue.meanSent ?? 0) + 0.01 * ue.sent;
  ue.lastQueued = ue.queued + ue.sent || (ue.lastQueued ?? 0);
  const sent = ue.queued + ue.sent > 0 ? 96 * 1.0000001 : 0;
  return { ...ue, sent, acked: ue.meanSent, queued: ue.lastQueued - sent };
}

export function encodeFrame(flavour, tti, ues) {
  if (flavour === 'oai') return encodeFrame('v2', tti, ues.map(asOai));
  if (flavour === '4g') {
    const words = ues.map(
      ({ rnti, cqi, queued, sent }) =>
        `${rnti} ${cqi} ${queued} ${sent.toFixed(6)} 0.000000 0 44.0`,
    );
    return Buffer.from(`${[tti, ...words].join(' ')}\0`);
  }
  const out = uint(protobuf.Writer.create(), 1, tti);
  if (flavour === '25.10') tag(out, 2, 0).uint64(Date.now() * 1000);
  for (const { rnti, cqi, queued, sent, prbs, acked, uplink = 0 } of ues) {
    uint(tag(out, flavour === 'v2' ? 2 : 3, 2).fork(), 1, rnti);
    if (flavour === 'v2') {
      float(uint(float(uint(out, 2, cqi), 4, acked), 6, Math.round(queued + sent)), 8, sent);
    } else {
      tag(out, 2, 2).fork();
      uint(float(uint(out, 1, cqi), 2, 20), 4, uplink);
      uint(uint(uint(uint(out, 3, queued), 5, sent), 13, prbs), 22, acked).ldelim();
    }
    out.ldelim();
  }
  return out.finish();
}

export function decodeWeights(flavour, bytes) {
  const answer = { tti: 0, weights: new Map<number, number>() };
  if (flavour === '4g') {
    const [tti, ...words] = String(bytes).split(' ').map(Number);
    if (words.splice(-2).join() !== '0,0') throw new Error(`no blank uplink blocks in ${bytes}`);
    for (let at = 0; at < words.length; at += 2)
      answer.weights.set(words[at], Math.fround(words[at + 1].toFixed(6)));
    return { ...answer, tti };
  }
  const reader = protobuf.Reader.create(bytes);
  while (reader.pos < reader.len) {
    const field = reader.uint32() >>> 3;
    if (field === 1 || (field === 2 && flavour === '25.10')) {
      answer.tti = reader.uint32();
      continue;
    }
    const end = reader.uint32() + reader.pos;
    if (flavour !== '25.10')
      while (reader.pos < end) answer.weights.set(reader.float(), reader.float());
    else answer.weights.set(reader.skip(1).uint32(), reader.pos < end ? reader.skip(1).float() : 0);
  }
  return answer;
}
