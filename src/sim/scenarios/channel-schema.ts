import { z } from 'zod';
import { distributionFault } from '../../core/ranges.js';
import { InputError } from '../../core/input-error.js';
import { numeric, word } from '../../files/document.js';
import type { ChannelSpec } from '../channels/create.js';
import { longRunShares } from '../channels/markov.js';

const MOST_STATES = 64;
/** Long-run shares that differ by more than this from one start to another are not one channel. */
const SAME_SHARE = 1e-6;

const chance = numeric(z.number().min(0).max(1));
const condition = numeric(z.number().int().min(0));

/** One for each condition, or only those above 0, keyed by condition. */
export const probabilitiesSchema = z.union(
  [z.array(chance), z.record(z.string(), chance)],
  'expected numbers from 0 to 1, in a list or keyed by condition',
);

const MODELS = ['markov', 'gilbert-elliott', 'rayleigh'] as const;

export const channelSchema = z.looseObject({ model: word(MODELS) }).pipe(
  z.discriminatedUnion('model', [
    z.strictObject({
      model: z.literal('markov'),
      conditions: z.array(condition).min(1).max(MOST_STATES),
      transitions: z.array(z.array(chance)),
    }),
    z.strictObject({
      model: z.literal('gilbert-elliott'),
      good: condition,
      bad: condition,
      good_to_bad: chance,
      bad_to_good: chance,
    }),
    z.strictObject({
      model: z.literal('rayleigh'),
      mean_snr_db: numeric(z.number().min(-50).max(100)),
      doppler_hz: numeric(z.number().positive().max(1e6)),
    }),
  ]),
);

export interface Table {
  conditions: number;
  bandwidthHz: number;
}

function refuse(message: string): never {
  throw new InputError(message);
}

function checkCondition(place: string, value: number | string, { conditions }: Table): void {
  if (/^\d+$/.test(String(value)) && Number(value) < conditions) return;
  refuse(
    `${place}: ${JSON.stringify(value)} is no condition of the table (0 to ${conditions - 1})`,
  );
}

function checkRow(place: string, row: readonly number[], length: number, per: string): void {
  if (row.length !== length) {
    refuse(`${place} has ${row.length} values, but needs ${length}: one for each ${per}`);
  }
  const fault = distributionFault(row);
  if (fault) refuse(`${place}${fault}`);
}

export function independentSpec(
  place: string,
  given: z.infer<typeof probabilitiesSchema>,
  table: Table,
): ChannelSpec {
  if (!Array.isArray(given))
    for (const key of Object.keys(given)) checkCondition(place, key, table);
  const probabilities = Array.isArray(given)
    ? given
    : Array.from({ length: table.conditions }, (_, at) => given[at] ?? 0);
  checkRow(place, probabilities, table.conditions, 'condition of the rate table');
  return { model: 'independent', probabilities };
}

function markovSpec(place: string, conditions: number[], transitions: number[][]): ChannelSpec {
  const states = conditions.length;
  if (transitions.length !== states) {
    refuse(`${place}.transitions has ${transitions.length} rows, but conditions has ${states}`);
  }
  transitions.forEach((row, at) => checkRow(`${place}.transitions[${at}]`, row, states, 'state'));
  const [first, ...others] = longRunShares(transitions);
  if (others.some((row) => row.some((share, at) => Math.abs(share - first[at]) > SAME_SHARE))) {
    refuse(
      `${place}: some states never reach each other, so there is no one q; use a class for each`,
    );
  }
  return { model: 'markov', conditions, transitions };
}

export function correlatedSpec(
  place: string,
  channel: z.infer<typeof channelSchema>,
  table: Table,
): ChannelSpec {
  if (channel.model === 'rayleigh') {
    const { mean_snr_db: meanSnrDb, doppler_hz: dopplerHz } = channel;
    return { model: 'rayleigh', meanSnrDb, dopplerHz, bandwidthHz: table.bandwidthHz };
  }
  if (channel.model === 'markov') {
    channel.conditions.forEach((each, at) =>
      checkCondition(`${place}.conditions[${at}]`, each, table),
    );
    return markovSpec(place, channel.conditions, channel.transitions);
  }
  const { good, bad, good_to_bad: worsen, bad_to_good: recover } = channel;
  checkCondition(`${place}.good`, good, table);
  checkCondition(`${place}.bad`, bad, table);
  return markovSpec(
    place,
    [good, bad],
    [
      [1 - worsen, worsen],
      [recover, 1 - recover],
    ],
  );
}
