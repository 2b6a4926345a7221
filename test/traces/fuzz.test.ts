import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../src/core/input-error.js';
import { FORMATS } from '../../src/traces/layouts/index.js';
import type { TraceOptions } from '../../src/traces/options.js';
import { readTraces } from '../../src/traces/read.js';
import { SlottedChannel } from '../../src/traces/timeline/slotted-channel.js';
import type { TraceUser } from '../../src/traces/trace.js';
import { SAMPLES } from './samples.js';
import { fileOf } from './support.js';

const RUNS = Number(process.env.PISCHED_FUZZ_RUNS ?? 800);
const HANG_MILLIS = 10_000;

const WORDS = [
  ...'\n\r\t ,;|"#%{}[]:-.0\0\x1b\xff\\',
  ...['1e308', '-1e308', '1e-320', '99999999999', '1,234', 'NaN', 'null', '__proto__', '15.49'],
  ...['time', 'date', 'cqi', 'sinr', 'rate_bps', 'ue1', 'rnti', 'slot', 'ms', '"ue_list":'],
  ...[
    'cc',
    'DL',
    'UL',
    'brate',
    '[idle]',
    '\x1b[32m',
    'Frame.Slot 9.0',
    'vector',
    "{'cqi':",
    'EST',
  ],
  ...['01/02/2024 10:00', '45355.5', '23:59:59', '9999-12-31', '\n\n', '0'.repeat(400)],
];

const edit = fc.record({
  at: fc.nat(),
  remove: fc.oneof(fc.nat(3), fc.nat(60)),
  insert: fc.oneof(fc.constantFrom(...WORDS), fc.constant(''), fc.string({ maxLength: 4 })),
  /** Replaces a whole word or number, which keeps more of the file readable. */
  whole: fc.boolean(),
});

const content = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { maxLength: 5 }), fc.nat(19), fc.nat())
  .map(([sample, edits, packing, cut]) => {
    const text = edits.reduce((before, { at, remove, insert, whole }) => {
      const words = before.split(whole ? /([\w.]+)/ : '');
      const index = at % Math.max(words.length, 1);
      return words.toSpliced(whole ? index | 1 : index, whole ? 1 : remove, insert).join('');
    }, sample.text);
    const bytes = Buffer.from(text, packing === 0 ? 'utf16le' : 'latin1');
    const packed = packing === 1 ? gzipSync(bytes) : bytes;
    return packing < 3 && cut % 2 === 0 ? packed.subarray(0, cut % (packed.length + 1)) : packed;
  });

const flags = fc
  .subarray<TraceOptions>(
    [
      ...FORMATS.map((format) => ({ format })),
      ...[{ period: 1e-6 }, { period: 86_400 }, { maxGap: 1e-6 }, { timeUnit: 'ns' }],
      ...[{ timeColumn: '2' }, { userColumn: '1,2' }, { cqiColumn: '1,2' }, { sinrColumn: '1' }],
      ...[{ rateColumn: '2', rateUnit: 'gbps' }, { delimiter: 'none' }, { where: '1=0' }],
      ...[{ userColumn: 'none' }, { missing: '0,9' }, { rateTable: 'nr-low-se' }],
    ],
    { maxLength: 2 },
  )
  .chain((some) =>
    fc.boolean().map((skipBad): TraceOptions => Object.assign({ skipBad }, ...some)),
  );

function expectSound(user: TraceUser): void {
  expect(user.id).not.toMatch(/\p{Cc}/u);
  expect(user.meanCqi >= 0 && user.meanCqi < 15.5).toBe(true);
  expect([user.mean, user.seconds, user.startSeconds].every(Number.isFinite)).toBe(true);
  const channel = new SlottedChannel(user, 0.001, 'skip');
  expect(channel.probabilities().reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
  expect(channel.cursor(12_345).next(new Uint8Array(user.bands))).toBe(true);
}

it(
  'ends every damaged file in a sound trace or an InputError',
  async () => {
    const path = fileOf('');
    const property = fc.asyncProperty(content, flags, async (bytes, options) => {
      writeFileSync(path, bytes);
      try {
        (await readTraces([path], options)).users.forEach(expectSound);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^\P{Cc}+$/u);
        expect(error.message).toContain(path);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: RUNS, timeout: HANG_MILLIS });
  },
  60_000 + RUNS * 20,
);
