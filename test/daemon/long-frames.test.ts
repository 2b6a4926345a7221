import { expect, test } from 'vitest';
import { Cell } from '../../src/core/cell.js';
import { decodeReply, encodeRequest } from '../../src/wire/codec.js';
import { decisionFromWire } from '../../src/wire/convert.js';
import { lehmer } from '../support/cells.js';
import { startDaemon } from '../support/daemon.js';

const OPTIONS = { bands: 8, sharedMcs: true, rule: 'pi-fair' };

function largeReport() {
  const draw = lehmer(1);
  const users = Array.from({ length: 15_000 }, (_, user) => user);
  return {
    slot: 3,
    users,
    conditions: [],
    arrivals: users.map((user) => ({ user, className: `class ${user % 3}` })),
    bandConditions: Array.from({ length: 8 * users.length }, () => Math.floor(16 * draw())),
  };
}

const UNKNOWN_FIELD = [0x78, 1];

test.each([
  ['protobuf', (report) => encodeRequest({ report })],
  [
    'protobuf with an unknown field',
    (report) => Buffer.from([...encodeRequest({ report }), ...UNKNOWN_FIELD]),
  ],
  ['JSON', (report) => JSON.stringify({ report })],
])(
  'a large report in %s is decided as in process, while a neighbour is answered',
  async (_, encode) => {
    const daemon = await startDaemon({ user_metrics: 3 });
    const [large, neighbour] = [await daemon.open('large'), await daemon.open('neighbour')];
    await large.ask({ configure: OPTIONS });
    const report = largeReport();
    let answer;
    void large.exchange(encode(report)).then((reply) => (answer = reply));
    const next = large.ask({ report: { slot: 4 } });
    let meanwhile = 0;
    while (!answer) {
      await neighbour.ask({ report: {} });
      if (++meanwhile % 8 === 0) expect(await daemon.scrape()).not.toMatch(/ (NaN|[+-]Inf)$/m);
    }
    // In one piece, it would let in only those that came while its frame was on the way.
    expect(meanwhile).toBeGreaterThan(7);
    const [bytes, isBinary] = answer;
    const { decision } = isBinary ? decodeReply(bytes) : JSON.parse(String(bytes));
    expect(decisionFromWire(decision)).toEqual(new Cell(OPTIONS).step(report));
    expect((await next).decision.slot).toBe(4);
  },
);

test.each([
  [
    { report: { slot: 7, users: [], conditions: [], arrivals: Array(30_000).fill({}) } },
    'max_users',
    7,
  ],
  [
    { report: { slot: 7, users: [1], conditions: Array(30_000).fill(1) } },
    'conditions has length 30000',
    7,
  ],
  [{ configure: { classes: Array(30_000).fill({}) } }, 'max_classes', 0],
])('what another thread refuses is refused as usual (%#)', async (message, cause, slot) => {
  const cell = await (await startDaemon()).open();
  const [bytes] = await cell.exchange(encodeRequest(message));
  for (const { error } of [decodeReply(bytes), await cell.ask(message)]) {
    expect([error.message, error.slot]).toEqual([expect.stringContaining(cause), slot]);
  }
  expect((await cell.ask({ report: {} })).decision.grants).toEqual([]);
});
