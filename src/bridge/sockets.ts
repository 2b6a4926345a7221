import { connect } from 'node:net';
import type * as ZeroMq from 'zeromq';
import { InputError, messageOf, quote } from '../core/input-error.js';

/** Far above a frame of the most UEs that a gNB takes. */
const MOST_FRAME_BYTES = 4 << 20;
const IPC = 'ipc://';

async function loadZeroMq(): Promise<typeof ZeroMq> {
  try {
    return await import('zeromq');
  } catch (error) {
    throw new Error(
      'the bridge needs the optional package zeromq. Install pisched again without --omit=optional, ' +
        `or run "npm install zeromq" in its folder.\n${messageOf(error).split('\n')[0]}`,
      { cause: error },
    );
  }
}

/** ZeroMQ would take an ipc file from whoever has it, without a word. */
export function isInUse(endpoint: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!endpoint.startsWith(IPC)) return resolve(false);
    const socket = connect({ path: endpoint.slice(IPC.length) });
    socket.on('error', () => resolve(false)).on('connect', () => resolve(!!socket.destroy()));
  });
}

/** The radio publishes its metrics, and we our weights. Each publisher binds. */
export class RadioSockets {
  private isReceiving = false;

  private constructor(
    private readonly subscriber: ZeroMq.Subscriber,
    private readonly publisher: ZeroMq.Publisher,
  ) {}

  static async open(metricsEndpoints: readonly string[]): Promise<RadioSockets> {
    const { Subscriber, Publisher } = await loadZeroMq();
    const sockets = new RadioSockets(
      new Subscriber({ linger: 0, maxMessageSize: MOST_FRAME_BYTES }),
      new Publisher({ linger: 0, sendTimeout: 0, conflate: true }),
    );
    sockets.subscriber.subscribe();
    for (const endpoint of metricsEndpoints) {
      try {
        sockets.subscriber.connect(endpoint);
      } catch (error) {
        sockets.close();
        throw new InputError(
          `--metrics ${quote(endpoint)} is not like ipc:///path or tcp://host:port: ${messageOf(error)}`,
        );
      }
    }
    return sockets;
  }

  async bindWeights(endpoint: string): Promise<void> {
    try {
      if (await isInUse(endpoint))
        throw new Error('another scheduler has it; stop that, or use --observe');
      await this.publisher.bind(endpoint);
    } catch (error) {
      throw new InputError(`cannot publish weights at ${quote(endpoint)}: ${messageOf(error)}`);
    }
  }

  /** Undefined once the sockets are closed. */
  async nextFrame(): Promise<Buffer | undefined> {
    this.isReceiving = true;
    try {
      return (await this.subscriber.receive())[0];
    } catch (error) {
      if (this.subscriber.closed) return undefined;
      throw error;
    } finally {
      this.isReceiving = false;
    }
  }

  get hasNewerFrame(): boolean {
    // Asking would swallow the signal that a pending receive waits for, and leave it asleep for good.
    return !this.isReceiving && !this.subscriber.closed && this.subscriber.readable;
  }

  send(bytes: Uint8Array): void {
    // Weights that cannot go at once are of no use later.
    if (!this.publisher.closed) this.publisher.send(bytes).catch(() => undefined);
  }

  close(): void {
    this.subscriber.close();
    this.publisher.close();
  }
}
