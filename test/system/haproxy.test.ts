import { expect, test, vi } from 'vitest';
import { SchedulerClient } from '../../src/client/client.js';
import { SiteClient } from '../../src/client/site-client.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { cellOptionsFor, createWorld } from '../../src/sim/run-setup.js';
import {
  type SpawnedDaemon,
  freePort,
  scrapeCells,
  spawnDaemon,
  spawnForTest,
} from '../support/process.js';

const TOKEN = 'haproxy-token';
const CELLS = Array.from({ length: 8 }, (_, at) => `cell-${at}`);
const SLOTS_A_HALF = 2000;
const PATIENCE = { timeout: 20_000 };

async function startBalancer(daemons: SpawnedDaemon[]) {
  const address = `127.0.0.1:${await freePort()}`;
  const env = Object.fromEntries([
    ['PISCHED_LISTEN', address],
    ...daemons.map(({ port }, at) => [`PISCHED_DAEMON_${at + 1}`, `127.0.0.1:${port}`]),
  ]);
  const { finished } = spawnForTest('haproxy', ['-db', '-f', 'deploy/haproxy.cfg'], { env });
  const status = async (path: string) => (await fetch(`http://${address}${path}`)).status;
  await Promise.race([
    vi.waitFor(async () => expect(await status('/readyz')).toBe(200), PATIENCE),
    finished.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ]);
  return {
    status,
    cellUrl: (cell: string) => `ws://${address}/v1/cells/${cell}`,
    siteUrl: (site: string) => `ws://${address}/v1/sites/${site}`,
  };
}

const startDaemons = (count: number, ...flags: string[]) =>
  Promise.all(Array.from({ length: count }, () => spawnDaemon(['--token', TOKEN, ...flags])));

test("a killed daemon's cells carry on at the other, and the rest are undisturbed", async () => {
  const [doomed, survivor] = await startDaemons(2);
  const balancer = await startBalancer([doomed, survivor]);
  const scenario = (await findScenario('paper-1'))(0.9);
  const cells = await Promise.all(
    CELLS.map(async (name, seed) => {
      const options = { cell: { ...cellOptionsFor(scenario, { seed }), rule: 'pi' }, token: TOKEN };
      const client = await SchedulerClient.connect(balancer.cellUrl(name), options);
      return { name, client, world: createWorld(scenario, { seed }) };
    }),
  );
  const runHalf = () =>
    Promise.all(
      cells.map(({ world, client }) => runClosedLoop(world, client, { slots: SLOTS_A_HALF })),
    );

  const before = await runHalf();
  const atDoomed = await scrapeCells(doomed, TOKEN);
  const moved = CELLS.map((name) => atDoomed('pisched_slots_total', name) !== undefined);
  expect(new Set(moved)).toEqual(new Set([true, false]));
  expect(before.some(({ unfinished }, at) => moved[at] && unfinished > 0)).toBe(true);

  await doomed.stop('SIGKILL');
  const after = await runHalf();
  const atSurvivor = await scrapeCells(survivor, TOKEN);
  for (const [at, { name, client }] of cells.entries()) {
    expect(client.reconnections, name).toBe(moved[at] ? 1 : 0);
    expect(atSurvivor('pisched_slots_total', name), name).toBe((moved[at] ? 1 : 2) * SLOTS_A_HALF);
    // No flow is lost: the survivor was told of each one that the dead daemon had not finished.
    const flows = after[at].completed + after[at].unfinished;
    expect(atSurvivor('pisched_arrivals_total', name), name).toBe(
      flows - (moved[at] ? before[at].completed : 0),
    );
    expect(after[at].completed, name).toBeGreaterThan(before[at].completed);
    await client.close();
  }
});

test('two balancers send a cell to the same daemon, however its name is spelled', async () => {
  const daemons = await startDaemons(2);
  const [first, second] = [await startBalancer(daemons), await startBalancer(daemons)];
  for (const name of CELLS) {
    const holder = await SchedulerClient.connect(first.cellUrl(name), { token: TOKEN });
    const respelled = second.cellUrl(`${name.replace('-', '%2D')}?attempt=2`);
    await expect(SchedulerClient.connect(respelled, { token: TOKEN })).rejects.toThrow('in use');
    await holder.close();
  }
});

test("a site's cells are at one daemon, and move together when it is killed", async () => {
  const daemons = await startDaemons(2);
  const url = (await startBalancer(daemons)).siteUrl('city');
  const site = await SiteClient.connect(url, { token: TOKEN });
  const cells = await Promise.all(CELLS.map((_, number) => site.open(number)));
  const step = () =>
    Promise.all(cells.map((cell) => cell.step({ slot: 0, users: [1], conditions: [9] })));
  const cellsAt = async (daemon: SpawnedDaemon) => {
    const metric = await scrapeCells(daemon, TOKEN);
    return CELLS.filter((_, number) => metric('pisched_slots_total', `city-${number}`) === 1)
      .length;
  };
  await step();
  const counts = await Promise.all(daemons.map(cellsAt));
  expect(counts.toSorted()).toEqual([0, CELLS.length]);
  await daemons[counts.indexOf(CELLS.length)].stop('SIGKILL');
  await step();
  expect(await cellsAt(daemons[counts.indexOf(0)])).toBe(CELLS.length);
  await site.close();
});

test('cells are refused only once every daemon is full, and a name in use still is', async () => {
  const daemons = await startDaemons(4, '--max-cells', '2');
  const [first, second] = [await startBalancer(daemons), await startBalancer(daemons)];
  const connect = (balancer: typeof first, name: string) =>
    SchedulerClient.connect(balancer.cellUrl(name), { token: TOKEN });
  const clients = [];
  for (const name of CELLS) {
    clients.push(await connect(first, name));
    await expect(connect(second, name)).rejects.toThrow('in use');
  }
  await expect(connect(first, 'more')).rejects.toThrow('max_cells (2)');
  await clients.pop().close();
  for (let name = 0; name < 20; name++) await (await connect(second, `any-${name}`)).close();
  for (const client of clients) await client.close();
});

test('a site goes to a daemon that has room for the cells that it says, or for one', async () => {
  const balancer = await startBalancer(await startDaemons(3, '--max-cells', '4'));
  const connect = (name: string) => SiteClient.connect(balancer.siteUrl(name), { token: TOKEN });
  const sites = await Promise.all(['a', 'b', 'c'].map((name) => connect(`${name}?cells=3`)));
  await Promise.all(sites.flatMap((site) => [0, 1, 2].map((number) => site.open(number))));
  await expect(connect('d?cells=2')).rejects.toThrow('room for 1 cells, not 2');
  for (const name of ['d', 'e', 'f']) {
    sites.push(await connect(name));
    await sites.at(-1).open(0);
  }
  await expect(connect('g')).rejects.toThrow('max_cells (4)');
  for (const site of sites) await site.close();
});

test('the balancer passes on only cells, and is ready only while a daemon is', async () => {
  const [daemon] = await startDaemons(1);
  const { status } = await startBalancer([daemon]);
  expect(await status('/metrics')).toBe(404);
  await daemon.stop();
  await vi.waitFor(async () => expect(await status('/readyz')).toBe(503), PATIENCE);
});
