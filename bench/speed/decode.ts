import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import { decodeRequest } from '../../src/wire/codec.js';
import { ReportReader } from '../../src/wire/plain-report.js';
import { medianOfEach } from '../measure.js';
import { fadingFrames } from './workload.js';

const ROUNDS = 40;

const reader = new ReportReader(DEFAULT_LIMITS);
const DECODERS = [
  (frame: Buffer): unknown => reader.read(frame, 0, frame.length),
  (frame: Buffer): unknown => new ReportReader(DEFAULT_LIMITS).read(frame, 0, frame.length),
  decodeRequest,
];

/** Says whether the hand-written reader still pays on this Node. */
export function benchDecode(): string[][] {
  const rows = [20, 100, 1000].map((users) => {
    const frames = fadingFrames(users) as Buffer[];
    const rounds = Array.from({ length: ROUNDS }, () =>
      DECODERS.map((decode) => {
        const startedAt = performance.now();
        if (!frames.every(decode)) throw new Error('a frame was not read');
        return (1000 * (performance.now() - startedAt)) / frames.length;
      }),
    );
    return [`${users} users`, ...medianOfEach(rounds).map((each) => each.toFixed(2))];
  });
  return [['decoding a report, us', 'by hand', 'with other users', 'generated'], ...rows];
}
