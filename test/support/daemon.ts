import { on, once } from 'node:events';
import { request } from 'node:http';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { type ClientOptions, WebSocket } from 'ws';
import { Daemon } from '../../src/daemon/daemon.js';
import { DEFAULT_DAEMON_SETTINGS, type Settings } from '../../src/daemon/settings.js';
import { metricValue } from './process.js';

/** A daemon in this process, on a free port of loopback. */
export async function startDaemon(settings: Partial<Settings> = {}) {
  const logs: string[] = [];
  const log = pino({}, { write: (line: string) => logs.push(line) });
  const daemon = await Daemon.start({ ...DEFAULT_DAEMON_SETTINGS, port: 0, ...settings }, log);
  onTestFinished(() => daemon.stop());
  const url = daemon.url.replace('0.0.0.0', '127.0.0.1');
  const cellUrl = (name: string) =>
    `${url.replace('http', 'ws')}/v1/cells/${encodeURIComponent(name)}`;
  const siteUrl = (name: string) => cellUrl(name).replace('/cells/', '/sites/');
  return {
    url,
    siteUrl,
    openSite: (name = 's', options?: ClientOptions) => openSocket(siteUrl(name), options),
    logs,
    cellUrl,
    stop: () => daemon.stop(),
    open: (name = 'a', options?: ClientOptions) => openSocket(cellUrl(name), options),
    scrape: () => scrape(url),
    metric: async (name: string, labels?: Record<string, string>) =>
      metricValue(await scrape(url), name, labels),
  };
}

export async function scrape(url: string) {
  return (await fetch(`${url}/metrics`)).text();
}

/** A bare socket. A refusal rejects with its status and body. */
export async function openSocket(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url, options);
  onTestFinished(() => socket.terminate());
  const messages = on(socket, 'message');
  const closed = new Promise<string>((resolve) =>
    socket.on('close', (code, reason) => resolve(`${code} ${reason}`)),
  );
  await new Promise((resolve, reject) => {
    socket.on('open', resolve).on('error', reject);
    socket.on('unexpected-response', async (_, response) =>
      reject(new Error(`${response.statusCode} ${(await response.toArray()).join('')}`)),
    );
  });
  const next = async (): Promise<[Buffer, boolean]> => (await messages.next()).value;
  const exchange = (frame: string | Uint8Array) => (socket.send(frame), next());
  const ask = async (message: object | string) =>
    JSON.parse(
      String((await exchange(typeof message === 'string' ? message : JSON.stringify(message)))[0]),
    );
  return { socket, closed, next, exchange, ask };
}

/** Unlike fetch, this lets a test set Host and Origin. */
export async function statusOf(url: string, headers: Record<string, string> = {}, method = 'GET') {
  const [response] = await once(request(url, { headers, method, agent: false }).end(), 'response');
  response.resume();
  return response.statusCode;
}
