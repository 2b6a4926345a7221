import { expect, test } from 'vitest';
import { handshakeOf } from '../../src/sim/what-if/handshakes.js';
import { Cell } from '../../src/core/cell.js';
import { Random } from '../../src/core/random.js';
import { figuresFor } from '../../src/report/figures.js';
import { headline } from '../../src/report/headline.js';
import { whatIf } from '../../src/sim/what-if/what-if.js';

const [SYN, SEGMENT, MOST_WINDOW] = [480, 12_000, 960_000];
const [ROUND_TRIP, SLOTS] = [30, 40_000];
const RATES = { ratesBps: [1e6, 2e6, 4e6, 8e6, 12e6, 16e6] };
const [BULK, PINGED, STREAM] = [0, 4, 5];

/**
 * A cell with its own TCP, which shares no code with the what-if: a handshake, ten segments, and
 * two more for each that arrives. User 0 downloads without end, and the next three now and then.
 */
function runCell(rule: string) {
  const cell = new Cell({ ...RATES, rule });
  const [channel, traffic] = [new Random(1), new Random(2)];
  const users = [0, 1, 2, 3, PINGED, STREAM];
  const queues = users.map(() => []);
  const conditions = users.map(() => 2);
  const [slots, times, onTheWay] = [[], [], new Map()];
  let deliveredBits = users.map(() => 0);
  const send = (download, segments) => {
    for (; segments > 0 && download.unsent > 0; segments--, download.unsent--)
      queues[download.user].push({ bits: SEGMENT, download });
  };
  const start = (user, slot, segments) => {
    const download = { user, slot, unsent: segments, left: segments, window: 0 };
    queues[user].push({ bits: SYN, download });
  };
  start(BULK, 0, Infinity);
  for (let slot = 0; slot < SLOTS; slot++) {
    if (traffic.uniform() < 0.002 && slot < SLOTS - 3000)
      start(1 + Math.floor(3 * traffic.uniform()), slot, Math.ceil(80 * traffic.exponential()));
    if (slot % 100 === 0) queues[PINGED].push({ bits: 800 });
    if (slot % 40 === 0) queues[STREAM].push({ bits: 12_000 });
    for (const download of onTheWay.get(slot) ?? []) {
      const growth = download.window === 0 ? 10 : Number(download.window * SEGMENT < MOST_WINDOW);
      send(download, growth + Number(download.window > 0));
      download.window += growth;
    }
    for (const user of users)
      if (channel.uniform() < 0.05)
        conditions[user] = Math.floor((user % 2 ? 4 : 6) * channel.uniform());
    const backlogBits = queues.map((queue) => queue.reduce((all, { bits }) => all + bits, 0));
    const report = { slot, users, conditions: [...conditions], backlogBits, deliveredBits };
    const decision = cell.step(report);
    slots.push({ report, decision });
    deliveredBits = users.map(() => 0);
    for (const { user, rateBps } of decision.grants) {
      for (let room = rateBps / 1000, packet; room > 0 && (packet = queues[user][0]);) {
        const bits = Math.min(room, packet.bits);
        room -= bits;
        deliveredBits[user] += bits;
        if ((packet.bits -= bits) > 0) break;
        const { download } = queues[user].shift();
        if (!download) continue;
        if (download.window > 0 && --download.left === 0) times.push(slot + 1 - download.slot);
        onTheWay.set(slot + ROUND_TRIP, [...(onTheWay.get(slot + ROUND_TRIP) ?? []), download]);
      }
    }
  }
  return {
    slots,
    count: times.length,
    seconds: times.reduce((a, b) => a + b) / times.length / 1000,
  };
}

const RULES = ['pf', 'rr', 'pi', 'pi-fair'];
const real = Object.fromEntries(RULES.map((rule) => [rule, runCell(rule)]));

async function whatIfOf(recordedRule: string, rules = RULES) {
  const read = async function* () {
    yield* real[recordedRule].slots;
  };
  const { survey, recorded, runs } = await whatIf(
    read,
    RATES,
    rules.map((rule) => ({ rule })),
  );
  const comparison = {
    ...{ title: 'a cell', burstName: 'download', backlogged: false, level: { name: String } },
    runs: [
      { rule: 'recorded', level: null, result: recorded },
      ...runs.map((run, at) => ({ rule: rules[at], level: null, ...run })),
    ],
  };
  return { survey, recorded, runs, comparison };
}

test('downloads are recovered, and their times under other rules are those of real runs', async () => {
  const { survey, recorded, runs, comparison } = await whatIfOf('rr');
  expect(survey.users.map(({ demand }) => demand.kind)).toEqual([
    ...['bulk', 'downloads', 'downloads', 'downloads', 'call', 'call'],
  ]);
  const downloads = recorded.users.slice(1, 4).reduce((all, { bursts }) => all + bursts, 0);
  expect(Math.abs(downloads / real.rr.count - 1)).toBeLessThan(0.1);
  RULES.forEach((rule, at) => {
    const really = real[rule].seconds / real.rr.seconds;
    expect(Math.abs(runs[at].ratio.value / really - 1), rule).toBeLessThan(0.15);
  });
  expect(headline(comparison)).toMatch(
    /^pi-fair would have done better. Under pi-fair a download .* interval of 0.\d\d to 0.\d\d. Bulk users .* small packets/,
  );
  const [times, first] = figuresFor(comparison);
  expect(times.title).toMatch(/^Distribution of download times/);
  expect(first.title).toMatch(/^Mean download time/);
  expect(first.points[4]).toMatchObject({ x: 'pi-fair', y: runs[3].result.burstSeconds.mean });
  expect(first.points[4].high).toBeLessThan(first.points[0].y);
});

test('a rule that is only level, or worse, is not named a winner', async () => {
  expect(headline((await whatIfOf('pi-fair', ['pi-fair'])).comparison)).toMatch(
    /^No rule .* level/,
  );
  expect(headline((await whatIfOf('pi-fair', ['rr'])).comparison)).toMatch(
    /^No rule is better than/,
  );
});

test('of two handshakes, the larger is the usual one', () => {
  // After a quiet time, a packet is delivered, and data answers it 20 or 30 slots later.
  const traffic = {
    slots: [0, 20, 1000, 1030],
    arrivedBits: [400, 1e5, 480, 1e5],
    goneBits: [400, 0, 480, 0],
  };
  expect(handshakeOf(traffic, 0.001)).toEqual({ roundTripSlots: 20, bits: 480 });
});
