import { expect, test } from 'vitest';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { loadOf } from '../../src/sim/scenarios/scenario.js';
import { tempFile } from '../support/files.js';

const CLEAN = `version: 1
slot_seconds: 0.002
rates_bps: [0, 1e6, 2e6]
classes:
  - name: café
    arrivals_per_second: 5
    mean_size_bits: 100000
    sizes: exponential
    probabilities: [0.1, 0.4, 0.5]
`;

const read = async (content: string | Buffer, load?: number) => ({
  ...(await findScenario(tempFile(content)))(load),
  name: '',
});

test('a file gives its own load, and --load scales its arrivals', async () => {
  expect(loadOf(await read(CLEAN))).toBeCloseTo((5 * 100_000) / 2e6);
  expect((await read(CLEAN, 0.5)).classes[0].arrivalProbability).toBeCloseTo(0.02);
});

test.each([
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  [
    'other letter case',
    CLEAN.replace('slot_seconds', 'Slot-Seconds')
      .replace('mean_size_bits', 'meanSizeBits')
      .replace('exponential', 'Exponential'),
  ],
  ['quoted numbers and an empty key', `${CLEAN.replace('0.002', '"0.002"')}bands:\n`],
  ['no-break spaces', CLEAN.replaceAll('  ', '\u00a0\u00a0')],
  [
    'probabilities keyed by condition',
    CLEAN.replace('[0.1, 0.4, 0.5]', '{ 2: 0.5, 0: 0.1, 1: 0.4 }'),
  ],
  [
    'JSON indented with tabs',
    JSON.stringify(
      {
        slot_seconds: 0.002,
        rates_bps: [0, 1e6, 2e6],
        classes: [
          {
            name: 'café',
            arrival_probability: 0.01,
            mean_size_bits: 1e5,
            sizes: 'exponential',
            probabilities: [0.1, 0.4, 0.5],
          },
        ],
      },
      null,
      '\t',
    ),
  ],
])('%s reads like the clean file', async (_, content) => {
  expect(await read(content)).toEqual(await read(CLEAN));
});

const withChannel = (channel: string) =>
  CLEAN.replace(/probabilities.*/, `channel: { ${channel} }`);

test.each([
  [CLEAN.replace('slot_seconds', 'slot_secs'), 'unknown key "slot_secs"'],
  [
    CLEAN.replace('0.002', '0,002'),
    'slot_seconds: expected number, received string (it is "0,002"; write numbers with a point',
  ],
  [CLEAN.replace('    mean_size_bits: 100000\n', ''), 'classes[0].mean_size_bits: is missing'],
  [CLEAN.replace('100000', '-1'), 'classes[0].mean_size_bits is -1'],
  [CLEAN.replace('0.4', '0.3'), 'classes[0].probabilities sum to 0.9'],
  [
    CLEAN.replace('[0.1, 0.4, 0.5]', '[0.5, 0.5]'),
    'classes[0].probabilities has 2 values, but needs 3',
  ],
  [CLEAN.replace('[0.1, 0.4, 0.5]', '{ 3: 1 }'), '"3" is no condition of the table (0 to 2)'],
  [CLEAN.replace('[0.1, 0.4, 0.5]', '[1, 0, 0]'), 'never has a rate above 0'],
  [CLEAN.replace('[0, 1e6, 2e6]', '[0, 1,500, 2e6]'), 'line 3: 1,500 could be one number or two'],
  [CLEAN.replace('second: 5', 'second: 900'), 'would need 1.80 arrivals a slot'],
  [CLEAN.replace('second: 5', 'second: 0'), 'none has arrivals_per_second'],
  [CLEAN.replace('100000', '10').replace('exponential', 'coin'), 'which is no probability'],
  [CLEAN.replace('version: 1', 'version: 2'), 'version: this release reads version 1 only'],
  [`${CLEAN}SLOT_SECONDS: 1\n`, 'the key "slot_seconds" is given twice'],
  [`${CLEAN}\tbands: 2\n`, 'line 10'],
  ['// mine\n{\n"classes": []\n}', 'line 1: a line cannot start with //'],
  [`${CLEAN}    attached: 1.5\n`, 'classes[0].attached'],
  [`${CLEAN.replace('exponential', 'coin')}    attached: 2\n`, 'coin'],
  [`${CLEAN}delay_slots: -1\n`, 'delay_slots'],
  ['a: &a [*a]', 'refers to itself'],
  [withChannel('model: rayleigh, mean_snr_db: 3'), 'classes[0].channel.doppler_hz: is missing'],
  [
    withChannel('model: markov, conditions: [1, 2], transitions: [[1, 0], [0.5, 0.4]]'),
    'channel.transitions[1] sum to 0.9',
  ],
  [
    withChannel('model: gilbert-elliott, good: 2, bad: 1, good_to_bad: 0, bad_to_good: 0'),
    'never reach each other',
  ],
])('a faulty file names its key: %#', async (content, message) => {
  await expect(read(content)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

test.each(['paper-1', 'paper-2', 'symmetric', 'phones'])(
  '%s has the load that it is asked for',
  async (name) => {
    expect(loadOf((await findScenario(name))(0.83))).toBeCloseTo(0.83, 12);
  },
);
