import { formatTable } from '../src/cli/output.js';
import { median, sum } from '../src/core/arithmetic.js';
import type { Cell } from '../src/core/cell.js';
import { Random } from '../src/core/random.js';
import { withInterval } from '../src/report/comparison.js';
import type { ChannelModel } from '../src/sim/channels/channel.js';
import { channelModelOf } from '../src/sim/channels/create.js';
import { type Scheduler, runClosedLoop } from '../src/sim/closed-loop.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import { createOfflineCell, createWorld } from '../src/sim/run-setup.js';
import { type Scenario, classDistribution } from '../src/sim/scenarios/scenario.js';
import { halfWidth95, mean } from '../src/core/statistics.js';
import { World } from '../src/sim/world/world.js';
import { LiveUsers } from '../src/client/live-users.js';
import { eachSecond } from './seconds.js';

// How the estimator takes false reports, a channel that changes, and a restart. All on paper-1.

const SEEDS = [1, 2, 3, 4, 5];
const paper1 = await findScenario('paper-1');
const TOP_CONDITION = 10;
/** In total variation distance from the true q. */
const LEARNED_WITHIN = 0.05;

function distance(cell: Cell, classIndex: number, truth: readonly number[]): number {
  const q = cell.snapshot().classes[classIndex].q;
  return sum(truth.map((share, condition) => Math.abs(share - q[condition]))) / 2;
}

/** Class 2 now and then reports the top of the table. A grant made on that carries only the true rate. */
function withFalseTops(cell: Cell, chance: number, seed: number): Scheduler {
  const random = new Random(seed + 1000);
  const liars = new Set<number>();
  return {
    step(report) {
      for (const user of report.departures ?? []) liars.delete(user);
      for (const { user, className } of report.arrivals ?? [])
        if (className === 'class-2') liars.add(user);
      const conditions = report.conditions.map((condition, at) =>
        random.uniform() < chance && liars.has(report.users[at]) ? TOP_CONDITION : condition,
      );
      return cell.step({ ...report, conditions });
    },
  };
}

async function falseTops(chance: number): Promise<string[]> {
  const scenario = paper1(0.95);
  const results = [];
  for (const seed of SEEDS) {
    const scheduler = withFalseTops(createOfflineCell(scenario, { seed }), chance, seed);
    results.push(await runClosedLoop(createWorld(scenario, { seed }), scheduler, { slots: 4e6 }));
  }
  const users = results.map(({ meanUsers }) => meanUsers);
  const stable = results.filter((result) => result.stable).length;
  return [
    String(chance),
    withInterval(mean(users), halfWidth95(users)),
    `${stable} of ${SEEDS.length}`,
  ];
}

/** Class 1 takes class 2's channel, so its best condition falls from 10 to 6; or the reverse. */
async function channelChange(from: number, to: number, seed: number): Promise<[number, number]> {
  // Light enough to be stable on either channel.
  const scenario = paper1(0.6);
  const models = scenario.classes.map(({ channel }) => channelModelOf(channel, scenario));
  let current = from;
  const changing: ChannelModel = {
    probabilities: [],
    open(random) {
      const channels = models.map((model) => model.open(random));
      return { next: (conditions) => channels[current].next(conditions) };
    },
  };
  const world = new World(scenario, seed, true, [changing, models[1]]);
  const cell = createOfflineCell(scenario, { seed });
  await eachSecond(world, cell, 600, () => 0);
  current = to;
  const truth = models[to].probabilities;
  const best = (q: readonly number[]): number => q.findLastIndex((share) => share > 0);
  const readings = await eachSecond(world, cell, 600, () => ({
    far: distance(cell, 0, truth) > LEARNED_WITHIN,
    wrongBest: best(cell.snapshot().classes[0].q) !== best(truth),
  }));
  return [
    readings.findLastIndex(({ far }) => far) + 1,
    readings.findLastIndex(({ wrongBest }) => wrongBest) + 1,
  ];
}

/** Slots until a new cell, told of the live users as the client would tell it, has both q again. */
async function restart(scenario: Scenario, seed: number): Promise<number> {
  const world = createWorld(scenario, { seed });
  const users = new LiveUsers();
  let cell = createOfflineCell(scenario, { seed });
  const truths = scenario.classes.map((each) => classDistribution(scenario, each));
  let lastFar = 0;
  const scheduler: Scheduler = {
    step(report) {
      const sent = users.reannounce(report);
      users.note(sent, true);
      if (truths.some((truth, at) => distance(cell, at, truth) > LEARNED_WITHIN))
        lastFar = cell.snapshot().slots;
      return cell.step(sent);
    },
  };
  await runClosedLoop(world, scheduler, { slots: 50_000 });
  cell = createOfflineCell(scenario, { seed });
  users.forgetTold();
  await runClosedLoop(world, scheduler, { slots: 20_000 });
  return lastFar + 1;
}

const spread = (values: number[], unit: string): string =>
  `${median(values)} ${unit}, at most ${Math.max(...values)}`;

const changes = [
  ['class 1 changes', `q within ${LEARNED_WITHIN} after`, 'best condition right after'],
];
for (const [title, from, to] of [
  ['for the worse', 0, 1],
  ['for the better', 1, 0],
] as const) {
  const times = await Promise.all(SEEDS.map((seed) => channelChange(from, to, seed)));
  changes.push([
    title,
    ...[0, 1].map((column) =>
      spread(
        times.map((time) => time[column]),
        's',
      ),
    ),
  ]);
}
console.log(formatTable(changes));
const restarts = await Promise.all(SEEDS.map((seed) => restart(paper1(0.9), seed)));
console.log(
  `\nAfter a restart at load 0.9, q is within ${LEARNED_WITHIN} after ${spread(restarts, 'slots')}\n`,
);
console.log(
  formatTable([
    ['false tops at load 0.95', 'mean users', 'stable'],
    await falseTops(0),
    await falseTops(1e-4),
  ]),
);
