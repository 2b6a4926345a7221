import { expect, test } from 'vitest';
import { TwinCell } from '../../src/cli/twin-cell.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { createOfflineCell, createWorld, runInProcess } from '../../src/sim/run-setup.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { RecordedChannels } from '../../src/sim/scenarios/recorded-channels.js';
import { readTraces } from '../../src/traces/read.js';
import { tempFile } from '../support/files.js';

/** Three steady users, at 12, 6 and 3 Mbit/s, and one out of range. */
async function overTraces(file: string) {
  const { users } = await readTraces([tempFile('12,6,3,0\n'.repeat(20), 'four.csv')], {});
  const ratesBps = Array.from({ length: 16 }, (_, cqi) => cqi * 1e6);
  const traces = new RecordedChannels(users, users.slice(0, 3), ratesBps);
  return (await findScenario(tempFile(file), { traces }))();
}

const PROMISED = `
classes:
  - { name: video, bulk: 1, trace_users: [3], guaranteed_bps: 2e6 }
  - { name: other, bulk: 1 }`;

test('recorded users are dealt in turn, in place of any model', async () => {
  const scenario = await overTraces(
    'classes: [{ name: a, bulk: 2, probabilities: { 1: 1 } }, { name: b, bulk: 2 }]',
  );
  const { users } = await runInProcess(scenario, { rule: 'rr' }, { slots: 400 });
  // Each has a quarter of the slots.
  expect(users.map(({ throughputBps }) => throughputBps / 1e6)).toEqual([3, 1.5, 0.75, 3]);
});

test('a promise holds on the recording that its class names', async () => {
  const scenario = await overTraces(PROMISED);
  const { users, promises } = await runInProcess(scenario, { rule: 'cmu' }, { slots: 4000 });
  expect(promises).toMatchObject([{ name: 'video', keptShare: 1 }]);
  expect(users[0].throughputBps).toBeGreaterThan(2e6);
  // Their shares of the slots make a whole.
  expect(users[0].throughputBps / 3e6 + users[1].throughputBps / 12e6).toBeCloseTo(1);
});

test.each([
  ['classes: [{ name: a, bulk: 1, trace_users: [1, 9] }]', 'trace_users[1]: "9" is no user'],
  ['classes: [{ name: a, bulk: 1, trace_users: [4] }]', '[0]: "4" is always at CQI 0'],
  ['{ bandwidth_hz: 2e7, classes: [{ name: a, bulk: 1 }] }', 'bandwidth_hz: gives other rates'],
])('over traces, %s is refused', async (file, message) => {
  await expect(overTraces(file)).rejects.toThrow(message);
});

test.each([
  ['cmu', 'cmu', undefined],
  ['cmu', 'rr', expect.stringMatching(/slot \d+ went otherwise/)],
  ['mine', 'cmu', expect.stringContaining('the rule is its own')],
])('a twin for %s of a remote cell that runs %s', async (rule, remoteRule, note) => {
  const [scenario, loop] = [await overTraces(PROMISED), { slots: 500 }];
  const twin = new TwinCell(createOfflineCell(scenario, { rule: remoteRule }), scenario, { rule });
  const { promises } = twin.withPromises(
    await runClosedLoop(createWorld(scenario, {}), twin, loop),
  );
  expect(twin.note).toEqual(note);
  const offline = await runInProcess(scenario, { rule: remoteRule }, loop);
  expect(promises).toEqual(note ? undefined : offline.promises);
});
