import { type IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import Negotiator from 'negotiator';
import { DENIAL_STATUS, type Denial, denialHeaders } from './denial.js';
import type { Asset } from './page/assets.js';
import { Turns } from './turns.js';

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy': "default-src 'self'; frame-ancestors 'none'",
};

/** zlib works on another thread, a piece at a time. */
async function gzipped(pieces: Uint8Array[]): Promise<Uint8Array[]> {
  const gzip = createGzip({ level: constants.Z_BEST_SPEED });
  return (await Readable.from(pieces).pipe(gzip).toArray()) as Uint8Array[];
}

export async function send(response: ServerResponse, { type, body }: Asset): Promise<void> {
  const headers = { ...HEADERS, 'Content-Type': type };
  if (!Array.isArray(body)) return void response.writeHead(200, headers).end(body);

  const packs = new Negotiator(response.req).encoding(['gzip', 'identity']) === 'gzip';
  const pieces = packs ? await gzipped(body) : body;
  const encoding = { Vary: 'Accept-Encoding', ...(packs && { 'Content-Encoding': 'gzip' }) };
  response.writeHead(200, { ...headers, ...encoding });
  // Handing megabytes to the kernel at once would take more than a slot.
  await new Turns().map(pieces, (piece) => response.write(piece));
  response.end();
}

export function deny(response: ServerResponse, denial: Denial): void {
  const body = `${denial.message}\n`;
  const headers = { ...denialHeaders(denial), 'Content-Length': Buffer.byteLength(body) };
  response.writeHead(DENIAL_STATUS[denial.reason], headers).end(body);
}

/** Node lets go of a connection that asks for any upgrade. This answers it in HTTP/1.1, and closes it. */
export function responseInPlaceOfUpgrade(request: IncomingMessage): ServerResponse {
  const { socket } = request;
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  const close = (): void => void socket.destroy();
  socket.on('error', close).on('timeout', close);
  try {
    response.assignSocket(socket);
  } catch {
    // The request came behind one that is still being answered, and Node no longer keeps their order.
    close();
  }
  return response.on('finish', () => socket.end(close));
}
