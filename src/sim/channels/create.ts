import type { ChannelModel } from './channel.js';
import { independentModel, markovModel } from './markov.js';
import { type RayleighSpec, rayleighModel } from './rayleigh.js';
import { type RecordedSpec, recordedModel } from './recorded.js';

export type ChannelSpec =
  | { model: 'independent'; probabilities: readonly number[] }
  | { model: 'markov'; conditions: readonly number[]; transitions: readonly (readonly number[])[] }
  | ({ model: 'rayleigh' } & RayleighSpec)
  | ({ model: 'recorded' } & RecordedSpec);

export function createChannelModel(
  spec: ChannelSpec,
  cell: { ratesBps: readonly number[]; bands: number; slotSeconds: number },
): ChannelModel {
  switch (spec.model) {
    case 'independent':
      return independentModel(spec.probabilities, cell.bands);
    case 'markov':
      return markovModel(spec.conditions, spec.transitions, cell);
    case 'rayleigh':
      return rayleighModel(spec, cell);
    case 'recorded':
      return recordedModel(spec, cell);
  }
}
