import { expect, onTestFinished, test } from 'vitest';
import { type ClientOptions, SchedulerClient } from '../../src/index.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { cellOptionsFor, createWorld } from '../../src/sim/run-setup.js';
import { report } from '../support/cells.js';
import { scrape, startDaemon } from '../support/daemon.js';
import { freePort, metricValue, spawnDaemon } from '../support/process.js';

async function connect(url: string, options?: ClientOptions) {
  const client = await SchedulerClient.connect(url, options);
  onTestFinished(() => client.close());
  return client;
}

test('decisions are plain data with their zeros, and a refusal leaves the client usable', async () => {
  const client = await connect((await startDaemon()).cellUrl('a'), { cell: { ratesBps: [5] } });
  await expect(client.step(report({ 0: 1 }))).rejects.toMatchObject({
    name: 'Refusal',
    reason: 'invalid_report',
  });
  expect(await client.step(report({ 0: 0 }))).toStrictEqual({
    slot: 0,
    grants: [{ user: 0, condition: 0, rateBps: 5, index: Infinity }],
  });
});

test.each([
  [{ users: [1], conditions: [7.5] }, 'conditions[0] is 7.5'],
  [{ users: [2 ** 32], conditions: [7] }, 'users[0] is 4294967296'],
  [{ users: [1], conditions: [NaN] }, 'conditions[0] is NaN'],
])('a number that the wire would silently change is refused: %j', async (fault, message) => {
  const client = await connect((await startDaemon()).cellUrl('a'));
  await expect(client.step({ slot: 0, ...fault })).rejects.toThrow(message);
});

test('a failure to connect says why', async () => {
  const daemon = await startDaemon({ token: 'abc' });
  await expect(connect(daemon.cellUrl('a'))).rejects.toThrow('(401): the bearer token');
  await expect(connect(daemon.cellUrl('a'), { token: 'abc', cell: { rule: 'x' } })).rejects.toThrow(
    'rule is "x"',
  );
  await expect(connect(`ws://127.0.0.1:${await freePort()}/v1/cells/a`)).rejects.toThrow(
    'ECONNREFUSED',
  );
});

test('a report too large for a frame is refused, not retried for ever', async () => {
  const client = await connect((await startDaemon({ max_frame_bytes: 50 })).cellUrl('a'));
  const users = Array.from({ length: 100 }, (_, user) => user);
  await expect(client.step({ slot: 0, users, conditions: users })).rejects.toThrow(
    'max_frame_bytes (50)',
  );
});

test.each([undefined, 20])(
  'with deadline %s, a run outlives kill -9 and loses no flow',
  async (deadlineMs) => {
    const first = await spawnDaemon();
    const paper = (await findScenario('paper-1', { sizes: 'exponential' }))();
    const scenario = {
      ...paper,
      classes: paper.classes.map((each) => ({ ...each, arrivalProbability: 0, jobs: 20 })),
    };
    const client = await connect(`${first.wsUrl}/v1/cells/a`, {
      cell: cellOptionsFor(scenario, {}),
      deadlineMs,
    });
    const world = createWorld(scenario, {});
    let second;
    const step = (sent) => {
      if (sent.slot === 300)
        second = first.stop('SIGKILL').then(() => spawnDaemon(['--port', String(first.port)]));
      return client.step(sent);
    };
    expect(await runClosedLoop(world, { step }, { slots: 50_000 })).toMatchObject({
      completed: 40,
      unfinished: 0,
    });
    expect(client.reconnections).toBe(1);
    expect(client.missedSlots > 0).toBe(deadlineMs !== undefined);
    // The survivors came back in their own classes.
    const text = await scrape((await second).url);
    expect(metricValue(text, 'pisched_arrivals_total', { class: 'class-2' })).toBeGreaterThan(10);
    expect(metricValue(text, 'pisched_arrivals_total', { class: 'default' })).toBeUndefined();
  },
);

test('a late decision is dropped, and never given for a later slot', async () => {
  const daemon = await spawnDaemon();
  const client = await connect(`${daemon.wsUrl}/v1/cells/a`, { deadlineMs: 400 });
  daemon.process.kill('SIGSTOP');
  expect(await client.step(report({ 1: 5 }, { slot: 1 }))).toEqual({ slot: 1, grants: [] });
  const next = client.step(report({ 1: 0, 2: 9 }, { slot: 2 }));
  daemon.process.kill('SIGCONT');
  expect(await next).toMatchObject({ slot: 2, grants: [{ user: 2 }] });
  expect(client.missedSlots).toBe(1);
});

test('it gives up on a daemon that stays away', async () => {
  const daemon = await startDaemon();
  const client = await connect(daemon.cellUrl('a'), { reconnectSeconds: 0.1 });
  await daemon.stop();
  await expect(client.step(report({}))).rejects.toThrow(/lost for good.*ECONNREFUSED/);
});

test('a restarted daemon is told the latest costs, and the size less what was delivered', async () => {
  const first = await startDaemon();
  const client = await connect(first.cellUrl('a'), { cell: { rule: 'pf' } });
  const both = (rest = {}) => client.step(report({ 1: 9, 2: 9 }, rest));
  await both({ arrivals: [{ user: 1, sizeBits: 8e6 }], costs: [1, 9], deliveredBits: [0, 0] });
  await both({ deliveredBits: [800, 0] });
  await first.stop();
  const second = await startDaemon({ port: Number(new URL(first.url).port) });
  const served = [(await both()).grants[0].user];
  expect(await second.metric('pisched_backlog_bytes')).toBe(1e6 - 100);
  for (let slot = 0; slot < 200; slot++) served.push((await both()).grants[0].user);
  expect(served.filter((user) => user === 2).length).toBeGreaterThan(160);
});
