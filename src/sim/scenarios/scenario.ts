import { sum } from '../../core/arithmetic.js';
import type { Gamma } from '../../core/config/options.js';
import type { PromiseTerms, SliceOptions } from '../../core/config/promise-terms.js';
import { InputError } from '../../core/input-error.js';
import { type ChannelSpec, channelModelOf } from '../channels/create.js';
import { memorySecondsOf, sampleMemory } from '../channels/memory.js';

/** `coin` is the paper's model: a served flow ends with probability mu. The rest are drained. */
export const SIZE_MODELS = ['coin', 'exponential', 'pareto', 'fixed', 'lognormal'] as const;
export type SizeModel = (typeof SIZE_MODELS)[number];

export const DEFAULT_PARETO_SHAPE = 1.5;
/** Web downloads: most are small, and a few carry most of the bits. */
export const DEFAULT_LOGNORMAL_SIGMA = 1.8;
export const MOST_DELAY_SLOTS = 10_000;
const MOST_SAMPLED_CHANNELS = 16;

export interface ScenarioClass {
  name: string;
  cost: number;
  gamma?: Gamma;
  terms?: PromiseTerms;
  /** The chance that a flow or a burst arrives in a slot. */
  arrivalProbability: number;
  /** Flows present at the start. */
  jobs: number;
  /** Users that stay. With any, each arrival is a burst for one of them, and no flow. */
  attached: number;
  /** Further users that stay, with a download that never ends. */
  bulk: number;
  /** Further users that stay, and get a packet of so many bits once in so many seconds. */
  calls: number;
  packetBits: number;
  packetSeconds: number;
  /** They were given as streams, by their rate. */
  areStreams?: boolean;
  /** The chance that a user's grants of one slot all fail. */
  loss: number;
  /** The most of a download that the radio sees, as under TCP. Infinite: it sees the whole. */
  windowBits: number;
  /** Infinite for a user that is always backlogged. */
  meanSizeBits: number;
  sizes: SizeModel;
  paretoShape?: number;
  lognormalSigma?: number;
  channel: ChannelSpec;
}

/** The world around a cell, as plain data that can be sent to a worker thread. */
export interface Scenario {
  name: string;
  slotSeconds: number;
  ratesBps: readonly number[];
  bands: number;
  sharedMcs: boolean;
  /** From a report to the slot in which its grants are sent. */
  delaySlots: number;
  /** Each user sends its condition once in this many slots. */
  reportEverySlots: number;
  /** Where nothing arrives: how often the set of jobs is run to its end. */
  rounds: number;
  classes: readonly ScenarioClass[];
  slices?: readonly SliceOptions[];
}

export const SCENARIO_DEFAULTS = {
  bands: 1,
  sharedMcs: false,
  delaySlots: 0,
  reportEverySlots: 1,
  rounds: 1,
};
export const CLASS_DEFAULTS = {
  cost: 1,
  arrivalProbability: 0,
  jobs: 0,
  attached: 0,
  bulk: 0,
  calls: 0,
  // A voice call of 40 kbit/s, headers included.
  packetBits: 800,
  packetSeconds: 0.02,
  loss: 0,
  windowBits: Infinity,
};

/** False for a class of bulk users and calls alone, whose sizes mean nothing. */
export function hasDownloads({ arrivalProbability, jobs, bulk, calls }: ScenarioClass): boolean {
  return arrivalProbability > 0 || jobs > 0 || bulk + calls === 0;
}

export function stayersOf({ classes }: Pick<Scenario, 'classes'>): number {
  return sum(classes.map(({ attached, bulk, calls }) => attached + bulk + calls));
}

export function hasLoss(scenario: Scenario): boolean {
  return scenario.classes.some(({ loss }) => loss > 0);
}

/** Reports give all backlogs or none, so coin sizes cannot stand beside such a class. */
export function needsBacklogs({
  attached,
  calls,
  windowBits,
}: Pick<ScenarioClass, 'attached' | 'calls' | 'windowBits'>): boolean {
  return attached + calls > 0 || windowBits < Infinity;
}

/** No download ever ends, so only throughput tells rules apart. */
export function isBacklogged(scenario: Scenario): boolean {
  return scenario.classes.filter(hasDownloads).every((each) => each.meanSizeBits === Infinity);
}

export function hasArrivals(scenario: Scenario): boolean {
  return scenario.classes.some((userClass) => userClass.arrivalProbability > 0);
}

/** Flows and bursts a second, of all classes. */
export function arrivalRateOf({ classes, slotSeconds }: Scenario): number {
  return sum(classes.map(({ arrivalProbability }) => arrivalProbability)) / slotSeconds;
}

/** The long-run share of each condition. */
export function classDistribution(scenario: Scenario, userClass: ScenarioClass): readonly number[] {
  return channelModelOf(userClass.channel, scenario).probabilities;
}

/** How long the channels of those who download keep their condition. */
export function channelMemorySeconds(scenario: Scenario): number {
  const channels = scenario.classes
    .filter(hasDownloads)
    .flatMap(({ channel }) => (channel.model === 'in-turn' ? channel.channels : channel));
  const memories = channels
    .slice(0, MOST_SAMPLED_CHANNELS)
    .map((channel) =>
      sampleMemory(channelModelOf(channel, { ...scenario, bands: 1 }), scenario.ratesBps),
    );
  return memorySecondsOf(memories, scenario.slotSeconds);
}

/** mu in the best condition that the class reaches. */
export function bestMu(scenario: Scenario, userClass: ScenarioClass): number {
  const q = classDistribution(scenario, userClass);
  const bestRateBps = Math.max(...scenario.ratesBps.filter((_, condition) => q[condition] > 0));
  return (bestRateBps * scenario.slotSeconds) / userClass.meanSizeBits;
}

/** rho, section 6.1. No rule is stable from 1 up. */
export function loadOf(scenario: Scenario): number {
  const arriving = scenario.classes.filter((userClass) => userClass.arrivalProbability > 0);
  return sum(
    arriving.map((each) => each.arrivalProbability / bestMu(scenario, each) / (1 - each.loss)),
  );
}

export function mapClasses(
  scenario: Scenario,
  change: (userClass: ScenarioClass, at: number) => Partial<ScenarioClass>,
): Scenario {
  const classes = scenario.classes.map((each, at) => ({ ...each, ...change(each, at) }));
  return { ...scenario, classes };
}

/** Scales every class's arrivals alike. */
export function scaleToLoad(scenario: Scenario, load: number): Scenario {
  if (!hasArrivals(scenario)) {
    throw new InputError(`${scenario.name} has no arrivals, so it has no load to set`);
  }
  const factor = load / loadOf(scenario);
  return mapClasses(scenario, (each) => ({ arrivalProbability: each.arrivalProbability * factor }));
}
