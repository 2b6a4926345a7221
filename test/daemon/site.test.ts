import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  decodeReplies,
  decodeReply,
  encodeBatchItem,
  encodeRequest,
} from '../../src/wire/codec.js';
import { startDaemon } from '../support/daemon.js';
import { tempFolder } from '../support/process.js';
import { replayBytes } from '../support/recordings.js';

const report = (user: number, slot = 0) => ({ report: { slot, users: [user], conditions: [7] } });
const item = (cell: number, message: object = report(cell)) => ({ cell, message });
const batch = (...items) =>
  Buffer.concat(items.map(({ cell, message }) => encodeBatchItem(cell, message)));

/** Who was served, or the kind of the reply. */
const gist = (replies) =>
  replies.map((reply) =>
    reply.error
      ? reply.error.code
      : reply.configured
        ? 'configured'
        : reply.decision.grants[0].user,
  );

test('each item gets a reply, in order, from a cell that is like any other', async () => {
  const daemon = await startDaemon();
  const site = await daemon.openSite('a');
  const { replies } = await site.ask({
    items: [item(7, { configure: { rule: 'pf' } }), item(7), item(0), item(7, report(7, 1))],
  });
  expect(gist(replies)).toEqual(['configured', 7, 0, 7]);
  expect(replies[3].decision.slot).toBe(1);
  const [bytes, isBinary] = await site.exchange(batch(item(0), item(4_294_967_295)));
  expect([isBinary, gist(decodeReplies(bytes))]).toEqual([true, [0, 4_294_967_295]]);
  expect(await site.ask({})).toEqual({ replies: [] });

  expect(await daemon.metric('pisched_slots_total', { cell: 'a-7' })).toBe(2);
  expect(await daemon.metric('pisched_cell_info', { cell: 'a-7', rule: 'pf' })).toBe(1);
  expect(await daemon.metric('pisched_cells')).toBe(3);
  site.socket.close();
  await expect.poll(() => daemon.metric('pisched_cells')).toBe(0);
  expect(await daemon.metric('pisched_slots_total', { cell: 'a-0' })).toBe(2);
});

test("an item's error leaves the others alone, in JSON and in protobuf", async () => {
  const daemon = await startDaemon();
  const site = await daemon.openSite();
  const invalid = { report: { slot: 9, users: [1], conditions: [99] } };
  const { replies } = await site.ask({
    items: [
      item(1),
      item(2, invalid),
      item(2, { nonsense: 1 }),
      { cell: -1 },
      5,
      { cell: 3 },
      item(2),
    ],
  });
  const malformed = Array(4).fill('ERROR_CODE_MALFORMED');
  expect(gist(replies)).toEqual([1, 'ERROR_CODE_INVALID_REPORT', ...malformed, 2]);
  expect(replies[1].error.slot).toBe(9);
  expect(
    await daemon.metric('pisched_rejected_messages_total', { cell: 's-2', reason: 'malformed' }),
  ).toBe(1);

  const brokenMessage = [0x0a, 5, 0x08, 1, 0x12, 1, 0xff];
  const brokenItem = [0x0a, 2, 0x12, 9];
  for (const broken of [brokenMessage, brokenItem]) {
    const [bytes] = await site.exchange(
      Buffer.from([...batch(item(1)), ...broken, ...batch(item(2))]),
    );
    expect(gist(decodeReplies(bytes))).toEqual([1, 1, 2]);
    expect(decodeReplies(bytes)[1].error).toBeTruthy();
  }
});

test('a frame that is no batch gets one error, and none of it is applied', async () => {
  const daemon = await startDaemon();
  const site = await daemon.openSite();
  const [bytes] = await site.exchange(batch(item(1), item(2)).subarray(0, -1));
  expect(decodeReplies(bytes).map(({ error }) => error.message)).toEqual([
    expect.stringContaining('not a protobuf Batch'),
  ]);
  for (const text of ['{"items":[', '[]', '{"items":3}', JSON.stringify(report(1))]) {
    expect(gist((await site.ask(text)).replies)).toEqual(['ERROR_CODE_MALFORMED']);
  }
  expect(await daemon.metric('pisched_cells')).toBe(0);
});

test('unknown fields and another order of fields are still a batch', async () => {
  const site = await (await startDaemon()).openSite();
  const message = encodeRequest(report(5));
  const fields = [0x12, message.length, ...message, 0x78, 1, 0x08, 5];
  const [bytes] = await site.exchange(Buffer.from([0x78, 1, 0x0a, fields.length, ...fields]));
  expect(gist(decodeReplies(bytes))).toEqual([5]);
});

