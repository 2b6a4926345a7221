import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { sum } from '../../core/arithmetic.js';
import { DEFAULT_BANDWIDTH_HZ, GAMMA_SOURCES } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import { DEFAULT_LIMITS, HIGHEST_LIMITS, checkLimit } from '../../core/config/limits.js';
import { RATE_TABLE_NAMES } from '../../core/config/rate-tables.js';
import { resolveConfig } from '../../core/config/resolve-config.js';
import { LARGEST } from '../../core/ranges.js';
import { formatVersion, numeric, readDocument, text, word, yesOrNo } from '../../files/document.js';
import { TERM_KEYS, slicesSchema, termsOf } from '../../files/promise-schema.js';
import type { ChannelSpec } from '../channels/create.js';
import {
  type Table,
  channelSchema,
  correlatedSpec,
  independentSpec,
  probabilitiesSchema,
} from './channel-schema.js';
import type { RecordedChannels } from './recorded-channels.js';
import {
  CLASS_DEFAULTS,
  MOST_DELAY_SLOTS,
  SCENARIO_DEFAULTS,
  SIZE_MODELS,
  type Scenario,
  type ScenarioClass,
  type SizeModel,
  hasDownloads,
  needsBacklogs,
  stayersOf,
} from './scenario.js';

/** The carrier that the `evdo` table's rates belong to. */
const EVDO_BANDWIDTH_HZ = 1.25e6;

/** One full segment. */
const LEAST_WINDOW_BITS = 12_000;

const number = numeric(z.number());
const whole = (least: number, most: number): z.ZodType<number> =>
  numeric(z.number().int().min(least).max(most));

const classSchema = z.strictObject({
  name: text,
  cost: number.default(1),
  gamma: z
    .union([number, word(GAMMA_SOURCES)], `expected a number, ${GAMMA_SOURCES.join(' or ')}`)
    .optional(),
  arrivals_per_second: numeric(z.number().min(0)).optional(),
  arrival_probability: numeric(z.number().min(0).max(1)).optional(),
  jobs: whole(0, DEFAULT_LIMITS.users).default(0),
  attached: whole(0, DEFAULT_LIMITS.users).default(0),
  bulk: whole(0, DEFAULT_LIMITS.users).default(0),
  calls: whole(0, DEFAULT_LIMITS.users).default(0),
  packet_bits: numeric(z.number().min(1)).default(CLASS_DEFAULTS.packetBits),
  packet_seconds: numeric(z.number().gt(0)).default(CLASS_DEFAULTS.packetSeconds),
  streams: whole(0, DEFAULT_LIMITS.users).default(0),
  stream_bps: numeric(z.number().gt(0).max(LARGEST)).optional(),
  loss: numeric(z.number().min(0).max(1)).default(0),
  window_bits: numeric(z.number().min(LEAST_WINDOW_BITS)).optional(),
  mean_size_bits: number.optional(),
  sizes: word(SIZE_MODELS).optional(),
  pareto_shape: numeric(z.number().gt(1)).optional(),
  lognormal_sigma: numeric(z.number().gt(0).max(5)).optional(),
  probabilities: probabilitiesSchema.optional(),
  channel: channelSchema.optional(),
  trace_users: z.array(text).min(1).optional(),
  ...TERM_KEYS,
});

const fileSchema = z.strictObject({
  version: formatVersion,
  slot_seconds: number.optional(),
  rate_table: word(RATE_TABLE_NAMES).optional(),
  bandwidth_hz: number.optional(),
  rates_bps: z.array(number).optional(),
  bands: whole(1, DEFAULT_LIMITS.bands).optional(),
  shared_mcs: yesOrNo.default(SCENARIO_DEFAULTS.sharedMcs),
  delay_slots: whole(0, MOST_DELAY_SLOTS).default(SCENARIO_DEFAULTS.delaySlots),
  report_every_slots: whole(1, 1e6).default(SCENARIO_DEFAULTS.reportEverySlots),
  rounds: whole(1, 1e6).default(SCENARIO_DEFAULTS.rounds),
  classes: z.array(classSchema).min(1).max(DEFAULT_LIMITS.classes),
  slices: slicesSchema,
});

type ClassEntry = z.infer<typeof classSchema>;

/** A stream is a call that is given by its rate. */
function callsOf(
  entry: ClassEntry,
  place: string,
  slotSeconds: number,
): Pick<ScenarioClass, 'calls' | 'packetBits' | 'packetSeconds' | 'areStreams'> {
  const { calls, streams, stream_bps: streamBps, packet_seconds: packetSeconds } = entry;
  if (calls + streams > 0 && packetSeconds < slotSeconds) {
    throw new InputError(
      `${place}.packet_seconds: is ${packetSeconds}, but must be at least a slot (${slotSeconds})`,
    );
  }
  if (streams === 0 && !streamBps) return { calls, packetBits: entry.packet_bits, packetSeconds };
  if (streams === 0 || !streamBps || calls > 0)
    throw new InputError(`${place}: give streams with stream_bps, in a class without calls`);
  return { calls: streams, packetBits: streamBps * packetSeconds, packetSeconds, areStreams: true };
}

function modelledChannel(entry: ClassEntry, place: string, table: Table): ChannelSpec {
  const { probabilities, channel } = entry;
  if (probabilities && !channel)
    return independentSpec(`${place}.probabilities`, probabilities, table);
  if (channel && !probabilities) return correlatedSpec(`${place}.channel`, channel, table);
  const hint = channel ? '' : ', or run the file over traces with replay or compare';
  throw new InputError(`${place}: give either probabilities or channel${hint}`);
}

