import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openSocket, startDaemon } from '../support/daemon.js';
import { metricValue } from '../support/process.js';

const H2C = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABk' };
const HANDSHAKE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

async function ask(url: string, headers: Record<string, string>) {
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  const body = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, body };
}

test('an offer of h2c is passed over, on every path, and opens no door', async () => {
  const { url } = await startDaemon({ token: 'secret' });
  const paths = ['/', '/healthz', '/readyz', '/metrics', '/page/status', '/v1/cells/a', '/nothing'];
  const statuses = (headers: object) =>
    Promise.all(paths.map(async (path) => (await ask(url + path, { ...H2C, ...headers })).status));
  expect(await statuses({})).toEqual([200, 200, 200, 401, 401, 400, 404]);
  const authorization = 'Bearer secret';
  expect(await statuses({ authorization })).toEqual([200, 200, 200, 200, 200, 400, 404]);
  const { body } = await ask(`${url}/metrics`, { ...H2C, authorization });
  expect(metricValue(String(body), 'pisched_denied_requests_total', { reason: 'token' })).toBe(2);
});

test.each([
  ['gzip', true],
  ['deflate, GZIP;q=0.5, br', true],
  ['gzip;q=0', false],
  ['br', false],
  ['', false],
])('with Accept-Encoding %j, the scrape is compressed: %s', async (accepted, packed) => {
  const daemon = await startDaemon();
  const site = await daemon.openSite();
  const message = { report: { users: [1], conditions: [5] } };
  await site.ask({ items: Array.from({ length: 50 }, (_, cell) => ({ cell, message })) });
  const { headers, body } = await ask(`${daemon.url}/metrics`, { 'accept-encoding': accepted });
  expect(headers['content-encoding']).toBe(packed ? 'gzip' : undefined);
  const text = String(packed ? gunzipSync(body) : body);
  expect(metricValue(text, 'pisched_slots_total')).toBe(50);
  expect(text).toMatch(/^nodejs_gc_duration_seconds_count.*\n$/m);
});

test('what ws and Node refuse by themselves is counted', async () => {
  const daemon = await startDaemon({ max_frame_bytes: 100 });
  const count = () => daemon.metric('pisched_denied_requests_total', { reason: 'bad_request' });
  for (const fault of [{ 'sec-websocket-key': 'short' }, { 'sec-websocket-version': '7' }]) {
    expect(await ask(`${daemon.url}/v1/cells/a`, { ...HANDSHAKE, ...fault })).toMatchObject({
      status: 400,
      headers: { 'sec-websocket-version': '13' },
    });
  }
  expect(await count()).toBe(2);

  const faults = {
    1002: (socket: WebSocket) => socket.send('{}', { mask: false }),
    1007: (socket: WebSocket) => socket.send(Buffer.of(0xff), { binary: false }),
    1009: (socket: WebSocket) => socket.send(Buffer.alloc(101)),
  };
  for (const [code, commit] of Object.entries(faults)) {
    const { socket, closed } = await daemon.open(code);
    commit(socket);
    expect(await closed).toMatch(new RegExp(`^${code}`));
  }
  expect(await count()).toBe(5);

  const bare = connect(Number(new URL(daemon.url).port), '127.0.0.1').end('no HTTP\r\n\r\n');
  expect(String(await bare.toArray())).toContain('400');
  expect(await count()).toBe(6);
});

test('a message in too many fragments closes its connection with 1008', async () => {
  const daemon = await startDaemon();
  const { socket, closed } = await daemon.open();
  for (let fragment = 0; fragment < 17_000; fragment++) socket.send(' ', { fin: false });
  expect(await closed).toMatch(/^1008/);
  expect(await daemon.metric('pisched_denied_requests_total')).toBe(1);
});

test("a site's room is kept from its handshake until it closes", async () => {
  const daemon = await startDaemon({ max_cells: 3 });
  const withRoom = (cells: number | string) => openSocket(`${daemon.siteUrl('s')}?cells=${cells}`);
  await expect(withRoom('many')).rejects.toThrow(/^400 cells is "many"/);
  const site = await withRoom(2);
  await site.ask({ items: [{ cell: 0, message: { configure: {} } }] });
  await expect(withRoom(2)).rejects.toThrow(/^503 .*room for 1 cells, not 2/);
  await daemon.open('a');
  await expect(daemon.open('b')).rejects.toThrow(/^503 .*max_cells \(3\)/);
  site.socket.close();
  await site.closed;
  await withRoom(2);
});

test('a site that gave no number cannot take the room that another has kept', async () => {
  const daemon = await startDaemon({ max_cells: 3 });
  const open = async (site, ...cells: number[]) =>
    (await site.ask({ items: cells.map((cell) => ({ cell, message: { configure: {} } })) }))
      .replies;
  const [opened, full] = [
    { configured: {} },
    { error: { code: 'ERROR_CODE_LIMIT_EXCEEDED', status: 503 } },
  ];
  const kept = await openSocket(`${daemon.siteUrl('kept')}?cells=2`);
  expect(await open(await daemon.openSite('other'), 0, 1)).toMatchObject([opened, full]);
  expect(await open(kept, 0, 1, 2)).toMatchObject([opened, opened, full]);
});

test('a stall of the thread, and every collection in it, is in the next scrape', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const daemon = await startDaemon();
  const majors = () => daemon.metric('nodejs_gc_duration_seconds_count', { kind: 'major' });
  const before = await majors();
  await new Promise((resolve) => setTimeout(resolve, 20));
  for (let times = 0; times < 3; times++) collect();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  expect(await daemon.metric('nodejs_eventloop_lag_max_seconds')).toBeGreaterThan(0.19);
  expect(await majors()).toBeGreaterThanOrEqual(before + 3);
});

test.each(['h2c', 'websocket'])(
  'an offer of %s sent behind an unanswered request costs only its own connection',
  async (protocol) => {
    const daemon = await startDaemon();
    const head = 'GET /metrics HTTP/1.1\r\nHost: localhost\r\n';
    const bare = connect(Number(new URL(daemon.url).port), '127.0.0.1').resume();
    bare.write(`${head}\r\n${head}Connection: Upgrade\r\nUpgrade: ${protocol}\r\n\r\n`);
    await new Promise((resolve) => bare.on('error', resolve).on('close', resolve));
    expect(await daemon.metric('pisched_cells')).toBe(0);
  },
);
