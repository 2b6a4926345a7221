import { join } from 'node:path';
import { Readable } from 'node:stream';
import { openRecording } from '../../src/recording/reader.js';
import { replayRecording } from '../../src/recording/replay.js';
import { ROOT } from './process.js';

/** Written by release 0.1.0. Never write it again: it stands for the files that users keep. */
export const VERSION_1 = join(ROOT, 'test/fixtures/format-1.pisched');

/** Written by core revision 0, and likewise never again. */
export const OLD_COVERED = join(ROOT, 'test/fixtures/revision-0-covered.pisched');
export const OLD_LEARNED = join(ROOT, 'test/fixtures/revision-0-learned.pisched');
/** Written by core revision 1, from ns-3 under `pf`. */
export const OLD_SHARED_MCS = join(ROOT, 'test/fixtures/revision-1-shared-mcs.pisched.gz');
/** Written by core revision 2, from attached users with late grants. */
export const OLD_PI_FAIR = join(ROOT, 'test/fixtures/revision-2-pi-fair.pisched.gz');
export const OLD_PF = join(ROOT, 'test/fixtures/revision-2-pf.pisched.gz');

export async function replayBytes(bytes: Uint8Array) {
  const recording = await openRecording('bytes', Readable.from([Buffer.from(bytes)]));
  return replayRecording(recording, recording.options);
}
