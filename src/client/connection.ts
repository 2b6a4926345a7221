import type { IncomingMessage } from 'node:http';
import { WebSocket } from 'ws';
import { FRAME_TOO_LARGE } from '../wire/close-codes.js';
import { InputError, Refusal, messageOf } from '../core/input-error.js';

export interface Credentials {
  /** The daemon's bearer token. */
  token?: string;
  /** PEM certificates to trust for a `wss:` address, in place of the system's. */
  ca?: string;
}

/** The daemon cannot be reached, or went away. Trying again may help. */
export class ConnectionLost extends Error {
  override name = 'ConnectionLost';
}

/** A daemon that owes a reply for one to two of these periods is taken for dead. */
const PATIENCE_MS = 3000;
const REFUSAL_LENGTH = 500;

/** A busy cell or a full or restarting daemon may pass; any other refusal is the caller's to fix. */
export const mayPass = (status: number): boolean => status === 409 || status >= 500;

async function refusalOf(response: IncomingMessage): Promise<Error> {
  let body = '';
  for await (const chunk of response) if ((body += String(chunk)).length > REFUSAL_LENGTH) break;
  const status = response.statusCode ?? 0;
  const reason = body
    .slice(0, REFUSAL_LENGTH)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
  const message = `the daemon refused the connection (${status}): ${reason}`;
  return mayPass(status) ? new ConnectionLost(message) : new InputError(message);
}

/** One WebSocket to a daemon. Each frame gets one in answer, in order. */
export class Connection {
  private readonly waiting: { resolve(reply: Uint8Array): void; reject(error: Error): void }[] = [];
  private repliesSeen = 0;

  private constructor(private readonly socket: WebSocket) {
    let owed = -1;
    const watchdog = setInterval(() => {
      if (owed === this.repliesSeen) socket.terminate();
      owed = this.waiting.length > 0 ? this.repliesSeen : -1;
    }, PATIENCE_MS).unref();
    socket.on('message', (reply: Buffer) => {
      this.repliesSeen++;
      this.waiting.shift()?.resolve(reply);
    });
    socket.on('close', (code, reason) => {
      clearInterval(watchdog);
      const error =
        code === FRAME_TOO_LARGE
          ? new Refusal('limit_exceeded', String(reason))
          : new ConnectionLost(`the connection closed (${`${code} ${String(reason)}`.trim()})`);
      for (const request of this.waiting.splice(0)) request.reject(error);
    });
  }

  static open(url: string, { token, ca }: Credentials): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const socket = new WebSocket(url, {
        ca,
        headers: token ? { authorization: `Bearer ${token}` } : {},
        perMessageDeflate: false,
        handshakeTimeout: PATIENCE_MS,
      });
      socket.on('open', () => resolve(new Connection(socket)));
      socket.on('error', (error: NodeJS.ErrnoException) => {
        const cause = error.message || error.code;
        reject(
          new ConnectionLost(`cannot connect to ${new URL(url).origin}: ${cause}`, {
            cause: error,
          }),
        );
      });
      socket.on('unexpected-response', (_, response) => {
        void refusalOf(response)
          .then(reject, (error) => reject(new ConnectionLost(messageOf(error))))
          .finally(() => socket.terminate());
      });
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  exchange(frame: Uint8Array): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      if (!this.isOpen) throw new ConnectionLost('the connection is closed');
      this.socket.send(frame);
      this.waiting.push({ resolve, reject });
    });
  }

  async close(): Promise<void> {
    if (this.socket.readyState === WebSocket.CLOSED) return;
    const timer = setTimeout(() => this.socket.terminate(), PATIENCE_MS);
    this.socket.close();
    await new Promise((resolve) => this.socket.once('close', resolve));
    clearTimeout(timer);
  }
}
