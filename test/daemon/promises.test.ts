import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SchedulerClient } from '../../src/index.js';
import { report } from '../support/cells.js';
import { startDaemon } from '../support/daemon.js';
import { cliJson } from '../support/files.js';
import { tempFolder } from '../support/process.js';
import { replayBytes } from '../support/recordings.js';

/** A slot carries 100,000 bits. The video is promised twice what its slice may have. */
const CELL = {
  slotSeconds: 0.01,
  ratesBps: [1e7],
  slices: [{ name: 'a "b"', maxPercent: 40 }, { name: 'rest' }],
  classes: [
    { name: 'video', slice: 'a "b"', guaranteedBps: 8e6, fiveQi: 2 },
    { name: 'default', slice: 'rest', maxBps: 1e6 },
  ],
};
const BOTH = { users: [1, 2], conditions: [0, 0], backlogBits: [1e7, 1e7] };

test('promises set over the wire show in the metrics, and a recording holds them', async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const cell = await daemon.open();
  const { effective } = (await cell.ask({ configure: CELL })).configured;
  expect(effective.classes[0]).toMatchObject({ fiveQi: 2, delayBudgetSeconds: 0.13 });
  expect(effective.slices[1]).toEqual({
    name: 'rest',
    minPercent: 0,
    maxPercent: 100,
    dedicatedPercent: 0,
  });
  const run = async (first) => {
    for (let slot = 0; slot < 500; slot++)
      await cell.ask({ report: { ...BOTH, ...(slot ? {} : first) } });
  };
  const video = { class: 'video', promise: 'guaranteed_rate' };
  const metric = (name, labels) => daemon.metric(`pisched_${name}`, labels);

  await run({ arrivals: [{ user: 1, className: 'video' }] });
  expect(await metric('promise_broken', video)).toBe(1);
  expect(await metric('promise_broken_seconds_total', video)).toBeCloseTo(4.8, 0);
  expect(await metric('promised_bytes_per_second', video)).toBe(1e6);
  expect(await metric('promise_delivered_bytes_per_second', video)).toBeCloseTo(5e5);
  expect(await metric('promise_on_time_ratio', { class: 'video' })).toBe(0);
  expect(await metric('promised_delay_seconds', { class: 'video' })).toBe(0.13);
  expect(await metric('promise_broken', { class: 'default', promise: 'max_rate' })).toBe(0);
  expect(await daemon.scrape()).toContain(
    'pisched_slice_share_ratio{cell="a",slice="a \\"b\\""} 0.4\n',
  );

  const { detail } = await (await fetch(`${daemon.url}/page/status`)).json();
  expect(detail.promises[0]).toMatchObject({ who: 'class video', state: 'broken' });
  expect(detail.classes[0].conditions).toHaveLength(1);

  const refused = await cell.ask({
    report: { ...BOTH, slices: [{ name: 'rest', minPercent: 101 }] },
  });
  expect(refused.error).toMatchObject({ code: 'ERROR_CODE_INVALID_REPORT', message: /"rest"/ });
  await run({ slices: [{ name: 'a "b"' }] });
  expect(await metric('promise_broken', video)).toBe(0);

  await daemon.stop();
  const replayed = await replayBytes(readFileSync(join(record, readdirSync(record)[0])));
  expect(replayed).toMatchObject({ slots: 1000, differingSlots: 0 });
  const csv = join(tempFolder(), 'slots.csv');
  const [{ promises }] = (await cliJson(['replay', record, '--csv', csv])).recordings;
  expect(readFileSync(csv, 'utf8')).toMatch(/^500,0,slice,+"a ""b""",,,$/m);
  expect(promises[0]).toMatchObject({ of: 'class', name: 'video', promised: 8e6 });
  expect(promises[0].kept_share).toBeGreaterThan(0.25);
  expect(promises[0].kept_share).toBeLessThan(0.5);
});

test('a client tells a restarted daemon the shares that its reports had set', async () => {
  const first = await startDaemon();
  const client = await SchedulerClient.connect(first.cellUrl('a'), { cell: CELL });
  onTestFinished(() => client.close());
  await client.step(report({ 2: 0 }, { slices: [{ name: 'rest', maxPercent: 0 }] }));
  await first.stop();
  await startDaemon({ port: Number(new URL(first.url).port) });
  expect((await client.step(report({ 2: 0 }))).grants).toEqual([]);
  expect(client.reconnections).toBe(1);
});
