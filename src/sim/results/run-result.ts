import { sum } from '../../core/arithmetic.js';
import type { Cell } from '../../core/cell.js';
import { type PromiseResult, overWholeRun } from '../../core/promises/ledger/entry.js';
import { measureTrend } from '../../core/health/trend.js';
import { loadOf } from '../scenarios/scenario.js';
import { batchHalfWidth95, countOne, halfWidth95, mean, quantile } from '../../core/statistics.js';
import type { Tally } from './tally.js';
import type { RadioUser } from '../world/radio-user.js';
import type { World } from '../world/world.js';

/** What a result is made of. */
type Counted = Pick<World, 'tally' | 'scenario' | 'users'>;

export interface ClassResult {
  name: string;
  meanUsers: number;
  ci95: number | null;
  completed: number;
  throughputBps: number;
}

/** A user that stays in the cell. */
export interface UserResult {
  user: number;
  className: string;
  /** It always has something to receive. */
  bulk: boolean;
  /** Set for a call, whose packets stand in place of bursts below. */
  call?: boolean;
  /** Set, besides, for a stream. */
  stream?: boolean;
  throughputBps: number;
  /** The longest that it had a backlog and got nothing. */
  longestWaitSeconds: number;
  bursts: number;
  meanBurstSeconds: number | null;
}

export interface RunResult {
  slots: number;
  /** Those with a backlog at the start of each slot, after arrivals. Bulk users and calls do not count. */
  meanUsers: number;
  /** Half the width of the 95% interval for `meanUsers`. Null for a run too short to tell. */
  ci95: number | null;
  stable: boolean;
  /** The queue diverged, so the run was cut short. */
  endedEarly: boolean;
  /** These two count flows and bursts. */
  completed: number;
  unfinished: number;
  /** Of completed flows; null if there were none. */
  flowSeconds: { mean: number; p50: number; p95: number; p99: number } | null;
  /** The same for attached users' bursts, each from its arrival to its last bit. */
  burstSeconds: RunResult['flowSeconds'];
  /** Set where there are calls. A packet that still waits counts with the time that it has had. */
  packetSeconds?: RunResult['flowSeconds'];
  throughputBps: number;
  /** Jain's index over the downloads' throughputs: 1 if all are equal. */
  fairness: number | null;
  /** For a fixed set of jobs: the total holding cost of a round, in cost times slots. */
  holdingCost: { mean: number; ci95: number | null; rounds: number } | null;
  classes: ClassResult[];
  /** Empty where all users are flows that end. */
  users: UserResult[];
  /** Set where the cell had promises. */
  promises?: PromiseResult[];
  /** @internal */ path: { binSeconds: number; users: number[]; downloads: number[] };
  /** @internal The share of slots with 0, 1, 2, ... users. */ distribution: number[];
  /** @internal The time within which each share of the completed flows and bursts ended. */
  downloadTimes: { share: number; seconds: number }[];
}

/** Stopping needs far stronger evidence than the verdict at the end, being asked many times. */
const TO_STOP = { growth: 200, strength: 4 };
const TO_JUDGE = { growth: 20, strength: 2 };
/** So many arrivals left waiting end a run whatever their trend. */
const MOST_WAITING = 10_000;
/** These cost only memory, and no time in each slot. */
const MOST_QUEUED_BURSTS = 1_000_000;
/** Keeps a distribution of times to about 200 points. */
const TIME_STEP = 0.025;

const isCall = ({ kind }: RadioUser): boolean => kind === 'call';

function grows(tally: Tally, least: typeof TO_STOP): boolean {
  const { growth, strength } = measureTrend(tally.path(tally.downloads));
  return growth >= least.growth && strength >= least.strength;
}

export function mustStop({ tally, scenario }: World, keepGoing: boolean): boolean {
  const arrived = tally.users - sum(scenario.classes.map(({ jobs, attached }) => jobs + attached));
  const queued = tally.queuedBursts.users;
  if (arrived >= MOST_WAITING || queued + tally.queuedPackets >= MOST_QUEUED_BURSTS) return true;
  return !keepGoing && arrived + queued >= TO_STOP.growth && grows(tally, TO_STOP);
}

function durations(
  bySlots: ReadonlyMap<number, number>,
  slotSeconds: number,
): RunResult['flowSeconds'] {
  if (bySlots.size === 0) return null;
  const at = (share: number): number => quantile(bySlots, share) * slotSeconds;
  const slots = sum([...bySlots].map(([length, count]) => length * count));
  return {
    mean: (slots / sum(bySlots.values())) * slotSeconds,
    p50: at(0.5),
    p95: at(0.95),
    p99: at(0.99),
  };
}

