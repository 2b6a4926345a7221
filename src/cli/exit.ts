import type { Writable } from 'node:stream';

/** For the last lines of the log, and for whatever a plugin is still writing. */
const GRACE_MS = 500;

const drained = (stream: Writable): Promise<unknown> =>
  new Promise((resolve) => stream.write('', resolve));

/** Node ends once nothing is left to do, but a plugin may hold a timer or a socket for ever. */
export async function exitSoon(): Promise<void> {
  await Promise.all([process.stdout, process.stderr].map(drained));
  setTimeout(() => process.exit(), GRACE_MS).unref();
}
