// A stand-in for EdgeRIC's gNB, on real ZeroMQ sockets. It shares no code with the bridge.
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Publisher, Subscriber } from 'zeromq';
import { scrape } from './daemon.js';
import { decodeWeights, encodeFrame } from './edgeric-frames.js';
import { PRBS, fillEnbSlot, fillGnbSlot } from './edgeric-schedulers.js';
import { CLI, metricValue, spawnForTest, tempFolder } from './process.js';

export { PRBS };
export const FULL = 1e9;
const ACK_SLOTS = 4;
const ENB_LAG_SLOTS = 4;

export class StandInRadio {
  readonly metrics: string;
  readonly weights: string;
  tti = 0;
  ues = [];
  answers = 0;
  /** The answer to the last frame. */
  latest: Map<number, number> | undefined;
  /** How long a slot waits for weights. A real radio does not, but then tests would be timed. */
  patienceMs = 300;
  waits = true;
  isUplink = (tti: number) => tti < 0;
  /** The publisher conflates, so a frame can be lost although its slot was served. */
  isLost = () => false;
  layers = 1;
  /** What a gNB can fill of a slot for which it has weights. */
  steeredPrbs = PRBS;
  /** `mostGrants` is what the control channel has room for. */
  lte = { prbs: 15, groupSize: 2, mostGrants: undefined };
  private readonly publisher = new Publisher({ linger: 0 });
  private readonly subscriber = new Subscriber({ linger: 0 });
  private readonly onTheWay = [];

  constructor(
    readonly flavour: '25.10' | 'v2' | 'oai' | '4g' = '25.10',
    public policy: 'follows' | 'ignores' | 'picks-one' | 'picks-a-quarter' = 'follows',
  ) {
    // The 4G system is answered in every slot that has data.
    if (flavour === '4g') this.patienceMs = 5000;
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
    this.ues.push(Object.assign(ue, { uplink: 0, uplinkSlots: 0 }));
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
      if (this.isLost()) continue;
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
    if (this.flavour !== '4g') return fillGnbSlot(this, this.latest);
    const isDue = this.onTheWay.push(this.latest) === ENB_LAG_SLOTS;
    fillEnbSlot(this, isDue ? this.onTheWay.shift() : undefined);
  }
}

export const threeFull = (radio, cqi = 12) =>
  [68, 69, 70].map((rnti) => radio.attach(rnti, cqi, FULL));
export const totalOf = (ues) => ues.reduce((bytes, { total }) => bytes + total, 0);
