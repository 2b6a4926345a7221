import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import { finish } from '../../src/core/work.js';
import { decodeRequest, encodeRequest } from '../../src/wire/codec.js';
import { ReportReader, readArrivals } from '../../src/wire/plain-report.js';
import { damaged } from '../support/fuzz.js';

const ids = fc.array(fc.oneof(fc.nat(200), fc.nat(2 ** 32 - 1)));
const doubles = fc.array(fc.double());
const LISTS = {
  ...{
    departures: ids,
    users: fc.oneof(ids, fc.constantFrom([1, 300], [1, 301], [1])),
    busyBands: ids,
    blockedUsers: ids,
  },
  ...{ backlogBits: doubles, deliveredBits: doubles, costs: doubles },
  ...{ conditions: fc.array(fc.nat(127)), bandConditions: fc.array(fc.nat(127)) },
  arrivals: fc.array(fc.record({ user: fc.nat(), className: fc.string(), cost: fc.double() })),
};
const frames = fc
  .record({ slot: fc.nat(2 ** 32 - 1), ...LISTS })
  .map((report) => Buffer.from(encodeRequest({ report })));

const contents = (report) => [report.slot, ...Object.keys(LISTS).map((key) => [...report[key]])];

/** One for all frames, so that what it remembers of one is tried on the next. */
const reader = new ReportReader(DEFAULT_LIMITS);

/** In the middle of a buffer, as in a batch. */
function readPlain(frame: Uint8Array) {
  const bytes = Buffer.from([0xff, ...frame, 0x08, 0x01]);
  const report = reader.read(bytes, 1, 1 + frame.length);
  if (report) finish(readArrivals(report, bytes));
  return report;
}

test('it reads what an encoder writes, as the generated decoder does', () => {
  const property = fc.property(frames, (frame) => {
    expect(contents(readPlain(frame))).toEqual(contents(decodeRequest(frame).report));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('of damaged frames, it reads none otherwise than the generated decoder', () => {
  const outcome = (read: () => unknown) => {
    try {
      const report = read();
      return report && contents(report);
    } catch {
      return 'refused';
    }
  };
  const outcomes = fc.sample(damaged(frames), { seed: 1, numRuns: 4000 }).flatMap((frame) => {
    const plain = outcome(() => readPlain(frame));
    return plain ? [[plain, outcome(() => decodeRequest(frame).report)]] : [];
  });
  expect(outcomes.length).toBeGreaterThan(200);
  for (const [plain, general] of outcomes) expect(plain).toEqual(general);
});