function recordedChannel(entry: ClassEntry, place: string, traces: RecordedChannels): ChannelSpec {
  if (entry.trace_users) return traces.named(entry.trace_users, `${place}.trace_users`);
  const { attached, bulk, calls, streams, jobs } = entry;
  const hasFlows = attached === 0 && !!(entry.arrivals_per_second ?? entry.arrival_probability);
  return traces.next(hasFlows ? Infinity : attached + bulk + calls + streams + jobs);
}

function toClass(
  entry: ClassEntry,
  place: string,
  channel: ChannelSpec,
  slotSeconds: number,
  usualSizes: SizeModel,
): ScenarioClass {
  const { arrivals_per_second: perSecond, arrival_probability: perSlot } = entry;
  if (perSecond !== undefined && perSlot !== undefined) {
    throw new InputError(`${place}: give arrivals_per_second or arrival_probability, not both`);
  }
  if (entry.attached > 0 && entry.jobs > 0) {
    throw new InputError(`${place}: jobs are flows, so give them a class without attached users`);
  }
  const userClass: ScenarioClass = {
    name: entry.name,
    cost: entry.cost,
    gamma: entry.gamma,
    terms: termsOf(entry),
    arrivalProbability: perSlot ?? (perSecond ?? 0) * slotSeconds,
    jobs: entry.jobs,
    attached: entry.attached,
    bulk: entry.bulk,
    ...callsOf(entry, place, slotSeconds),
    loss: entry.loss,
    windowBits: entry.window_bits ?? Infinity,
    meanSizeBits: entry.mean_size_bits ?? Infinity,
    sizes: entry.sizes ?? usualSizes,
    paretoShape: entry.pareto_shape,
    lognormalSigma: entry.lognormal_sigma,
    channel,
  };
  if (entry.mean_size_bits === undefined && hasDownloads(userClass)) {
    throw new InputError(`${place}.mean_size_bits: is missing`);
  }
  return userClass;
}

function toScenario(
  name: string,
  file: z.infer<typeof fileSchema>,
  traces?: RecordedChannels,
): Scenario {
  // The cell's own checks cover what a scenario shares with it, under the same key names.
  const { slotSeconds, ratesBps: ownRatesBps } = resolveConfig(
    {
      slotSeconds: file.slot_seconds,
      rateTable: file.rate_table,
      bandwidthHz: file.bandwidth_hz,
      ratesBps: file.rates_bps,
      slices: file.slices,
      classes: file.classes.map((entry) => ({
        name: entry.name,
        cost: entry.cost,
        gamma: entry.gamma,
        meanSizeBits: entry.mean_size_bits,
        ...termsOf(entry),
      })),
    },
    HIGHEST_LIMITS,
  );
  const ratesBps = traces?.ratesBps ?? ownRatesBps;
  const rateKey = (['rate_table', 'bandwidth_hz', 'rates_bps'] as const).find((key) => file[key]);
  if (rateKey && !isDeepStrictEqual([...ratesBps], [...ownRatesBps])) {
    throw new InputError(
      `${rateKey}: gives other rates than the traces have. Leave it out, or match it with --rate-table and --bandwidth.`,
    );
  }
  const usualHz = file.rate_table === 'evdo' ? EVDO_BANDWIDTH_HZ : DEFAULT_BANDWIDTH_HZ;
  const table = { conditions: ratesBps.length, bandwidthHz: file.bandwidth_hz ?? usualHz };
  const tellsBacklogs = file.classes.some((entry) =>
    needsBacklogs({
      ...entry,
      calls: entry.calls + entry.streams,
      windowBits: entry.window_bits ?? Infinity,
    }),
  );
  const usualSizes = tellsBacklogs ? 'exponential' : 'coin';
  const classes = file.classes.map((entry, at) => {
    const place = `classes[${at}]`;
    const channel = traces
      ? recordedChannel(entry, place, traces)
      : modelledChannel(entry, place, table);
    return toClass(entry, place, channel, slotSeconds, usualSizes);
  });
  if (
    sum(classes.map((each) => each.arrivalProbability + each.jobs + each.bulk + each.calls)) === 0
  ) {
    throw new InputError(
      'classes: none has arrivals_per_second, arrival_probability, jobs, bulk, calls or streams',
    );
  }
  const stayers = stayersOf({ classes });
  checkLimit('attached and bulk users and calls', stayers, 'max_users', DEFAULT_LIMITS.users);
  const {
    bands = traces?.bands ?? SCENARIO_DEFAULTS.bands,
    rounds,
    report_every_slots: reportEverySlots,
  } = file;
  if (stayers > 0 && rounds > 1) {
    throw new InputError('rounds: with attached or bulk users or calls, a round never ends');
  }
  const { shared_mcs: sharedMcs, delay_slots: delaySlots } = file;
  return {
    name,
    slotSeconds,
    ratesBps,
    bands,
    sharedMcs,
    delaySlots,
    rounds,
    reportEverySlots,
    classes,
    slices: file.slices,
  };
}

/** With `traces`, its users have those channels in place of their classes' own. */
export async function readScenarioFile(path: string, traces?: RecordedChannels): Promise<Scenario> {
  const file = await readDocument(path, fileSchema);
  try {
    return toScenario(path, file, traces);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
