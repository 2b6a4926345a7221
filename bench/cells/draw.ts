import { namedRatesBps } from '../../src/core/config/rate-tables.js';
import { Random } from '../../src/core/random.js';
import type { ChannelSpec } from '../../src/sim/channels/create.js';
import { atArrivalRate, roundRobinCapacity } from '../../src/sim/scenarios/over-traces.js';
import {
  CLASS_DEFAULTS,
  type Scenario,
  type ScenarioClass,
} from '../../src/sim/scenarios/scenario.js';

/** `scale` multiplies sizes and windows, which grow with the rate. */
const CARRIERS = [
  { name: 'LTE 10 MHz', table: 'lte', bandwidthHz: 10e6, slotSeconds: 0.001, scale: 1 },
  { name: 'LTE 3 MHz', table: 'lte', bandwidthHz: 3e6, slotSeconds: 0.001, scale: 0.5 },
  { name: 'NR 40 MHz', table: 'nr-256qam', bandwidthHz: 40e6, slotSeconds: 0.0005, scale: 4 },
];

/** `room` is about how much more than round robin a rule can carry by following the fading. */
const PACES = [
  { name: 'cabled', dopplerHz: 0, room: 1 },
  { name: 'still', dopplerHz: 0.3, room: 1 },
  { name: 'walking', dopplerHz: 5, room: 1.2 },
  { name: 'driving', dopplerHz: 30, room: 1.3 },
];

/** A cell that a lab could have, with phones that browse, and perhaps bulk downloads and calls. */
export function drawCell(seed: number): Scenario {
  const random = new Random(seed);
  const pick = <Value>(...values: Value[]): Value => values[random.below(values.length)];
  const { table, bandwidthHz, slotSeconds, scale, name: carrier } = pick(CARRIERS[0], ...CARRIERS);
  const ratesBps = namedRatesBps(table, bandwidthHz) ?? [];
  const { dopplerHz, room, name: pace } = pick(...PACES);
  const lowestDb = pick(8, 12, 18);
  const channel = (): ChannelSpec => {
    const meanSnrDb = lowestDb + (25 - lowestDb) * random.uniform();
    if (dopplerHz > 0) return { model: 'rayleigh', meanSnrDb, dopplerHz, bandwidthHz };
    const cqi = Math.round(meanSnrDb / 2);
    const chance = (condition: number): number => [0.9, 0.05][Math.abs(condition - cqi)] ?? 0;
    return { model: 'independent', probabilities: ratesBps.map((_, at) => chance(at)) };
  };
  const phones = (
    kind: string,
    count: number,
    make: (at: number) => Partial<ScenarioClass>,
  ): ScenarioClass[] =>
    Array.from({ length: count }, (_, at) => ({
      ...CLASS_DEFAULTS,
      name: `${kind} ${at}`,
      meanSizeBits: Infinity,
      sizes: 'fixed',
      channel: channel(),
      ...make(at),
    }));

  const [browsing, bulk, calls] = [pick(2, 4, 8, 16), pick(0, 0, 1, 3), pick(0, 1, 2, 4)];
  const sizes = pick('exponential', 'lognormal', 'pareto' as const);
  const windowBits = scale * pick(1e6, 2e6, 2e6, Infinity);
  const loss = bulk > 1 ? pick(0, 0.5, 1) : 0;
  const bands = pick(1, 1, 4);
  const cell: Scenario = {
    ...{ name: '', slotSeconds, ratesBps, bands, sharedMcs: pick(false, true), rounds: 1 },
    ...{ delaySlots: pick(0, 0, 2), reportEverySlots: pick(1, 1, 1, 4) },
    classes: [
      ...phones('browsing', browsing, () => ({
        attached: 1,
        meanSizeBits: scale * 1e6,
        sizes,
        windowBits,
      })),
      // The largest window stands for a deep buffer, which TCP fills.
      ...phones('bulk', bulk, (at) => ({
        bulk: 1,
        windowBits: scale * pick(2e6, 8e6, 24e6),
        loss: at === 0 ? loss : 0,
      })),
      // Every other one is a ping.
      ...phones('call', calls, (at) => ({ calls: 1, ...(at % 2 > 0 && { packetSeconds: 0.2 }) })),
    ],
  };
  const load = room * pick(0.3, 0.6, 0.8);
  const name = [
    `${carrier}, ${pace} from ${lowestDb} dB`,
    `${bands} bands, ${cell.delaySlots} slots late, reports every ${cell.reportEverySlots}`,
    `${browsing} browse (${sizes}, window ${windowBits / 1e6} Mbit, load ${load.toFixed(2)})`,
    `${bulk} bulk (loss ${loss}), ${calls} calls`,
  ].join('; ');
  return atArrivalRate({ ...cell, name }, load * roundRobinCapacity(cell));
}
