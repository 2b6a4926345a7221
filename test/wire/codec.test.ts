import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeReply } from '../../src/wire/codec.js';
import { pisched } from '../../src/wire/generated/messages.js';

const whole = fc.oneof(fc.nat(2), fc.nat(2 ** 32 - 1));
const grant = fc.record(
  {
    user: whole,
    condition: whole,
    rateBps: fc.oneof(fc.constant(0), fc.double({ min: 1, noNaN: true })),
    index: fc.oneof(fc.constantFrom(0, -0, Infinity), fc.double()),
    band: whole,
  },
  { requiredKeys: ['user', 'condition', 'rateBps', 'index'] },
);

test("a decision has the generated encoder's bytes", () => {
  const decisions = fc.record({ slot: whole, grants: fc.array(grant) });
  const property = fc.property(decisions, (decision) => {
    expect(encodeReply({ decision })).toEqual(
      pisched.v1.ServerMessage.encode({ decision }).finish(),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
