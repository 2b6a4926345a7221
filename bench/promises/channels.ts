import { normalized } from '../../src/core/arithmetic.js';
import type { ChannelSpec } from '../../src/sim/channels/create.js';
import { readTraces } from '../../src/traces/read.js';

/** Six users' channels. The first is far from the mast, and is the one with a promise. */
export interface Channels {
  name: string;
  specs: ChannelSpec[];
  bands: number;
  sharedMcs?: boolean;
}

const CQIS = Array.from({ length: 15 }, (_, at) => at + 1);
const MEAN_CQIS = [6, 11, 8, 7, 12, 9];
const MEAN_SNRS_DB = [12, 22, 16, 14, 25, 18];

/** A CQI that is about normal, and forgets its past in so many slots. */
function wandering(mean: number, spread: number, memorySlots: number): ChannelSpec {
  const kept = Math.exp(-1 / memorySlots);
  const variance = spread ** 2 * (1 - kept ** 2);
  const transitions = CQIS.map((from) =>
    normalized(
      CQIS.map((to) => Math.exp(-((to - mean - kept * (from - mean)) ** 2) / 2 / variance)),
    ),
  );
  return { model: 'markov', conditions: CQIS, transitions };
}

const rayleigh = (dopplerHz: number): ChannelSpec[] =>
  MEAN_SNRS_DB.map((meanSnrDb) => ({ model: 'rayleigh', meanSnrDb, dopplerHz, bandwidthHz: 10e6 }));

export const MODELS: Channels[] = [
  {
    name: 'CQI ± 2.5, memory 10',
    specs: MEAN_CQIS.map((cqi) => wandering(cqi, 2.5, 10)),
    bands: 1,
  },
  { name: 'Rayleigh 30 Hz', specs: rayleigh(30), bands: 1 },
  { name: 'Rayleigh 100 Hz', specs: rayleigh(100), bands: 1 },
  { name: 'Rayleigh 10 Hz', specs: rayleigh(10), bands: 1 },
  { name: '10 Hz, 6 bands, one MCS', specs: rayleigh(10), bands: 6, sharedMcs: true },
];

/** The recorded users in turn, each from a place of its own. */
export async function recorded(paths: string[]): Promise<Channels> {
  const { users } = await readTraces(paths, {});
  const specs = MEAN_CQIS.map((_, at): ChannelSpec => ({
    model: 'recorded',
    user: users[at % users.length],
  }));
  return { name: 'recorded', specs, bands: Math.max(...users.map(({ bands }) => bands)) };
}
