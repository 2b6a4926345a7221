import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeReplies,
  decodeReply,
  encodeBatchItem,
  encodeRequest,
} from '../../src/wire/codec.js';
import { startDaemon } from '../support/daemon.js';
import { FUZZ_RUNS, damaged, reports } from '../support/fuzz.js';

const number = fc.oneof(fc.double(), fc.nat(20), fc.constantFrom(0.5, 1e-30, 1e30));
const configures = fc.record(
  {
    rule: fc.constantFrom(
      'pi',
      'pi-fair',
      'pi-size',
      'whittle',
      'cmu',
      'rb',
      'pb',
      'sb',
      'na',
      'pf',
      'rr',
      '',
    ),
    slotSeconds: number,
    kappa: fc.oneof(fc.constant(0), number),
    memorySeconds: number,
    expirySeconds: number,
    maxWaitSeconds: number,
    pfWindowSlots: number,
    sharedMcs: fc.boolean(),
    burstGapSeconds: number,
    ratesBps: fc.array(number, { minLength: 16, maxLength: 16 }),
    classes: fc.array(
      fc.record(
        { name: fc.constantFrom('a', 'b'), cost: number, meanSizeBits: number },
        { requiredKeys: [] },
      ),
      { maxLength: 2 },
    ),
  },
  { requiredKeys: ['rule'] },
);

const ENCODINGS = {
  binary: (message) => Buffer.from(encodeRequest(message)),
  json: (message) => Buffer.from(JSON.stringify(message)),
};

const FRAMES_PER_CELL = 50;

test.each(['binary', 'json'])(
  'any %s frame gets one reply, and a refused one changes nothing',
  { timeout: 60_000 + 5 * FUZZ_RUNS },
  async (encoding) => {
    const daemon = await startDaemon({ max_cells: 8 });
    const encode = ENCODINGS[encoding];
    const valid = reports.map((report) => encode({ report }));
    const frames = fc.oneof(
      valid,
      damaged(valid),
      damaged(configures.map((configure) => encode({ configure }))),
      fc.uint8Array(),
    );
    const seen = { decision: 0, error: 0, configured: 0 };

    for (let seed = 0; seed < FUZZ_RUNS / FRAMES_PER_CELL; seed++) {
      // The control cell gets only the frames that the fuzzed one accepts.
      const [fuzzed, control] = [
        await daemon.open(`fuzzed-${seed}`),
        await daemon.open(`control-${seed}`),
      ];
      const first = fc
        .sample(configures, { seed, numRuns: 1 })
        .map((configure) => encode({ configure }));
      for (const bytes of [...first, ...fc.sample(frames, { seed, numRuns: FRAMES_PER_CELL })]) {
        // Latin-1 keeps damaged text valid as UTF-8, which the WebSocket layer insists on.
        const frame = encoding === 'json' ? Buffer.from(bytes).toString('latin1') : bytes;
        const [answer] = await Promise.race([
          fuzzed.exchange(frame),
          fuzzed.closed.then((why) => expect.fail(why)),
        ]);
        const reply = encoding === 'json' ? JSON.parse(String(answer)) : decodeReply(answer);
        seen[Object.keys(seen).find((body) => reply[body])]++;
        if (reply.error) continue;
        expect((await control.exchange(frame))[0].equals(answer)).toBe(true);
        for (const { index } of reply.decision?.grants ?? []) expect(Number(index)).not.toBeNaN();
      }
      if (seed % 10 === 0) expect(await daemon.scrape()).not.toMatch(/ (Nan|null|[+-]?Inf)$/im);
      for (const { socket } of [fuzzed, control]) socket.close();
    }
    expect(Math.min(seen.decision, seen.error)).toBeGreaterThan(FUZZ_RUNS / 10);
  },
);

const BATCH_ENCODINGS = {
  binary: (items) =>
    Buffer.concat(items.map(({ cell, message }) => encodeBatchItem(cell, message))),
  json: (items) => Buffer.from(JSON.stringify({ items })),
};

test.each(['binary', 'json'])(
  'any %s batch gets one reply, and one that is refused whole changes nothing',
  { timeout: 60_000 + 5 * FUZZ_RUNS },
  async (encoding) => {
    const daemon = await startDaemon();
    const message = fc.oneof(
      { weight: 5, arbitrary: fc.record({ report: reports }) },
      { weight: 1, arbitrary: fc.record({ configure: configures }) },
    );
    const items = fc.array(fc.record({ cell: fc.nat(3), message }), { maxLength: 3 });
    const whole = items.map((each) => ({
      bytes: BATCH_ENCODINGS[encoding](each),
      count: each.length,
    }));
    const broken = fc.oneof(damaged(whole.map(({ bytes }) => bytes)), fc.uint8Array());
    const frames = fc.oneof(
      whole,
      broken.map((bytes) => ({ bytes, count: undefined })),
    );
    const seen = { decisions: 0, refusedWhole: 0 };

    for (let seed = 0; seed < FUZZ_RUNS / FRAMES_PER_CELL; seed++) {
      // The control site gets only the frames of which something was accepted.
      const [fuzzed, control] = [
        await daemon.openSite(`f${seed}`),
        await daemon.openSite(`c${seed}`),
      ];
      for (const { bytes, count } of fc.sample(frames, { seed, numRuns: FRAMES_PER_CELL })) {
        const frame = encoding === 'json' ? Buffer.from(bytes).toString('latin1') : bytes;
        const [answer] = await Promise.race([
          fuzzed.exchange(frame),
          fuzzed.closed.then((why) => expect.fail(why)),
        ]);
        const replies =
          encoding === 'json' ? JSON.parse(String(answer)).replies : decodeReplies(answer);
        expect(replies).toHaveLength(count ?? replies.length);
        seen.decisions += replies.filter((reply) => reply.decision).length;
        if (replies.every((reply) => reply.error)) seen.refusedWhole++;
        else expect((await control.exchange(frame))[0].equals(answer)).toBe(true);
      }
      if (seed % 10 === 0) expect(await daemon.scrape()).not.toMatch(/ (Nan|null|[+-]?Inf)$/im);
      for (const { socket } of [fuzzed, control]) socket.close();
    }
    expect(Math.min(seen.decisions, seen.refusedWhole)).toBeGreaterThan(FUZZ_RUNS / 10);
  },
);
