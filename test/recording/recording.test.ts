import { readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/index.js';
import { RecordingWriter } from '../../src/recording/writer.js';
import { openSocket, scrape, startDaemon } from '../support/daemon.js';
import { cliJson, tempFile } from '../support/files.js';
import {
  CLI,
  metricValue,
  runCli,
  spawnDaemon,
  spawnForTest,
  tempFolder,
} from '../support/process.js';
import {
  OLD_COVERED,
  OLD_LEARNED,
  OLD_PF,
  OLD_PI_FAIR,
  OLD_SHARED_MCS,
  VERSION_1,
  replayBytes,
} from '../support/recordings.js';

const REPORT = { report: { users: [1], conditions: [5] } };

test('format version 1 opens whole', async () => {
  const csv = join(tempFolder(), 'slots.csv');
  expect(await cliJson(['replay', VERSION_1, '--csv', csv])).toMatchObject({
    slots: 4,
    completed: 1,
    mean_users: 1.75,
    differing_slots: 0,
  });
  const rows = parse(readFileSync(csv), { columns: true });
  expect(
    rows.filter(({ event }) => event === 'grant').map(({ slot, user }) => `${slot}:${user}`),
  ).toEqual(['10238:2', '10239:1', '0:2']);
  expect(rows.find(({ event }) => event === 'arrival')).toMatchObject({
    user: '1',
    class: "'=fast",
    bits: '5000',
  });
  expect((await runCli(['replay', VERSION_1, '--csv', csv])).stderr).toContain('already exists');
});

test('a live run replays to the same decisions, and another rule shows where it differs', async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const live = await cliJson([
    'emulate',
    '--url',
    daemon.cellUrl('a'),
    '--load',
    '0.9',
    '--slots',
    '5000',
    '--seed',
    '4',
  ]);
  await daemon.stop();
  expect(await cliJson(['replay', record])).toMatchObject({
    slots: 5000,
    mean_users: live.mean_users,
    differing_slots: 0,
  });
  const other = await runCli(['replay', record, '--rule', 'rr']);
  expect(other).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/differ .* first in slot \d+/),
  });
  expect(other.stderr).toContain('recorded departures stay as they were');
  expect((await runCli(['replay', record, '--arrival-rate', '3'])).stderr).toContain(
    '--arrival-rate does not apply',
  );
});

test('a recording whose decision was altered fails, naming the slot', async () => {
  const bytes = readFileSync(VERSION_1);
  // The grant of slot 10239: user 1 in condition 2.
  bytes[bytes.indexOf(Buffer.from([0x08, 1, 0x10, 2, 0x19])) + 1] = 2;
  const { code, stdout } = await runCli(['replay', tempFile(bytes, 'altered')]);
  expect([code, stdout]).toEqual([1, expect.stringContaining('first in slot 10239')]);
});

test('with q known, an older recording is decided as it was, and a daemon says why it differs', async () => {
  expect(await cliJson(['replay', OLD_COVERED])).toMatchObject({ slots: 5, differing_slots: 0 });
  const url = (await startDaemon()).cellUrl('a');
  expect((await cliJson(['replay', OLD_COVERED, '--url', url])).recordings).toMatchObject([
    { differing_slots: 4, reason: expect.stringContaining('granted in full') },
  ]);
});

test('so is one from when a shared MCS offered one band at a time', async () => {
  const here = await cliJson(['replay', OLD_SHARED_MCS]);
  expect(here).toMatchObject({ slots: 1100, differing_slots: 0 });
  const url = (await startDaemon()).cellUrl('a');
  expect((await cliJson(['replay', OLD_SHARED_MCS, '--url', url])).recordings).toMatchObject([
    { reason: expect.stringContaining('several bands at once') },
  ]);
});

test('and one from when pf averaged deliveries', async () => {
  expect(await cliJson(['replay', OLD_PF])).toMatchObject({ slots: 600, differing_slots: 0 });
  const url = (await startDaemon()).cellUrl('a');
  expect((await cliJson(['replay', OLD_PF, '--url', url])).recordings).toMatchObject([
    { reason: expect.stringContaining('grants, not its deliveries') },
  ]);
});

test('a recording of the older pi-fair opens whole, and says why it differs', async () => {
  expect((await cliJson(['replay', OLD_PI_FAIR])).recordings).toMatchObject([
    { slots: 600, reason: expect.stringContaining('pi-fair now reads the backlog') },
  ]);
});

