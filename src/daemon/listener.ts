import { once } from 'node:events';
import { type Server, createServer } from 'node:http';
import { Server as TlsServer, createServer as createTlsServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { type Server as SocketServerOf, WebSocket, WebSocketServer } from 'ws';
import { FRAME_TOO_LARGE } from '../wire/close-codes.js';
import { InputError, messageOf } from '../core/input-error.js';
import { readPem } from '../files/secrets.js';
import type { Denial } from './denial.js';
import type { Settings } from './settings.js';

/** A connection that has not become a cell, and moves no bytes for this long, is closed. */
const HTTP_PATIENCE_MS = 10_000;
/** Beyond the limit, this many connections are kept just long enough to be told why not. */
const ROOM_FOR_REFUSALS = 64;

export async function createHttpServer(settings: Settings): Promise<Server> {
  const { tls_cert: certFile, tls_key: keyFile } = settings;
  const patienceMs = Math.min(HTTP_PATIENCE_MS, Math.ceil(1000 * settings.idle_seconds));
  const options = {
    headersTimeout: patienceMs,
    requestTimeout: patienceMs,
    connectionsCheckingInterval: 1000,
  };
  let server: Server;
  if (certFile && keyFile) {
    const [cert, key] = [await readPem(certFile), await readPem(keyFile)];
    try {
      server = createTlsServer({ ...options, cert, key, handshakeTimeout: patienceMs });
    } catch (error) {
      throw new InputError(
        `${certFile} and ${keyFile} are no certificate and key: ${messageOf(error)}`,
      );
    }
  } else if (certFile || keyFile) {
    throw new InputError('TLS needs both tls_cert and tls_key');
  } else {
    server = createServer(options);
  }
  server.timeout = patienceMs;
  server.maxConnections = settings.max_connections + ROOM_FOR_REFUSALS;
  return server;
}

/** Node turns these away by itself, before there is a request. */
export function watchRefusals(server: Server, onDenial: (denial: Denial) => void): void {
  server.on('drop', () => onDenial({ reason: 'limit', message: 'far past max_connections' }));
  server.on(server instanceof TlsServer ? 'secureConnection' : 'connection', (socket: Socket) =>
    socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code?.startsWith('HPE_')) onDenial({ reason: 'bad_request', message });
    }),
  );
}

export class PeerSocket extends WebSocket {
  /** A client may say goodbye right behind a frame that takes long, and is still owed the answer. */
  beforeClosing = (close: () => void): void => close();

  override close(code?: number, reason?: string | Buffer): void {
    this.beforeClosing(() => super.close(code, reason));
  }
}

export type SocketServer = SocketServerOf<typeof PeerSocket>;

export function createSocketServer({ max_frame_bytes: maxPayload }: Settings): SocketServer {
  /** ws closes on a large frame with a code but no words. */
  class ExplainingSocket extends PeerSocket {
    override close(code?: number, reason?: string | Buffer): void {
      const tooLarge = `the frame is over the limit max_frame_bytes (${maxPayload})`;
      super.close(code, code === FRAME_TOO_LARGE ? tooLarge : reason);
    }
  }
  return new WebSocketServer<typeof PeerSocket>({
    noServer: true,
    clientTracking: false,
    maxPayload,
    perMessageDeflate: false,
    // No `handleProtocols`: ws agrees to the first that is offered, and a browser hangs up without that.
    // A peer answers pings in its turn, so that a flood of them cannot hold up other cells.
    autoPong: false,
    WebSocket: ExplainingSocket,
  });
}

/** Returns the server's address as a URL. */
export async function listen(server: Server, settings: Settings): Promise<string> {
  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    const message = `cannot listen on ${settings.host} port ${settings.port}: ${messageOf(error)}`;
    throw new Error(message, { cause: error });
  }
  const { address, family, port } = server.address() as AddressInfo;
  const host = family === 'IPv6' ? `[${address}]` : address;
  return `${settings.tls_cert ? 'https' : 'http'}://${host}:${port}`;
}
