import { isDeepStrictEqual } from 'node:util';
import { type ChannelModel, inTurn } from './channel.js';
import { independentModel, markovModel } from './markov.js';
import { type RayleighSpec, rayleighModel } from './rayleigh.js';
import { type RecordedSpec, recordedModel } from './recorded.js';

export type ChannelSpec =
  | { model: 'independent'; probabilities: readonly number[] }
  | { model: 'markov'; conditions: readonly number[]; transitions: readonly (readonly number[])[] }
  | ({ model: 'rayleigh' } & RayleighSpec)
  | ({ model: 'recorded' } & RecordedSpec)
  | { model: 'in-turn'; channels: readonly ChannelSpec[] };

interface CellShape {
  ratesBps: readonly number[];
  bands: number;
  slotSeconds: number;
}

/** Scenarios are plain data, so their models are kept here. Those at other loads share the specs. */
const built = new WeakMap<ChannelSpec, { cell: CellShape; model: ChannelModel }>();

/** Built once for a spec and a cell, since the work grows with a trace's length. */
export function channelModelOf(spec: ChannelSpec, cell: CellShape): ChannelModel {
  const { ratesBps, bands, slotSeconds } = cell;
  const kept = built.get(spec);
  const shape = { ratesBps, bands, slotSeconds };
  if (kept && isDeepStrictEqual(kept.cell, shape)) return kept.model;
  const model = createChannelModel(spec, shape);
  built.set(spec, { cell: shape, model });
  return model;
}

function createChannelModel(spec: ChannelSpec, cell: CellShape): ChannelModel {
  switch (spec.model) {
    case 'independent':
      return independentModel(spec.probabilities, cell.bands);
    case 'markov':
      return markovModel(spec.conditions, spec.transitions, cell);
    case 'rayleigh':
      return rayleighModel(spec, cell);
    case 'recorded':
      return recordedModel(spec, cell);
    case 'in-turn':
      return inTurn(spec.channels.map((each) => channelModelOf(each, cell)));
  }
}
