import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { namedRatesBps } from '../../src/core/config/rate-tables.js';
import { simulate } from '../../src/index.js';
import { type ChannelSpec, channelModelOf } from '../../src/sim/channels/create.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { Download, drawSize } from '../../src/sim/world/download.js';
import { createOfflineCell, createWorld } from '../../src/sim/run-setup.js';
import { batchHalfWidth95, halfWidth95 } from '../../src/core/statistics.js';
import { lehmer } from '../support/cells.js';
import { tempFile } from '../support/files.js';

const average = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

function correlation(values: number[], lag: number) {
  const centre = average(values);
  const product = (by: number) =>
    average(values.slice(by).map((value, at) => (value - centre) * (values[at] - centre)));
  return product(lag) / product(0);
}

function sample(spec: ChannelSpec, ratesBps = namedRatesBps('lte', 1e7)) {
  const model = channelModelOf(spec, { ratesBps, bands: 1, slotSeconds: 0.001 });
  const [channel, out] = [model.open(new Random(1)), new Uint8Array(1)];
  return { model, values: Array.from({ length: 200_000 }, () => (channel.next(out), out[0])) };
}

describe('channels', () => {
  test('a two-state chain has share b / (a + b) and correlation 1 - a - b', () => {
    const { model, values } = sample({
      model: 'markov',
      conditions: [12, 3],
      transitions: [
        [0.95, 0.05],
        [0.15, 0.85],
      ],
    });
    expect(model.probabilities[12]).toBeCloseTo(0.75, 9);
    expect(average(values.map((cqi) => +(cqi === 12)))).toBeCloseTo(0.75, 1.7);
    expect(correlation(values, 1)).toBeCloseTo(0.8, 2);
  });

  const rayleigh = { model: 'rayleigh', meanSnrDb: 10, dopplerHz: 40, bandwidthHz: 1e7 } as const;

  test('Rayleigh power is exponential', () => {
    const { model, values } = sample(rayleigh);
    // CQI 7 starts at 9.95 dB.
    const atLeast7 = Math.exp(-(10 ** -0.005));
    expect(model.probabilities.slice(7).reduce((sum, share) => sum + share)).toBeCloseTo(
      atLeast7,
      2,
    );
    model.probabilities.forEach((share, cqi) =>
      expect(average(values.map((each) => +(each === cqi)))).toBeCloseTo(share, 1.6),
    );
  });

  test("Rayleigh power has Clarke's correlation, the square of J0(2 pi fd t)", () => {
    // A table whose conditions are even steps of linear SNR.
    const ratesBps = Array.from(
      { length: 200 },
      (_, step) => 1e7 * Math.log2(1 + (0.4 * step) / 5.5294),
    );
    const { values } = sample({ ...rayleigh, dopplerHz: 1000 / (8 * Math.PI) }, ratesBps);
    // J0(1) is 0.7652, and J0(2.5) is -0.0484.
    expect(correlation(values, 4)).toBeCloseTo(0.7652 ** 2, 1);
    expect(correlation(values, 10)).toBeCloseTo(0, 1);
  });
});

describe('sizes', () => {
  const flows = (sizes: string, paretoShape?: number) => {
    const random = new Random(1);
    const userClass = { sizes, meanSizeBits: 1000, paretoShape, lognormalSigma: 1 };
    return Array.from(
      { length: 40_000 },
      () => new Download(drawSize(userClass, random), 0, userClass),
    );
  };

  test.each([
    ['exponential', Math.exp(-2)],
    // The least size is 2000 / 3.
    ['pareto', 1 / 27],
    // ln 2 lies 1.193 sigmas above the mean of the logarithm, which is -1/2.
    ['lognormal', 0.1164],
    ['fixed', 0],
  ])('%s has the mean, and the right share above twice that', (sizes, share) => {
    const bits = flows(sizes, 3).map(({ bitsLeft }) => bitsLeft);
    expect(average(bits) / 1000).toBeCloseTo(1, 1.5);
    expect(average(bits.map((each) => +(each > 2000)))).toBeCloseTo(share, 2);
  });

  test('the coin ends a flow with probability mu, each time', () => {
    const ended = flows('coin').map(
      (flow) => (flow.serve(300), flow.serve(300), +(flow.bitsLeft <= 0)),
    );
    expect(average(ended)).toBeCloseTo(1 - 0.7 ** 2, 2);
  });
});

