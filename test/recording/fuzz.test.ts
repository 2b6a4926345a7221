import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'vitest';
import { InputError } from '../../src/index.js';
import { FUZZ_RUNS, damaged } from '../support/fuzz.js';
import { VERSION_1, replayBytes } from '../support/recordings.js';

test(
  'damaged recordings are replayed or refused, never a crash',
  { timeout: 60_000 + FUZZ_RUNS },
  async () => {
    const property = fc.asyncProperty(damaged(fc.constant(readFileSync(VERSION_1))), (bytes) =>
      replayBytes(bytes).then(
        ({ slots }) => slots <= 4,
        (error) => error instanceof InputError,
      ),
    );
    await fc.assert(property, { seed: 1, numRuns: FUZZ_RUNS });
  },
);
