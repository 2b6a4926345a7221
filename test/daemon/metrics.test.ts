import { expect, test, vi } from 'vitest';
import { startDaemon } from '../support/daemon.js';
import { metricValue } from '../support/process.js';

test('a scrape matches the golden one', async () => {
  const daemon = await startDaemon();
  const cell = await daemon.open('lab');
  const classes = [{ name: 'video', meanSizeBits: 1000, probabilities: [0.5, 0.25, 0.25] }];
  await cell.ask({
    configure: { slotSeconds: 10, expirySeconds: 100, ratesBps: [0, 100, 200], classes },
  });
  await cell.ask({
    report: { arrivals: [{ user: 1, className: 'video' }], users: [1, 2], conditions: [1, 0] },
  });
  await cell.ask({ report: { users: [1, 2], conditions: [2, 0] } });
  await cell.ask({ report: { users: [1], conditions: [3] } });
  await cell.ask({ report: { departures: [1], users: [2], conditions: [0] } });
  const timeless = (await daemon.scrape()).replace(
    /^((?:process_|nodejs_|pisched_decision_duration_seconds_(?:bucket|sum))\S*) \S+$/gm,
    '$1 (varies)',
  );
  await expect(timeless.replace(/(\.\d{3})\d{4,}$/gm, '$1')).toMatchFileSnapshot(
    '../fixtures/golden-scrape.txt',
  );
});

test('before the first report nothing is NaN, and stability is unknown', async () => {
  const daemon = await startDaemon();
  await (await daemon.open()).ask({ configure: { classes: [{ name: 'a' }] } });
  const text = await daemon.scrape();
  expect(text).not.toMatch(/ (Nan|null|undefined|[+-]?Inf)$/im);
  expect(metricValue(text, 'pisched_stability', { state: 'unknown' })).toBe(1);
  expect(metricValue(text, 'pisched_offered_load')).toBe(0);
});

test("a closed cell's gauges go at once, and its counters after a while", async () => {
  const daemon = await startDaemon({ linger_seconds: 2 });
  const cell = await daemon.open();
  await cell.ask({ report: { users: [1], conditions: [5] } });
  expect(await daemon.metric('pisched_queue_length')).toBe(1);
  cell.socket.close();
  await vi.waitFor(() => expect(daemon.logs.join()).toContain('cell closed'));
  const text = await daemon.scrape();
  expect([
    metricValue(text, 'pisched_queue_length'),
    metricValue(text, 'pisched_slots_total'),
  ]).toEqual([undefined, 1]);
  await expect
    .poll(() => daemon.metric('pisched_slots_total'), { timeout: 10_000 })
    .toBeUndefined();
});

test('however many cells come and go, the series are bounded', async () => {
  const daemon = await startDaemon({ max_cells: 3 });
  for (let name = 0; name < 20; name++) {
    const cell = await daemon.open(`cell-${name}`);
    cell.socket.close();
    await cell.closed;
  }
  await expect
    .poll(async () => (await daemon.scrape()).match(/^pisched_slots_total\S+/gm))
    .toEqual([17, 18, 19].map((name) => `pisched_slots_total{cell="cell-${name}"}`));
});

test('names stay text in labels and in the log', async () => {
  const name = 'a"} 1\npisched_fake{x="\\';
  const daemon = await startDaemon();
  await (await daemon.open(name)).ask({ report: { arrivals: [{ user: 1, className: name }] } });
  const text = await daemon.scrape();
  expect(text).not.toMatch(/^pisched_fake/m);
  expect(metricValue(text, 'pisched_queue_length', { cell: name, class: name })).toBe(1);
  expect(daemon.logs.map((line) => JSON.parse(line).cell)).toContain(name);
});

test('a decision that takes longer than its slot is counted', async () => {
  const daemon = await startDaemon();
  const cell = await daemon.open();
  await cell.ask({ configure: { slotSeconds: 1e-6 } });
  const users = Array.from({ length: 10_000 }, (_, user) => user);
  await cell.ask({ report: { users, conditions: users.map(() => 7) } });
  expect(await daemon.metric('pisched_slot_overruns_total')).toBe(1);
});

test('series by user are opt-in, bounded, and go with the user', async () => {
  const report = { users: [1, 2, 3], conditions: [5, 9, 7], backlogBits: [8e6, 0, 16e6] };
  const plain = await startDaemon();
  await (await plain.open()).ask({ report });
  expect(await plain.scrape()).not.toContain('user="');

  const daemon = await startDaemon({ user_metrics: 2 });
  const cell = await daemon.open();
  const listed = async () => [...new Set((await daemon.scrape()).match(/(?<=user=")\d+/g))];
  await cell.ask({ report });
  expect(await listed()).toEqual(['1', '3']);
  expect(await daemon.metric('pisched_user_backlog_bytes', { user: '3' })).toBe(2e6);
  expect(await daemon.metric('pisched_user_condition', { user: '1' })).toBe(5);
  expect(await daemon.metric('pisched_backlog_bytes')).toBe(3e6);
  await cell.ask({ report: { departures: [2, 3] } });
  expect(await listed()).toEqual(['1']);
  cell.socket.close();
  await expect.poll(listed).toEqual([]);
});
