// A stand-in for EdgeRIC's gNB, on real ZeroMQ sockets. It shares no code with the bridge.
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { onTestFinished } from 'vitest';
import { Publisher, Subscriber } from 'zeromq';
import { scrape } from './daemon.js';
import { CLI, metricValue, spawnForTest, tempFolder } from './process.js';

export const PRBS = 52;
/** TS 38.214 table 5.2.2.1-3 at the CQIs that tests use, scaled to the 96 bytes measured at CQI 12. */
const BYTES_PER_PRB = { 4: 25, 8: 57, 12: 96, 15: 128 };
const ACK_SLOTS = 4;

const tag = (writer, field, type) => writer.uint32((field << 3) | type);
const uint = (writer, field, value) => tag(writer, field, 0).uint32(value);
const float = (writer, field, value) => tag(writer, field, 5).float(value);

function encodeFrame(flavour, tti, ues) {
  const out = uint(protobuf.Writer.create(), 1, tti);
  if (flavour === '25.10') tag(out, 2, 0).uint64(Date.now() * 1000);
  for (const { rnti, cqi, queued, sent, prbs, acked } of ues) {
    uint(tag(out, flavour === 'v2' ? 2 : 3, 2).fork(), 1, rnti);
    if (flavour === 'v2') {
      float(uint(float(uint(out, 2, cqi), 4, acked), 6, queued + sent), 8, sent);
    } else {
      tag(out, 2, 2).fork();
      float(uint(out, 1, cqi), 2, 20);
      uint(uint(uint(uint(out, 3, queued), 5, sent), 13, prbs), 22, acked).ldelim();
    }
    out.ldelim();
  }
  return out.finish();
}

function decodeWeights(flavour, bytes) {
  const reader = protobuf.Reader.create(bytes);
  const answer = { tti: 0, weights: new Map<number, number>() };
  while (reader.pos < reader.len) {
    const field = reader.uint32() >>> 3;
    if (field === 1 || (field === 2 && flavour === '25.10')) {
      answer.tti = reader.uint32();
      continue;
    }
    const end = reader.uint32() + reader.pos;
    if (flavour === 'v2')
      while (reader.pos < end) answer.weights.set(reader.float(), reader.float());
    else answer.weights.set(reader.skip(1).uint32(), reader.pos < end ? reader.skip(1).float() : 0);
  }
  return answer;
}

export class StandInRadio {
  readonly metrics: string;
  readonly weights: string;
  tti = 0;
  ues = [];
  answers = 0;
  /** Those for the next slot. */
  latest: Map<number, number> | undefined;
  /** How long a slot waits for weights. A real radio does not, but then tests would be timed. */
  patienceMs = 300;
  waits = true;
  isUplink = (tti: number) => tti < 0;
  layers = 1;
  private readonly publisher = new Publisher({ linger: 0 });
  private readonly subscriber = new Subscriber({ linger: 0 });
  private turn = 0;

  /** Under `picks-one` it chooses a UE by itself, and only then looks at its weight. */
  constructor(
    readonly flavour: '25.10' | 'v2' = '25.10',
    public policy: 'follows' | 'picks-one' | 'picks-a-quarter' = 'follows',
  ) {
    const folder = tempFolder();
    this.metrics = `ipc://${join(folder, 'metrics')}`;
    this.weights = `ipc://${join(folder, 'weights')}`;
    onTestFinished(() => {
      this.publisher.close();
      this.subscriber.close();
    });
  }

  attach(rnti: number, cqi: number, queued: number) {
    const ue = { rnti, cqi, queued, sent: 0, prbs: 0, acked: 0, total: 0, inFlight: [] };
    this.ues.push(ue);
    return ue;
  }

  /** Starts a bridge, and runs idle slots until both sockets have joined. */
  async startBridge(...flags: string[]) {
    await this.publisher.bind(this.metrics);
    const endpoints = ['--metrics', this.metrics, '--weights', this.weights, '--port', '0'];
    const bridge = spawnForTest(process.execPath, [
      CLI,
      'bridge',
      'edgeric',
      ...endpoints,
      ...flags,
    ]);
    const [, url] = await bridge.waitFor(/Metrics: +(\S+)\/metrics[^]*Waiting for frames/);
    const metric = async (name, labels?) =>
      metricValue(await scrape(url), `pisched_${name}`, labels);
    this.subscriber.subscribe();
    const joined = new Promise((resolve) => this.subscriber.events.on('handshake', resolve));
    this.subscriber.connect(this.weights);
    if (!flags.includes('--observe')) await joined;
    const idle = { rnti: 1, cqi: 12, queued: 0, sent: 0, prbs: 0, acked: 0 };
    while ((await metric('bridge_frames_total')) + (await metric('bridge_bad_frames_total')) === 0)
      await this.publish(encodeFrame(this.flavour, ++this.tti, [idle]));
    return { ...bridge, url, metric };
  }

  publish(bytes: Uint8Array) {
    return this.publisher.send(bytes);
  }

  /** Returns the PRBs used. */
  async run(slots: number, beforeEach = () => undefined) {
    let prbs = 0;
    for (let slot = 0; slot < slots; slot++) {
      beforeEach();
      const isUplink = this.isUplink(++this.tti);
      for (const ue of this.ues) ue.sent = ue.prbs = 0;
      if (!isUplink) this.fillSlot();
      for (const ue of this.ues) {
        prbs += ue.prbs;
        ue.acked = ue.inFlight.push(ue.sent) > ACK_SLOTS ? ue.inFlight.shift() : 0;
      }
      await this.publish(
        encodeFrame(this.flavour, this.tti, isUplink && this.flavour === 'v2' ? [] : this.ues),
      );
      this.latest = this.waits ? await this.awaitWeights() : undefined;
    }
    return prbs;
  }

  private async awaitWeights() {
    // Where there was no answer last time, most likely none will come.
    this.subscriber.receiveTimeout = this.latest || this.answers === 0 ? this.patienceMs : 5;
    for (;;) {
      const message = await this.subscriber.receive().catch(() => undefined);
      if (!message) return undefined;
      this.answers++;
      const { tti, weights } = decodeWeights(this.flavour, message[0]);
      // As in the gNB, weights hold for two slots.
      if (tti >= this.tti - 1 && !this.subscriber.readable) return weights;
    }
  }

  private fillSlot() {
    const waiting = this.ues.filter(({ queued }) => queued > 0);
    const weightOf = ({ rnti }) => this.latest?.get(rnti) ?? 1;
    const inTurn = waiting.map((_, at) => waiting[(this.turn + at) % waiting.length]);
    this.turn++;
    let picked = this.policy === 'picks-one' ? inTurn.slice(0, 1) : inTurn;
    if (this.policy === 'picks-a-quarter')
      picked = inTurn.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, waiting.length >> 2);
    const mostEach = this.policy === 'picks-a-quarter' ? PRBS / picked.length : PRBS;
    let free = PRBS;
    for (const ue of picked) {
      const bytesPerPrb = this.layers * BYTES_PER_PRB[ue.cqi];
      const needed = Math.ceil(ue.queued / bytesPerPrb);
      free -= ue.prbs = Math.floor(Math.min(weightOf(ue) * PRBS, needed, free, mostEach));
      ue.sent = Math.min(ue.queued, ue.prbs * bytesPerPrb);
      ue.queued -= ue.sent;
      ue.total += ue.sent;
    }
  }
}