function downloadTimes({ tally, scenario }: Counted): RunResult['downloadTimes'] {
  const counts = [...tally.flowsBySlots, ...tally.burstsBySlots].sort(([a], [b]) => a - b);
  const total = sum(counts.map(([, count]) => count));
  let [passed, lastShare] = [0, -Infinity];
  return counts.flatMap(([slots, count]) => {
    const share = (passed += count) / total;
    // The steps shrink towards the tail, where rules differ most.
    if (share - lastShare < TIME_STEP * Math.max(1 - share, TIME_STEP) && passed < total) return [];
    return { share: (lastShare = share), seconds: slots * scenario.slotSeconds };
  });
}

function packetDelays({ tally, users, scenario }: Counted): RunResult['flowSeconds'] {
  const bySlots = new Map(tally.packetsBySlots);
  for (const user of users.filter(isCall)) {
    for (const { startedAt } of user.downloads()) countOne(bySlots, user.slotsInCell - startedAt);
  }
  return durations(bySlots, scenario.slotSeconds);
}

function stayers({ users, scenario }: Counted, seconds: number): UserResult[] {
  const { slotSeconds, classes } = scenario;
  return users
    .filter((user) => user.kind !== 'flow' || user.backlogBits === Infinity)
    .map((user) => ({
      user: user.id,
      className: classes[user.classIndex].name,
      bulk: user.kind !== 'attached' && !isCall(user),
      ...(isCall(user) && { call: true }),
      ...(isCall(user) && classes[user.classIndex].areStreams && { stream: true }),
      throughputBps: user.deliveredBits / seconds,
      longestWaitSeconds: user.longestWaitSlots * slotSeconds,
      bursts: user.completed,
      meanBurstSeconds: user.completed
        ? (user.completedSlots / user.completed) * slotSeconds
        : null,
    }));
}

function fairness({ tally, users }: Counted, completed: number): number | null {
  const rates = users
    .filter((user) => !isCall(user))
    .flatMap((user) =>
      [...user.downloads()]
        .filter(({ startedAt }) => user.slotsInCell > startedAt)
        .map(({ deliveredBits, startedAt }) => deliveredBits / (user.slotsInCell - startedAt)),
    );
  const squares = tally.flowRates.squares + sum(rates.map((rate) => rate * rate));
  if (squares === 0) return null;
  return (tally.flowRates.sum + sum(rates)) ** 2 / ((completed + rates.length) * squares);
}

export function summarize(world: Counted, endedEarly: boolean): RunResult {
  const { tally, scenario } = world;
  const slots = Math.max(1, tally.slots);
  const classes = tally.classes.map((each, at) => ({
    name: scenario.classes[at].name,
    meanUsers: each.userSlots / slots,
    ci95: batchHalfWidth95(tally.path([each])),
    completed: each.completed,
    throughputBps: each.deliveredBits / (slots * scenario.slotSeconds),
  }));
  const completed = sum(classes.map((each) => each.completed));
  const load = loadOf(scenario);
  const { roundCosts } = tally;
  return {
    slots: tally.slots,
    meanUsers: sum(tally.classes.map((each) => each.userSlots)) / slots,
    ci95: batchHalfWidth95(tally.path()),
    // Rounding may leave a load of exactly 1 a hair below it.
    stable: load === 0 || !(endedEarly || load > 1 - 1e-9 || grows(tally, TO_JUDGE)),
    endedEarly,
    completed,
    unfinished:
      tally.queuedBursts.users +
      world.users.filter((user) => user.first && user.kind !== 'bulk' && !isCall(user)).length,
    flowSeconds: durations(tally.flowsBySlots, scenario.slotSeconds),
    burstSeconds: durations(tally.burstsBySlots, scenario.slotSeconds),
    ...((world.users.some(isCall) || tally.packetsBySlots.size > 0) && {
      packetSeconds: packetDelays(world),
    }),
    throughputBps: sum(classes.map((each) => each.throughputBps)),
    fairness: fairness(world, completed),
    holdingCost: roundCosts.length
      ? { mean: mean(roundCosts), ci95: halfWidth95(roundCosts), rounds: roundCosts.length }
      : null,
    classes,
    users: stayers(world, slots * scenario.slotSeconds),
    path: {
      binSeconds: tally.binSlots * scenario.slotSeconds,
      users: tally.path(),
      downloads: tally.path(tally.downloads),
    },
    distribution: tally.slotsWithUsers.map((count) => count / slots),
    downloadTimes: downloadTimes(world),
  };
}

export function withPromises(result: RunResult, cell: Cell | undefined): RunResult {
  const promises = cell?.snapshot().promises.map(overWholeRun);
  return promises?.length ? { ...result, promises } : result;
}