test('a name that is in use is refused, whichever way it came first', async () => {
  const daemon = await startDaemon();
  const [lone, site] = [await daemon.open('a-1'), await daemon.openSite('a')];
  const { replies } = await site.ask({ items: [item(1, report(1, 4)), item(2)] });
  expect(gist(replies)).toEqual(['ERROR_CODE_CELL_UNAVAILABLE', 2]);
  expect(replies[0].error).toMatchObject({
    slot: 4,
    message: expect.stringContaining('"a-1" is in use'),
  });
  await expect(daemon.open('a-2')).rejects.toThrow('409');
  const second = await daemon.openSite('a');
  expect(gist((await second.ask({ items: [item(2), item(3)] })).replies)).toEqual([
    'ERROR_CODE_CELL_UNAVAILABLE',
    3,
  ]);

  lone.socket.close();
  await lone.closed;
  expect(gist((await site.ask({ items: [item(1)] })).replies)).toEqual([1]);
  expect(await daemon.metric('pisched_denied_requests_total', { reason: 'cell_in_use' })).toBe(3);
});

test('the token and the limits hold for a site and its cells', async () => {
  const daemon = await startDaemon({
    token: 'abc',
    max_cells: 2,
    max_name_length: 4,
    max_users: 1,
  });
  const headers = { authorization: 'Bearer abc' };
  await expect(daemon.openSite('ab')).rejects.toThrow('401');
  await expect(daemon.openSite('abc', { headers })).rejects.toThrow('max_name_length');
  const site = await daemon.openSite('ab', { headers });
  const { replies } = await site.ask({
    items: [item(10), item(1), item(2), item(3), item(1, report(2))],
  });
  expect(replies.map(({ error }) => /max_\w+/.exec(error?.message)?.[0])).toEqual([
    'max_name_length',
    undefined,
    undefined,
    'max_cells',
    'max_users',
  ]);
});

test('a full site that leaves makes room at once', async () => {
  const daemon = await startDaemon();
  const items = Array.from({ length: 256 }, (_, cell) => item(cell));
  for (const name of ['a', 'a', 'b']) {
    const site = await daemon.openSite(name);
    expect(gist((await site.ask({ items })).replies)).toEqual([...items.keys()]);
    site.socket.close();
    await site.closed;
  }
});

test('an idle cell of a busy site closes, and does not come back with the wrong rule', async () => {
  const daemon = await startDaemon({ ping_seconds: 0.2, idle_seconds: 0.6 });
  const site = await daemon.openSite();
  const configure = item(1, { configure: { rule: 'pf' } });
  await site.ask({ items: [configure, item(1)] });
  const busy = setInterval(() => void site.ask({ items: [item(2)] }), 20);
  await expect.poll(() => daemon.logs.join(), { timeout: 10_000 }).toMatch(/"s-1".*cell closed/);
  clearInterval(busy);
  const { replies } = await site.ask({ items: [item(1), configure, item(1)] });
  expect(gist(replies)).toEqual(['ERROR_CODE_CELL_UNAVAILABLE', 'configured', 1]);
});

test.each([true, false])(
  'a long batch is answered whole (binary: %s), even if the client leaves',
  async (binary) => {
    const site = await (await startDaemon()).openSite();
    const items = Array.from({ length: 6000 }, (_, slot) => item(slot % 3, report(1, slot)));
    const answer = site.exchange(binary ? batch(...items) : JSON.stringify({ items }));
    site.socket.close();
    const [bytes] = await answer;
    const replies = binary ? decodeReplies(bytes) : JSON.parse(String(bytes)).replies;
    expect(replies.map(({ decision }) => decision.slot)).toEqual([...items.keys()]);
  },
);

test("a site's cells decide as lone ones do, and their recordings replay", async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const [site, lone] = [await daemon.openSite(), await daemon.open()];
  for (let slot = 0; slot < 50; slot++) {
    const message = {
      report: { slot, users: [1, 2, 3], conditions: [slot % 16, 7, (3 * slot) % 16] },
    };
    const [bytes] = await site.exchange(batch(item(1), item(2, message)));
    expect(decodeReplies(bytes)[1]).toEqual(
      decodeReply((await lone.exchange(encodeRequest(message)))[0]),
    );
  }
  await daemon.stop();
  const file = readdirSync(record).find((name) => name.startsWith('s-2-'));
  expect(await replayBytes(readFileSync(join(record, file)))).toMatchObject({
    slots: 50,
    differingSlots: 0,
  });
});
