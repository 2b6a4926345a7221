import fc from 'fast-check';

export const FUZZ_RUNS = Number(process.env.PISCHED_FUZZ_RUNS ?? 2000);

const user = fc.oneof({ weight: 9, arbitrary: fc.nat(30) }, fc.nat(2 ** 32 - 1));
const bits = fc.oneof({ weight: 20, arbitrary: fc.nat(1e6) }, fc.double());
const arrival = fc.record(
  { user, className: fc.constantFrom('a', 'b'), cost: bits, sizeBits: bits },
  { requiredKeys: ['user'] },
);

/** Reports of which most are valid. */
export const reports = fc
  .record({
    slot: fc.nat(2 ** 32 - 1),
    arrivals: fc.array(arrival, { maxLength: 1 }),
    departures: fc.array(user, { maxLength: 3 }),
    rows: fc.array(fc.tuple(user, fc.nat(16), bits), { maxLength: 4 }),
    withBacklogs: fc.boolean(),
    withDeliveries: fc.boolean(),
    withCosts: fc.boolean(),
    busyBands: fc.subarray([0]),
    blockedUsers: fc.array(user, { maxLength: 2 }),
  })
  .map(({ rows, withBacklogs, withDeliveries, withCosts, ...rest }) => ({
    ...rest,
    users: rows.map(([id]) => id),
    conditions: rows.map(([, condition]) => condition),
    backlogBits: withBacklogs ? rows.map(([, , backlog]) => backlog) : [],
    deliveredBits: withDeliveries ? rows.map(([, , some]) => some / 3) : [],
    costs: withCosts ? rows.map(([, , some]) => 1 + some) : [],
  }));

/** The same bytes after a few are changed, dropped or added, and sometimes cut short. */
export function damaged(source: fc.Arbitrary<Uint8Array>) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 }));
  return fc
    .tuple(source, fc.array(edit, { minLength: 1, maxLength: 3 }), fc.option(fc.nat(), { freq: 2 }))
    .map(([original, edits, cut]) => {
      let bytes = Buffer.from(original);
      for (const [place, dropped, added] of edits) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + dropped)]);
      }
      return cut === null ? bytes : bytes.subarray(0, cut % (bytes.length + 1));
    });
}
