import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { XPublisher } from 'zeromq';
import { RadioSockets } from '../../src/bridge/sockets.js';
import { tempFolder } from '../support/process.js';

test('asking for a newer frame does not leave a pending read asleep', async () => {
  const endpoint = `ipc://${tempFolder()}/metrics`;
  const radio = new XPublisher({ linger: 0 });
  await radio.bind(endpoint);
  const sockets = await RadioSockets.open([endpoint]);
  onTestFinished(() => [sockets, radio].forEach((each) => each.close()));
  // The subscription.
  await radio.receive();

  const pending = sockets.nextFrame();
  await sleep(20);
  void radio.send('frame');
  // The frame arrives before the event loop can hear of it.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  void sockets.hasNewerFrame;
  expect(String(await Promise.race([pending, sleep(5000, 'asleep', { ref: false })]))).toBe(
    'frame',
  );
});