test('where a newer learner decides otherwise, replay says so and succeeds', async () => {
  const { code, stdout } = await runCli(['replay', OLD_LEARNED]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/7 differ.*\n.*newer learner/)]);
});

test("a radio's fields are recorded, and the present learner excuses no difference", async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const cell = await daemon.open();
  await cell.ask({ configure: { bands: 3, sharedMcs: true } });
  const radio = { deliveredBits: [5, 6], costs: [2, 3], busyBands: [1], blockedUsers: [8] };
  await cell.ask({ report: { users: [77, 8], bandConditions: [9, 9, 8, 15, 15, 15], ...radio } });
  await daemon.stop();
  const csv = join(tempFolder(), 'slots.csv');
  expect(await cliJson(['replay', record, '--csv', csv])).toMatchObject({ differing_slots: 0 });
  expect(parse(readFileSync(csv), { columns: true }).slice(5)).toMatchObject([
    { event: 'report', user: '8', cost: '3', delivered_bits: '6' },
    { event: 'busy_band', band: '1' },
    { event: 'blocked', user: '8' },
    { event: 'grant', user: '77', band: '0', condition: '8' },
    { event: 'grant', user: '77', band: '2', condition: '8' },
  ]);

  const bytes = readFileSync(join(record, readdirSync(record)[0]));
  bytes[bytes.lastIndexOf(Buffer.from([0x08, 77, 0x10, 8])) + 1] = 8;
  expect((await runCli(['replay', tempFile(bytes, 'altered')])).code).toBe(1);
});

test('cut at any byte, every whole record opens', async () => {
  const bytes = readFileSync(VERSION_1);
  const outcomes = [];
  for (let length = 0; length <= bytes.length; length++) {
    outcomes.push(
      await replayBytes(bytes.subarray(0, length)).then(
        ({ slots }) => slots,
        ({ name }) => name,
      ),
    );
  }
  expect(outcomes.filter((each, at) => each !== outcomes[at - 1])).toEqual([
    'InputError',
    0,
    1,
    2,
    3,
    4,
  ]);
});

test('a newer format is refused by its number', async () => {
  const bytes = readFileSync(VERSION_1);
  bytes[bytes.indexOf(Buffer.from([0x08, 1, 0x12])) + 1] = 2;
  await expect(replayBytes(bytes)).rejects.toThrow('format version 2');
});

test('after kill -9, what reached the disk replays', async () => {
  const record = tempFolder();
  const daemon = await spawnDaemon(['--record', record]);
  const emulator = runCli([
    'emulate',
    '--url',
    `${daemon.wsUrl}/v1/cells/a`,
    '--slots',
    '1e7',
    '--reconnect',
    '0',
  ]);
  const size = () =>
    readdirSync(record).reduce((sum, name) => sum + statSync(join(record, name)).size, 0);
  await expect.poll(size, { timeout: 30_000 }).toBeGreaterThan(100_000);
  await daemon.stop('SIGKILL');
  expect((await emulator).code).toBe(1);
  const { slots, differing_slots: differing } = await cliJson(['replay', record]);
  expect([slots > 500, differing]).toEqual([true, 0]);
});

test("a cell's name cannot steer the path, and no recording is overwritten", async () => {
  const parent = tempFolder();
  const daemon = await startDaemon({ record: join(parent, 'in') });
  const names = ['../out', '/out', '-rf', 'same', 'same'];
  for (const name of names) {
    const cell = await daemon.open(name);
    await cell.ask(REPORT);
    cell.socket.close();
    await cell.closed;
  }
  await daemon.stop();
  expect(readdirSync(parent)).toEqual(['in']);
  expect(readdirSync(join(parent, 'in'))).toEqual(
    names.map(() => expect.stringMatching(/^\w[\w-]+\.pisched$/)),
  );
  const { recordings } = await cliJson(['replay', join(parent, 'in')]);
  expect(recordings.map(({ cell }) => cell).sort()).toEqual(names.toSorted());
});

