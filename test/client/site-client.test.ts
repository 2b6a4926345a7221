import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { type ClientOptions, SchedulerClient, SiteClient } from '../../src/index.js';
import { report } from '../support/cells.js';
import { startDaemon } from '../support/daemon.js';
import { cliJson } from '../support/files.js';
import { freePort, runCli } from '../support/process.js';

async function connect(url: string, options?: ClientOptions) {
  const site = await SiteClient.connect(url, options);
  onTestFinished(() => site.close());
  return site;
}

/** Passes frames on to the daemon, counts them, and can hold the replies back. */
async function relayTo(daemon) {
  const relay = { url: '', frames: 0, delayMs: 0 };
  const server = new WebSocketServer({ host: '127.0.0.1', port: await freePort() });
  onTestFinished(() => server.close());
  const site = await daemon.openSite();
  server.on('connection', (socket) =>
    socket.on('message', async (frame: Buffer) => {
      relay.frames++;
      const [reply] = await site.exchange(frame);
      setTimeout(() => socket.send(reply), relay.delayMs);
    }),
  );
  return Object.assign(relay, { url: `ws://127.0.0.1:${server.options.port}/v1/sites/s` });
}

test('steps that are begun together go in one frame, and a refusal touches only its cell', async () => {
  const relay = await relayTo(await startDaemon());
  const site = await connect(relay.url, { cell: { ratesBps: [1, 2] } });
  const cells = await Promise.all([site.open(0), site.open(1), site.open(2, { ratesBps: [5] })]);
  const steps = await Promise.allSettled(cells.map((cell) => cell.step(report({ 4: 1 }))));
  expect(steps).toMatchObject([
    { value: { grants: [{ user: 4, rateBps: 2 }] } },
    { value: { grants: [{ user: 4, rateBps: 2 }] } },
    { reason: { name: 'Refusal', reason: 'invalid_report' } },
  ]);
  expect(relay.frames).toBe(2);
  await expect(site.open(1)).rejects.toThrow('open already');
  await expect(site.open(1.5)).rejects.toThrow('whole number');
});

test('a late frame lets every cell idle', async () => {
  const relay = await relayTo(await startDaemon());
  const site = await connect(relay.url, { deadlineMs: 20 });
  const cells = await Promise.all([site.open(0), site.open(1)]);
  relay.delayMs = 200;
  const decisions = await Promise.all(cells.map((cell) => cell.step(report({ 4: 9 }))));
  expect(decisions.map(({ grants }) => grants)).toEqual([[], []]);
  expect(cells.map((cell) => cell.missedSlots)).toEqual([1, 1]);
});

test('after a restart, each cell is configured and told of its users again', async () => {
  const port = await freePort();
  const first = await startDaemon({ port });
  const notices: string[] = [];
  const site = await connect(first.siteUrl('s'), { onNotice: (notice) => notices.push(notice) });
  const cells = await Promise.all(['pf', 'rr'].map((rule, at) => site.open(at, { rule })));
  const arrivals = [{ user: 4, className: 'gold' }];
  await Promise.all(cells.map((cell) => cell.step(report({ 4: 9 }, { arrivals }))));
  await first.stop();
  const second = await startDaemon({ port });
  await Promise.all(cells.map((cell) => cell.step(report({ 4: 9 }))));
  expect(await second.metric('pisched_cell_info', { cell: 's-1', rule: 'rr' })).toBe(1);
  expect(await second.metric('pisched_queue_length', { cell: 's-0', class: 'gold' })).toBe(1);
  expect(notices).toEqual(['the connection to the daemon was lost', 'connected again']);
});

test('a cell that another connection has cannot be opened, and the site goes on', async () => {
  const daemon = await startDaemon();
  await daemon.open('s-0');
  const site = await connect(daemon.siteUrl('s'));
  await expect(site.open(0)).rejects.toThrow('"s-0" is in use');
  expect((await (await site.open(1)).step(report({ 4: 9 }))).grants).toHaveLength(1);
});

test('a full daemon may pass, and a configuration past a limit will not', async () => {
  const daemon = await startDaemon({ max_cells: 1, max_classes: 1 });
  const site = await connect(daemon.siteUrl('s'));
  const classes = [{ name: 'a' }, { name: 'b' }];
  await expect(site.open(0, { classes })).rejects.toMatchObject({ reason: 'limit_exceeded' });
  await expect(site.open(1)).rejects.toMatchObject({ name: 'ConnectionLost' });
});

test("each client says so if it is given the other's URL", async () => {
  const daemon = await startDaemon();
  await expect(SchedulerClient.connect(`${daemon.siteUrl('s')}?cells=2`)).rejects.toThrow(
    '"/v1/sites/s" is a site\'s path: use a SiteClient',
  );
  await expect(SiteClient.connect(daemon.cellUrl('a'))).rejects.toThrow(
    '"/v1/cells/a" is a cell\'s path: use a SchedulerClient',
  );
});

test('emulate --cells runs what simulate does with each seed, in a frame a slot', async () => {
  const relay = await relayTo(await startDaemon());
  const run = ['--scenario', 'paper-1', '--load', '0.9', '--slots', '1500'];
  const site = await cliJson([
    'emulate',
    '--url',
    relay.url,
    '--cells',
    '3',
    '--seed',
    '5',
    '--speed',
    '50',
    ...run,
  ]);
  const alone = await cliJson(['simulate', '--seed', '7', ...run]);
  expect(site.cells[2]).toMatchObject({ mean_users: alone.mean_users, completed: alone.completed });
  expect(site.completed).toBe(site.cells.reduce((sum, cell) => sum + cell.completed, 0));
  expect([site.slots, relay.frames]).toEqual([1500, 1501]);
  expect(await runCli(['emulate', '--url', relay.url])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--cells'),
  });
});
