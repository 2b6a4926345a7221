import { Subject } from 'rxjs';
import type * as ZeroMq from 'zeromq';
import { InputError, messageOf, quote } from '../core/input-error.js';
import { whyNoFrames, whyNotToBind } from './ipc-files.js';

/** Far above a frame of the most UEs that a gNB takes. */
const MOST_FRAME_BYTES = 4 << 20;
/** A radio that has sent nothing for this long has gone. */
const SILENCE_MS = 2000;
/** ZeroMQ plans its next try as soon as a connection ends, if it means to make one. */
const RETRY_MS = 200;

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

/** The radio publishes its metrics, and we our weights. Each publisher binds. */
export class RadioSockets {
  /** Once for each silence, and again if its likely cause changes. */
  readonly silences$ = new Subject<string>();
  /** The complaints about frames that were not read. */
  readonly refusals$ = new Subject<string>();
  /** The radio has connected to our weights, which takes it up to 200 ms. */
  isListening = false;
  private isReceiving = false;
  private frames = 0;
  private readonly watching: NodeJS.Timeout;

  private constructor(
    private readonly subscriber: ZeroMq.Subscriber,
    private readonly publisher: ZeroMq.Publisher,
    endpoints: readonly string[],
  ) {
    this.watching = this.watchForSilence(endpoints);
    this.outliveLongFrames(endpoints);
    publisher.events.on('handshake', () => (this.isListening = true));
  }

  static async open(metricsEndpoints: readonly string[]): Promise<RadioSockets> {
    const { Subscriber, Publisher } = await loadZeroMq();
    const sockets = new RadioSockets(
      new Subscriber({ linger: 0, maxMessageSize: MOST_FRAME_BYTES }),
      new Publisher({ linger: 0, sendTimeout: 0, conflate: true }),
      metricsEndpoints,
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
      const reason = await whyNotToBind(endpoint);
      if (reason) throw new Error(reason);
      await this.publisher.bind(endpoint);
    } catch (error) {
      throw new InputError(`cannot publish weights at ${quote(endpoint)}: ${messageOf(error)}`);
    }
  }

  /** Undefined once the sockets are closed. */
  async nextFrame(): Promise<Buffer | undefined> {
    this.isReceiving = true;
    try {
      const [frame] = await this.subscriber.receive();
      this.frames++;
      return frame;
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
    clearInterval(this.watching);
    this.subscriber.close();
    this.publisher.close();
  }

  private watchForSilence(endpoints: readonly string[]): NodeJS.Timeout {
    let frames = 0;
    let told: string | undefined;
    const check = async (): Promise<void> => {
      const cause = frames === this.frames ? await whyNoFrames(endpoints) : undefined;
      // Frames may have been waiting for us, if it was this process that stood still.
      const news = frames === this.frames ? cause : undefined;
      if (news && news !== told) this.silences$.next(news);
      [frames, told] = [this.frames, news];
    };
    return setInterval(() => void check(), SILENCE_MS).unref();
  }

  /** ZeroMQ drops a peer for good over a frame that is too long. */
  private outliveLongFrames(endpoints: readonly string[]): void {
    const { subscriber } = this;
    let waiting: NodeJS.Timeout | undefined;
    const reconnect = (): void => {
      if (subscriber.closed) return;
      this.refusals$.next(
        `a frame is over ${MOST_FRAME_BYTES >> 20} MiB, or is not ZeroMQ's: it is passed over`,
      );
      for (const endpoint of endpoints) {
        try {
          subscriber.disconnect(endpoint);
        } catch {
          // It has dropped this one already.
        }
        subscriber.connect(endpoint);
      }
    };
    let lostAt = '';
    subscriber.events.on('disconnect', ({ address }) => {
      lostAt = address;
      waiting = setTimeout(reconnect, RETRY_MS).unref();
    });
    subscriber.events.on('connect:retry', ({ address }) => {
      if (address === lostAt) clearTimeout(waiting);
    });
  }
}