describe('scheduling goes on, and the loss is logged and counted', () => {
  async function expectCarriesOn(url: string, logs: () => string, cause: string) {
    const cell = await openSocket(`${url.replace('http', 'ws')}/v1/cells/a`);
    const unrecorded = async () => {
      for (let slot = 0; slot < 50; slot++)
        expect(await cell.ask(REPORT)).toHaveProperty('decision');
      return metricValue(await scrape(url), 'pisched_unrecorded_slots_total');
    };
    await expect.poll(unrecorded, { timeout: 20_000 }).toBeGreaterThan(0);
    expect(metricValue(await scrape(url), 'pisched_recording_failures_total')).toBe(1);
    await expect.poll(logs).toContain(cause);
  }

  test('when the folder is gone', async () => {
    const record = tempFolder();
    const daemon = await startDaemon({ record });
    rmSync(record, { recursive: true });
    await expectCarriesOn(daemon.url, () => daemon.logs.join(), 'ENOENT');
  });

  test('when the folder is at its budget', async () => {
    const record = tempFolder();
    const sizes = () => readdirSync(record).map((name) => statSync(join(record, name)).size);
    writeFileSync(join(record, 'earlier.pisched'), Buffer.alloc(7000));
    const daemon = await startDaemon({ record, record_max_bytes: 10_000 });
    await expectCarriesOn(daemon.url, () => daemon.logs.join(), 'record_max_bytes (10000)');
    // Less than one more slot is left.
    await expect.poll(() => sizes()[0]).toBeGreaterThan(2950);
    expect(sizes()[0]).toBeLessThanOrEqual(3000);

    await (await daemon.open('b')).ask(REPORT);
    expect(await daemon.metric('pisched_recording_failures_total', { cell: 'b' })).toBe(1);
    expect(sizes()).toEqual([expect.any(Number), 7000]);
    const written = join(record, readdirSync(record)[0]);
    const { slots } = await replayBytes(readFileSync(written));
    const count = (name: string) => daemon.metric(`pisched_${name}_total`, { cell: 'a' });
    expect(slots + (await count('unrecorded_slots'))).toBe(await count('slots'));

    rmSync(join(record, 'earlier.pisched'));
    let cells = 0;
    const recordsAgain = async () => {
      await (await daemon.open(`c${cells++}`)).ask(REPORT);
      return sizes().length > 1;
    };
    await expect.poll(recordsAgain, { timeout: 20_000, interval: 250 }).toBe(true);
  });

  test('when the disk takes no more', async () => {
    const record = tempFolder();
    const serve = [process.execPath, CLI, 'serve', '--port', '0', '--json', '--record', record];
    const daemon = spawnForTest('sh', ['-c', 'ulimit -f 4 && exec "$@"', 'sh', ...serve]);
    await expectCarriesOn((await daemon.waitFor(/http:[^"]+/))[0], daemon.logs, 'EFBIG');
    expect((await cliJson(['replay', record])).slots).toBeGreaterThan(10);
  });
});

test('a disk that hangs ends the recording at 16 MiB, without a wait', () => {
  const failures = [];
  const hanging = new Writable({ write: () => undefined });
  const header = { cell: 'a', startedAt: new Date(), config: new Cell().snapshot().config };
  const writer = new RecordingWriter(
    { claim: () => undefined, create: () => hanging },
    header,
    ({ message }) => failures.push(message),
  );
  const taken = Array.from({ length: 40 }, () =>
    writer.append(Buffer.alloc(1 << 20), Buffer.alloc(1)),
  );
  expect(taken.indexOf(false)).toBe(16);
  expect(failures).toEqual(['the disk is more than 16 MiB behind']);
});

test('a replay that takes long says how far it is', async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  await cliJson(['emulate', '--url', daemon.cellUrl('a'), '--slots', '8000']);
  await daemon.stop();
  // Paced, so it takes 13 s on any machine.
  const replay = spawnForTest(process.execPath, [CLI, 'replay', record, '--speed', '1']);
  const [, percent] = await replay.waitFor(/^Replaying: (\d+)%$/m);
  expect(percent).toMatch(/^[1-9]\d?$/);
});

test('a recording claims exactly the bytes that it writes', async () => {
  let [claimed, written] = [0, 0];
  const file = {
    claim: (bytes: number) => void (claimed += bytes),
    create: () => new Writable({ write: (chunk, _, done) => ((written += chunk.length), done()) }),
  };
  const header = { cell: 'a', startedAt: new Date(), config: new Cell().snapshot().config };
  const writer = new RecordingWriter(file, header, (error) => expect.fail(error.message));
  for (const length of [0, 1, 122, 123, 127, 128, 16_377, 16_383, 16_384, 1 << 21])
    writer.append(Buffer.alloc(length), Buffer.alloc(1));
  await writer.close();
  expect(claimed).toBe(written);
});
