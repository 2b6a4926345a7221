import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startDaemon } from '../support/daemon.js';

const REPORT = { report: { users: [1], conditions: [5] } };

test.each([
  [{ max_users: 1 }, { report: { users: [1, 2], conditions: [1, 1] } }, 'max_users (1)'],
  [
    { max_classes: 1 },
    { configure: { classes: [{ name: 'a' }, { name: 'b' }] } },
    'max_classes (1)',
  ],
  [{ max_bands: 2 }, { configure: { bands: 3 } }, 'max_bands (2)'],
  [{ max_conditions: 2 }, { configure: { ratesBps: [1, 2, 3] } }, 'max_conditions (2)'],
  [{ max_name_length: 2 }, { configure: { classes: [{ name: 'abc' }] } }, 'max_name_length (2)'],
])('%j is named in the refusal', async (settings, message, limit) => {
  const cell = await (await startDaemon(settings)).open();
  const { error } = await cell.ask(message);
  expect(error).toMatchObject({
    code: 'ERROR_CODE_LIMIT_EXCEEDED',
    message: expect.stringContaining(limit),
  });
  expect(await cell.ask(REPORT)).toHaveProperty('decision');
});

test('a frame over the limit closes its connection, with the reason', async () => {
  const cell = await (await startDaemon({ max_frame_bytes: 100 })).open();
  cell.socket.send(Buffer.alloc(101));
  expect(await cell.closed).toBe('1009 the frame is over the limit max_frame_bytes (100)');
});

test('cells, connections and cell names past their limits are refused', async () => {
  const few = await startDaemon({ max_cells: 1, max_name_length: 3 });
  await expect(few.open('long')).rejects.toThrow(/^400 .*max_name_length \(3\)/);
  await few.open('a');
  await expect(few.open('b')).rejects.toThrow(/^503 .*max_cells \(1\)/);
  const narrow = await startDaemon({ max_connections: 1 });
  await narrow.open('a');
  await expect(narrow.open('b')).rejects.toThrow(/^503 .*max_connections \(1\)/);
});

test('a peer that answers no ping is dropped, and its cell comes free', async () => {
  const daemon = await startDaemon({ ping_seconds: 0.25 });
  const [dead, quiet] = [await daemon.open('a', { autoPong: false }), await daemon.open('b')];
  expect(await dead.closed).toMatch(/^1006/);
  expect(await (await daemon.open('a')).ask(REPORT)).toHaveProperty('decision');
  expect(await quiet.ask(REPORT)).toHaveProperty('decision');
});

test('an idle cell, and a connection that never sends a request, are closed', async () => {
  const daemon = await startDaemon({ ping_seconds: 0.25, idle_seconds: 0.5 });
  const bare = connect(Number(new URL(daemon.url).port), '127.0.0.1').resume();
  onTestFinished(() => void bare.destroy());
  const bareClosed = once(bare, 'close');
  expect(await (await daemon.open()).closed).toContain('idle_seconds (0.5)');
  await bareClosed;
});

test('a client that never reads stops being read, and loses no reply', async () => {
  const daemon = await startDaemon({ ping_seconds: 60 });
  const [deaf, other] = [await daemon.open('deaf'), await daemon.open('other')];
  await deaf.ask({ configure: { bands: 275 } });
  deaf.socket.pause();
  // Each reply is over 20 kB, so these come to far more than the kernel's buffers hold.
  const sent = 3000;
  for (let slot = 0; slot < sent; slot++) deaf.socket.send(JSON.stringify(REPORT));
  let [before, now] = [-1, 0];
  while (now !== before) {
    await sleep(200);
    [before, now] = [now, await daemon.metric('pisched_slots_total', { cell: 'deaf' })];
  }
  expect(now).toBeLessThan(sent / 2);
  expect(await other.ask(REPORT)).toHaveProperty('decision');
  deaf.socket.resume();
  for (let slot = 0; slot < sent; slot++) await deaf.next();
});

test.each([
  ['reports', 'message', (socket) => socket.send('{"report":{}}')],
  ['pings', 'pong', (socket) => socket.ping()],
])('a flood of %s does not hold up another cell', async (_, answer, send) => {
  const daemon = await startDaemon();
  const [flood, other] = [await daemon.open('flood'), await daemon.open('other')];
  let answered = 0;
  flood.socket.on(answer, () => answered++);
  for (let count = 0; count < 10_000; count++) send(flood.socket);
  await once(flood.socket, answer);
  for (let slot = 0; slot < 3; slot++) await other.ask(REPORT);
  // Counted in messages, not in time: the connections take turns.
  expect(answered).toBeLessThan(3000);
});

test('a goodbye right behind many reports loses no reply', async () => {
  const { socket, closed } = await (await startDaemon()).open();
  let answered = 0;
  socket.on('message', () => answered++);
  for (let count = 0; count < 1000; count++) socket.send(JSON.stringify(REPORT));
  socket.close(1000);
  expect([await closed, answered]).toEqual([expect.stringMatching(/^1000/), 1000]);
});
