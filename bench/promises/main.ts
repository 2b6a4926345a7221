import { parseArgs } from 'node:util';
import { formatTable } from '../../src/cli/output.js';
import { sum } from '../../src/core/arithmetic.js';
import type { PromiseTerms } from '../../src/core/config/promise-terms.js';
import { namedRatesBps } from '../../src/core/config/rate-tables.js';
import { mean } from '../../src/core/statistics.js';
import {
  CLASS_DEFAULTS,
  SCENARIO_DEFAULTS,
  type Scenario,
  type ScenarioClass,
  classDistribution,
  mapClasses,
} from '../../src/sim/scenarios/scenario.js';
import { type Channels, MODELS, recorded } from './channels.js';
import { type Blind, type Counts, count, perSlot } from './runs.js';

// Usage: npm run bench:promises -- [TRACE...] [--only Slices] [--rule pf] [--seconds 120] [--seeds 3]
const { values, positionals: traces } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    rule: { type: 'string', default: 'pi-fair' },
    seconds: { type: 'string', default: '120' },
    seeds: { type: 'string', default: '3' },
    // Lower ones were used in tuning.
    'first-seed': { type: 'string', default: '21' },
  },
});

const SLOT_SECONDS = 0.001;
const SLOTS = Number(values.seconds) / SLOT_SECONDS;
/** Shares of the promised user's mean rate. */
const [GUARANTEED, TOP, STREAMED] = [0.5, 0.1, 0.2];
const FRAME_SECONDS = 1 / 30;
const BUDGET_SLOTS = 100;
const SPLIT = 0.6;

function cellOf({ name, specs, bands, sharedMcs = false }: Channels): Scenario {
  const bulk = { ...CLASS_DEFAULTS, bulk: 1, meanSizeBits: Infinity, sizes: 'fixed' } as const;
  return {
    ...SCENARIO_DEFAULTS,
    ...{ name, bands, sharedMcs, slotSeconds: SLOT_SECONDS },
    ratesBps: namedRatesBps('lte', 10e6) ?? [],
    classes: specs.map((channel, at) => ({ ...bulk, name: `user ${at}`, channel })),
  };
}

const withFirst = (
  cell: Scenario,
  change: Partial<ScenarioClass>,
  terms?: PromiseTerms,
): Scenario => mapClasses(cell, (_, at) => (at === 0 ? { ...change, terms } : {}));

const meanBps = (cell: Scenario): number =>
  sum(classDistribution(cell, cell.classes[0]).map((share, at) => share * cell.ratesBps[at]));

const airtimeOf = ({ airtime }: Counts): number => airtime[0][SLOTS - 1] / SLOTS;
const FIRST = [0];
const OTHERS = [1, 2, 3, 4, 5];

type Run = (scenario: Scenario, blind?: Blind) => Promise<Counts>;

/** Of each seed's figures, a table shows the mean, the `least` or the `most`. */
const PROMISES: Record<string, (cell: Scenario, run: Run) => Promise<Record<string, number>>> = {
  async 'Guaranteed rate'(cell, run) {
    const guaranteedBps = GUARANTEED * meanBps(cell);
    const slotBits = guaranteedBps * SLOT_SECONDS;
    const ours = await run(withFirst(cell, {}, { guaranteedBps }));
    const blind = await run(cell, ({ users, tally }) =>
      users[0].deliveredBits < slotBits * tally.slots ? OTHERS : FIRST,
    );
    const least = ({ bits }: Counts): number => perSlot([bits[0]], 2000).least / slotBits;
    return {
      'least in 2 s': least(ours),
      mean: perSlot([ours.bits[0]], 2000).mean / slotBits,
      'least, blind': least(blind),
      airtime: airtimeOf(ours),
      'to blind': airtimeOf(ours) / airtimeOf(blind),
    };
  },
  async 'Top rate'(cell, run) {
    const maxBps = TOP * meanBps(cell);
    const { bits } = await run(withFirst(cell, {}, { maxBps }));
    const rates = perSlot([bits[0]], 2000);
    const slotBits = maxBps * SLOT_SECONDS;
    return { 'most in 2 s': rates.most / slotBits, mean: rates.mean / slotBits };
  },
  async 'Delay budget'(cell, run) {
    const packetBits = STREAMED * meanBps(cell) * FRAME_SECONDS;
    const stream = { bulk: 0, calls: 1, packetBits, packetSeconds: FRAME_SECONDS };
    const ours = await run(
      withFirst(cell, stream, { delayBudgetSeconds: BUDGET_SLOTS * SLOT_SECONDS }),
    );
    const blind = await run(withFirst(cell, stream), ({ users }) =>
      users[0].first ? OTHERS : FIRST,
    );
    const onTime = ({ world: { tally } }: Counts): number =>
      sum(
        [...tally.packetsBySlots].map(([slots, frames]) => (slots <= BUDGET_SLOTS ? frames : 0)),
      ) /
      (sum(tally.packetsBySlots.values()) + Math.max(0, tally.queuedPackets - 3));
    return {
      'least on time': onTime(ours),
      'least, blind': onTime(blind),
      airtime: airtimeOf(ours),
      'to blind': airtimeOf(ours) / airtimeOf(blind),
    };
  },
  async Slices(cell, run) {
    const [first, second] = [
      [0, 1, 2],
      [3, 4, 5],
    ];
    const ours = await run({
      ...mapClasses(cell, (_, at) => ({ terms: { slice: first.includes(at) ? 'a' : 'b' } })),
      slices: [
        { name: 'a', minPercent: 100 * SPLIT },
        { name: 'b', minPercent: 100 - 100 * SPLIT },
      ],
    });
    const blind = await run(cell, (_, airtime) =>
      sum(first.map((user) => airtime[user])) <= SPLIT * sum(airtime) ? second : first,
    );
    const { least, most } = perSlot(
      first.map((user) => ours.airtime[user]),
      1000,
    );
    const megabits = ({ bits }: Counts): number =>
      perSlot(bits, SLOTS - 1).mean / SLOT_SECONDS / 1e6;
    return {
      'most points off in 1 s': 100 * Math.max(SPLIT - least, most - SPLIT),
      'Mbit/s': megabits(ours),
      'to blind': megabits(ours) / megabits(blind),
    };
  },
};

function overSeeds(figure: string, each: number[]): number {
  if (figure.startsWith('least')) return Math.min(...each);
  return figure.startsWith('most') ? Math.max(...each) : mean(each);
}

const cells = (traces.length > 0 ? [await recorded(traces)] : MODELS).map(cellOf);
for (const [promise, measure] of Object.entries(PROMISES)) {
  if (!promise.startsWith(values.only)) continue;
  const rows: string[][] = [];
  for (const cell of cells) {
    const seeds: Record<string, number>[] = [];
    for (let at = 0; at < Number(values.seeds); at++) {
      const policy = { rule: values.rule, seed: Number(values['first-seed']) + at };
      seeds.push(await measure(cell, (scenario, blind) => count(scenario, policy, SLOTS, blind)));
    }
    const figures = Object.keys(seeds[0]);
    rows[0] ??= [promise, ...figures];
    const shown = figures.map((figure) =>
      overSeeds(
        figure,
        seeds.map((own) => own[figure]),
      ),
    );
    rows.push([cell.name, ...shown.map((value) => value.toFixed(3))]);
  }
  console.log(`${formatTable(rows)}\n`);
}
