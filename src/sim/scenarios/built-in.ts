import {
  DEFAULT_BANDWIDTH_HZ,
  DEFAULT_SETTINGS,
  DEFAULT_SIZE_BITS,
} from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import { EVDO_BPS, namedRatesBps } from '../../core/config/rate-tables.js';
import {
  CLASS_DEFAULTS,
  SCENARIO_DEFAULTS,
  type Scenario,
  type ScenarioClass,
  bestMu,
  loadOf,
  mapClasses,
  scaleToLoad,
} from './scenario.js';

// Table 1 and section 7 of the paper.
const CLASS_1_Q = [0, 0, 0.05, 0, 0.23, 0, 0.42, 0, 0.21, 0, 0.09];
const CLASS_2_Q = [0, 0, 0.15, 0, 0.33, 0, 0.52, 0, 0, 0, 0];

function evdoCell(name: string, ratesBps: readonly number[], qs: number[][]): Scenario {
  const classes = qs.map((probabilities, at): ScenarioClass => ({
    ...CLASS_DEFAULTS,
    name: `class-${at + 1}`,
    arrivalProbability: 0.005,
    meanSizeBits: 102_570,
    sizes: 'coin',
    channel: { model: 'independent', probabilities },
  }));
  return { ...SCENARIO_DEFAULTS, name, slotSeconds: 0.00167, ratesBps, classes };
}

/** Class 2 is fixed at about half the capacity, and `vary` gives class 1 the rest of the load. */
function paper(
  name: string,
  load: number,
  vary: (first: ScenarioClass, factor: number) => Partial<ScenarioClass>,
): Scenario {
  const base = evdoCell(name, EVDO_BPS, [CLASS_1_Q, CLASS_2_Q]);
  const firstLoad = base.classes[0].arrivalProbability / bestMu(base, base.classes[0]);
  const secondLoad = loadOf(base) - firstLoad;
  if (load <= secondLoad) {
    throw new InputError(
      `load ${load} is too low for ${name}: class 2 alone makes ${secondLoad.toFixed(4)}`,
    );
  }
  const factor = (load - secondLoad) / firstLoad;
  return mapClasses(base, (each, at) => (at === 0 ? vary(each, factor) : {}));
}

/** Section 6.2: both classes have class 1's q, and the second has half the rates of the first. */
function symmetric(load: number): Scenario {
  const rates = EVDO_BPS.filter((_, condition) => CLASS_1_Q[condition] > 0);
  const q = CLASS_1_Q.filter((probability) => probability > 0);
  const classRates = [rates, rates.map((rate) => rate / 2)];
  const table = [...new Set(classRates.flat())].sort((a, b) => a - b);
  const qs = classRates.map((own) => table.map((rate) => q[own.indexOf(rate)] ?? 0));
  return scaleToLoad(evdoCell('symmetric', table, qs), load);
}

/** Over a phone's three CQIs, worst first: it spends 4/7 of its time in the best, 100 slots at a time. */
const PHONE_FADING = [
  [0.98, 0.02, 0],
  [0.01, 0.97, 0.02],
  [0, 0.01, 0.99],
];

/** Eight phones that stay attached to an LTE cell, each with as many bursts. The figures are ours. */
function phones(load: number): Scenario {
  const places = [
    { name: 'near', attached: 3, conditions: [13, 14, 15] },
    { name: 'mid', attached: 3, conditions: [9, 10, 11] },
    { name: 'far', attached: 2, conditions: [5, 6, 7] },
  ];
  const classes = places.map(({ name, attached, conditions }): ScenarioClass => ({
    ...CLASS_DEFAULTS,
    name,
    attached,
    arrivalProbability: attached,
    meanSizeBits: DEFAULT_SIZE_BITS,
    sizes: 'exponential',
    channel: { model: 'markov', conditions, transitions: PHONE_FADING },
  }));
  const { slotSeconds } = DEFAULT_SETTINGS;
  const ratesBps = namedRatesBps('lte', DEFAULT_BANDWIDTH_HZ) ?? [];
  return scaleToLoad(
    { ...SCENARIO_DEFAULTS, name: 'phones', slotSeconds, ratesBps, classes },
    load,
  );
}

export const DEFAULT_LOAD = 0.75;

export const BUILT_IN_SCENARIOS = new Map<string, (load: number) => Scenario>([
  [
    'paper-1',
    (load) =>
      paper('paper-1', load, (first, factor) => ({
        arrivalProbability: first.arrivalProbability * factor,
      })),
  ],
  [
    'paper-2',
    (load) =>
      paper('paper-2', load, (first, factor) => ({ meanSizeBits: first.meanSizeBits * factor })),
  ],
  ['symmetric', symmetric],
  ['phones', phones],
]);
