import { join } from 'node:path';
import protobuf from 'protobufjs';
import { describe, expect, test } from 'vitest';
import { PAPER_CELL } from '../support/cells.js';
import { startDaemon } from '../support/daemon.js';
import { ROOT } from '../support/process.js';

// Read from the .proto, as an outside client would, and not taken from the generated code.
const proto = protobuf.loadSync(join(ROOT, 'proto/pisched/v1/scheduler.proto'));
const encode = (message: object) => proto.lookupType('ClientMessage').encode(message).finish();
const ServerMessage = proto.lookupType('ServerMessage');
const decode = ([bytes]: [Buffer, boolean]) =>
  ServerMessage.toObject(ServerMessage.decode(bytes), { enums: String });

const REPORT = { report: { slot: 7, users: [1], conditions: [10] } };
const DECISION = {
  decision: {
    slot: 7,
    grants: [{ user: 1, condition: 10, rateBps: 27_305_000, index: 'Infinity' }],
  },
};

test('the smallest client needs no configuration, and gets JSON for JSON and protobuf for protobuf', async () => {
  const cell = await (await startDaemon()).open();
  expect(await cell.ask(REPORT)).toEqual(DECISION);
  const reply = await cell.exchange(encode(REPORT));
  expect(reply[1]).toBe(true);
  expect(decode(reply).decision.grants).toEqual([
    { user: 1, condition: 10, rateBps: 27_305_000, index: Infinity },
  ]);
});

test('JSON takes either spelling of a field, and writes zeros and empty lists out', async () => {
  const cell = await (await startDaemon()).open();
  expect(await cell.ask({ report: { users: [0], conditions: [3], backlog_bits: [0] } })).toEqual({
    decision: { slot: 0, grants: [] },
  });
  const { decision } = await cell.ask({
    report: { slot: '4294967295', users: [0], conditions: [3], backlogBits: ['1e3'] },
  });
  expect(decision).toMatchObject({ slot: 4_294_967_295, grants: [{ user: 0 }] });
});

test('grants carry the PI index of a class whose q is given', async () => {
  const cell = await (await startDaemon()).open();
  const { configured } = await cell.ask({ configure: PAPER_CELL });
  expect(configured.effective).toMatchObject({
    rule: 'pi',
    slotSeconds: 0.00167,
    staleSeconds: 1,
    bands: 1,
  });
  const arrivals = [{ user: 1, className: 'one' }];
  const { decision } = await cell.ask({ report: { arrivals, users: [1], conditions: [6] } });
  expect(decision.grants[0].index).toBeCloseTo(2.083333, 6);
});

test("whittle's zeros and its warning cross the wire", async () => {
  const cell = await (await startDaemon()).open();
  const classes = [
    { name: 'a', gamma: 0 },
    { name: 'b', gammaFrom: '1/best-mu' },
  ];
  const { configured } = await cell.ask({ configure: { rule: 'whittle', beta: 0.9999, classes } });
  expect(configured.effective.classes).toMatchObject(classes);
  expect(configured.warnings).toEqual([expect.stringContaining('class "a"')]);
  expect((await cell.ask({ configure: { beta: 0 } })).configured.effective.beta).toBe(0);
});

test('a cell with bands names the band of each grant', async () => {
  const cell = await (await startDaemon()).open();
  await cell.ask({ configure: { bands: 2 } });
  const { decision } = await cell.ask({ report: { users: [1, 2], bandConditions: [9, 0, 0, 9] } });
  expect(decision.grants).toMatchObject([
    { user: 1, band: 0 },
    { user: 2, band: 1 },
  ]);
});

test('messages sent without waiting each get one reply, in order', async () => {
  const cell = await (await startDaemon()).open();
  for (let slot = 1; slot <= 500; slot++) {
    cell.socket.send(encode({ report: { slot, users: [1], conditions: [slot % 7 ? 5 : 99] } }));
  }
  for (let slot = 1; slot <= 500; slot++) {
    expect(decode(await cell.next())[slot % 7 ? 'decision' : 'error'].slot).toBe(slot);
  }
});

describe('a bad message gets an error, and this cell and the next carry on', () => {
  test.each([
    [Buffer.from('not protobuf at all'), 'MALFORMED', 'not a protobuf ClientMessage'],
    [Buffer.alloc(0), 'MALFORMED', 'has no body'],
    ['{"report": ', 'MALFORMED', 'proto3 JSON'],
    ['[]', 'MALFORMED', 'expected object'],
    ['{"report":{"user":[1]}}', 'MALFORMED', '"user"'],
    ['{"report":{"users":[-1],"conditions":[1]}}', 'MALFORMED', 'users'],
    ['{"report":{"users":[1],"conditions":[1.5]}}', 'MALFORMED', '1.5'],
    [
      '{"report":{"arrivals":[{"user":2,"cost":"NaN"}]}}',
      'INVALID_REPORT',
      'arrivals[0].cost is NaN',
    ],
    [
      encode({ report: { departures: [1], users: [2], conditions: [16] } }),
      'INVALID_REPORT',
      'conditions[0] is 16',
    ],
    ['{"configure":{}}', 'INVALID_CONFIGURE', 'after a report'],
  ])('%#', async (frame, code, message) => {
    const daemon = await startDaemon();
    const [cell, other] = [await daemon.open('a'), await daemon.open('b')];
    await cell.ask(REPORT);
    const reply = await cell.exchange(frame);
    const { error } = reply[1] ? decode(reply) : JSON.parse(String(reply[0]));
    expect(error).toMatchObject({
      code: `ERROR_CODE_${code}`,
      message: expect.stringContaining(message),
    });
    expect(await cell.ask({ report: { slot: 7 } })).toEqual(DECISION);
    expect(await other.ask(REPORT)).toEqual(DECISION);
    expect(
      await daemon.metric('pisched_rejected_messages_total', {
        cell: 'a',
        reason: code.toLowerCase(),
      }),
    ).toBe(1);
  });
});

test('a refused configuration leaves the one before it', async () => {
  const cell = await (await startDaemon()).open();
  await cell.ask({ configure: { ratesBps: [5, 6] } });
  const { error } = await cell.ask({
    configure: { ratesBps: [1, 2], classes: [{ probabilities: [0.2, 0.2] }] },
  });
  expect(error.message).toContain('classes[0].probabilities sum to 0.4');
  expect(
    (await cell.ask({ report: { users: [1], conditions: [1] } })).decision.grants[0].rateBps,
  ).toBe(6);
});

test('a cell takes one connection, and the next one finds it empty', async () => {
  const daemon = await startDaemon();
  const first = await daemon.open();
  await first.ask(REPORT);
  await expect(daemon.open()).rejects.toThrow('409 cell "a" is in use');
  expect(await first.ask(REPORT)).toEqual(DECISION);
  first.socket.close();
  await first.closed;
  expect((await (await daemon.open()).ask({ report: {} })).decision.grants).toEqual([]);
});

test('a frame that breaks the WebSocket protocol ends only its own connection', async () => {
  const daemon = await startDaemon();
  const [cell, other] = [await daemon.open('a'), await daemon.open('b')];
  cell.socket.send(Buffer.from([0xff]), { binary: false });
  expect(await cell.closed).toMatch(/^1007/);
  expect(await other.ask(REPORT)).toEqual(DECISION);
});
