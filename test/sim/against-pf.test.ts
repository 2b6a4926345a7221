import { expect, test } from 'vitest';
import { judgeCells } from '../../bench/cells/judge.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { sweep } from '../../src/sim/sweep.js';
import { tempFile } from '../support/files.js';

const seeds = (count: number) => Array.from({ length: count }, (_, at) => 1 + at);

// `npm run bench:cells` runs more of them, and for longer.
test('in random cells, pi-fair is not clearly worse than pf', { timeout: 180_000 }, async () => {
  const verdicts = await judgeCells('pi-fair', seeds(16), 60);
  // The one known loss, which docs/results.md describes: three bulk downloads start in slow, deep fading.
  expect(verdicts.filter(({ faults }) => faults.length > 0)).toMatchObject([
    { seed: 9, ratio: expect.toSatisfy((ratio) => ratio < 1.5) },
  ]);
  const ratio = verdicts.reduce((product, each) => product * each.ratio, 1) ** (1 / 16);
  expect(ratio).toBeLessThan(0.85);
});

test('the same judge finds where pi is', async () => {
  const faults = (await judgeCells('pi', seeds(6), 10)).flatMap((each) => each.faults);
  expect(faults.join()).toMatch(/mean/);
  expect(faults.join()).toMatch(/packets/);
});

test.each([
  ['whole', undefined],
  ['by their windows', 1e6],
])(
  'near capacity for 400 s, piled-up downloads that show %s are not starved',
  async (_, window) => {
    const classes = Array.from({ length: 10 }, (_, at) => ({
      ...{ name: `phone ${at}`, attached: 1, arrivals_per_second: 2.3, mean_size_bits: 1e6 },
      window_bits: window,
      channel: { model: 'rayleigh', mean_snr_db: 6 + 2 * at, doppler_hz: 20 },
    }));
    const family = await findScenario(tempFile(JSON.stringify({ classes })));
    const runs = ['pi-fair', 'pf'].map((rule) => ({
      ...{ scenario: family(), slots: 400_000 },
      policy: { rule, seed: 1, knowledge: 'none' },
    }));
    const [fair, pf] = (await sweep(runs, () => undefined)).map(({ result }) => result);
    expect(fair.stable).toBe(true);
    expect(fair.burstSeconds.mean / pf.burstSeconds.mean).toBeLessThan(0.85);
  },
);