test('every rule meets the same arrivals, sizes and channels', async () => {
  const scenario = (await findScenario('paper-1', { sizes: 'exponential' }))(0.8);
  const observe = async (rule: string) => {
    const [arrivals, conditions] = [[], new Map()];
    const cell = createOfflineCell(scenario, { rule });
    const step = (report) => {
      arrivals.push(...report.arrivals.map((arrival) => ({ ...arrival, slot: report.slot })));
      report.users.forEach((user, at) =>
        conditions.set(`${report.slot} ${user}`, report.conditions[at]),
      );
      return cell.step(report);
    };
    await runClosedLoop(createWorld(scenario, { seed: 9 }), { step }, { slots: 10_000 });
    return { arrivals, conditions };
  };
  const [pi, rr] = [await observe('pi'), await observe('rr')];
  expect(rr.arrivals).toEqual(pi.arrivals);
  const shared = [...pi.conditions.keys()].filter((key) => rr.conditions.has(key));
  expect(shared.length).toBeGreaterThan(10_000);
  expect(shared.filter((key) => pi.conditions.get(key) !== rr.conditions.get(key))).toEqual([]);
});

test('the figures of a small run agree with a count by hand', async () => {
  const scenario = tempFile(`
slot_seconds: 1
rates_bps: [10]
classes:
  - { name: short, jobs: 1, mean_size_bits: 15, sizes: fixed, probabilities: [1] }
  - { name: long, jobs: 1, mean_size_bits: 60, sizes: fixed, probabilities: [1] }`);
  // The short job ends after 2 slots, and the long one after 8. Both get 7.5 bit/s.
  expect(await simulate({ scenario, rule: 'cmu' })).toMatchObject({
    slots: 8,
    meanUsers: 10 / 8,
    completed: 2,
    flowSeconds: { mean: 5, p50: 2, p95: 8, p99: 8 },
    throughputBps: 75 / 8,
    fairness: 1,
    holdingCost: { mean: 10, rounds: 1 },
  });
});

test.each([{ load: NaN }, { slots: 0 }, { knowledge: 'all' }, { sizes: 'huge' }])(
  'simulate refuses %j',
  async (fault) => {
    await expect(simulate({ scenario: 'paper-1', ...fault })).rejects.toThrow(
      Object.keys(fault)[0],
    );
  },
);

test('a load of 1 is never called stable, however short the run', async () => {
  expect((await simulate({ scenario: 'paper-1', load: 1, slots: 1000 })).stable).toBe(false);
});

test('with CQI every 20 slots, learning still matches known q', async () => {
  const scenario = tempFile(`
report_every_slots: 20
classes:
  - { name: near, arrivals_per_second: 8, mean_size_bits: 1e6, sizes: exponential, channel: { model: gilbert-elliott, good: 14, bad: 8, good_to_bad: 0.005, bad_to_good: 0.005 } }
  - { name: far, arrivals_per_second: 6, mean_size_bits: 1e6, sizes: exponential, channel: { model: gilbert-elliott, good: 7, bad: 3, good_to_bad: 0.005, bad_to_good: 0.005 } }`);
  const run = async (knowledge) =>
    (await simulate({ scenario, knowledge, slots: 500_000 })).meanUsers;
  expect((await run('classes')) / (await run('known'))).toBeCloseTo(1, 1);
});

describe('intervals', () => {
  test("use Student's t", () => {
    expect(halfWidth95([1, 2, 3])).toBeCloseTo(4.303 / Math.sqrt(3), 3);
    expect(halfWidth95(Array.from({ length: 16 }, (_, at) => (at % 2 ? 1 : -1)))).toBeCloseTo(
      2.131 / Math.sqrt(15),
      3,
    );
    expect(halfWidth95([1])).toBeNull();
  });

  test('cover the mean of a correlated series about 95 times in 100', () => {
    const uniform = lehmer(1);
    const covered = Array.from({ length: 400 }, () => {
      let value = 0;
      const series = Array.from({ length: 640 }, () => (value = 0.8 * value + uniform() - 0.5));
      return +(Math.abs(average(series)) < batchHalfWidth95(series));
    });
    expect(average(covered)).toSatisfy((share) => share > 0.9 && share < 0.99);
  });
});
