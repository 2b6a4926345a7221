import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import type { SlotReport } from '../../src/core/messages.js';
import { Random } from '../../src/core/random.js';
import { DEFAULT_DAEMON_SETTINGS } from '../../src/daemon/settings.js';
import { type Request, encodeBatchItem, encodeRequest } from '../../src/wire/codec.js';

// The slowest messages that we could make within the default limits.

interface SlowCase {
  title: string;
  isSite?: boolean;
  make: () => { before?: Uint8Array[]; frame: { bytes: Uint8Array; isText?: boolean } };
}

const { users: USERS, bands, conditions: CONDITIONS, classes: CLASSES } = DEFAULT_LIMITS;
const ROOM = DEFAULT_DAEMON_SETTINGS.max_frame_bytes - 100;
/** As many as a frame has room for, with a condition on every band. */
const USERS_A_FRAME = 7400;

const random = new Random(1);
const times = <Item>(count: number, make: (at: number) => Item): Item[] =>
  Array.from({ length: Math.floor(count) }, (_, at) => make(at));
const condition = (): number => random.below(CONDITIONS);
const binary = (request: Request): { bytes: Uint8Array } => ({ bytes: encodeRequest(request) });
const text = (json: string): { bytes: Uint8Array; isText: true } => ({
  bytes: Buffer.from(json),
  isText: true,
});

const configure = (more: object = {}): Request => ({
  configure: { bands, ratesBps: times(CONDITIONS, (at) => 1e6 * (1 + at)), ...more },
});

function wideband(count = USERS): SlotReport {
  return { slot: 1, users: times(count, (at) => at), conditions: times(count, condition) };
}

function subBands(first: number): SlotReport {
  const users = times(Math.min(USERS_A_FRAME, USERS - first), (at) => first + at);
  return { slot: 1, users, conditions: [], bandConditions: times(users.length * bands, condition) };
}

const arrivals = (): SlotReport => ({
  ...wideband(),
  arrivals: times(USERS, (user) => ({
    user,
    className: `${'c'.repeat(60)}${user % CLASSES}`,
    sizeBits: 1e6,
  })),
});

const fullCell = (more: object): Uint8Array[] =>
  [configure(more), ...[0, 1, 2].map((at) => ({ report: subBands(at * USERS_A_FRAME) }))].map(
    encodeRequest,
  );

const EMPTY = { report: { slot: 1, users: [], conditions: [] } };

/** A length-delimited field of two-byte fields, each with this tag. */
function filledWith(outerTag: number, tag: number): { bytes: Uint8Array } {
  const length = ROOM - (ROOM % 2);
  const prefix = [outerTag, 0x80 | (length & 0x7f), 0x80 | ((length >> 7) & 0x7f), length >> 14];
  return {
    bytes: Buffer.concat([Buffer.from(prefix), Buffer.alloc(length, Buffer.from([tag, 0]))]),
  };
}

export const SLOW_CASES: SlowCase[] = [
  {
    title: '20,000 arrivals in 64 classes',
    make: () => ({ before: [encodeRequest(configure())], frame: binary({ report: arrivals() }) }),
  },
  {
    title: '20,000 departures, and as many new users',
    make: () => ({
      before: [configure(), { report: wideband() }].map(encodeRequest),
      frame: binary({ report: { ...wideband(), departures: wideband().users } }),
    }),
  },
  {
    title: 'the user for whom 4,096 seats are too few',
    make: () => ({
      before: [configure(), { report: wideband(4096) }].map(encodeRequest),
      frame: binary({ report: { slot: 2, users: [4096], conditions: [1] } }),
    }),
  },
  {
    title: '2 MiB of sub-band conditions',
    make: () => ({ before: [encodeRequest(configure())], frame: binary({ report: subBands(0) }) }),
  },
  {
    title: 'any report to 20,000 users on 275 sub-bands, sb',
    make: () => ({ before: fullCell({ rule: 'sb' }), frame: binary(EMPTY) }),
  },
  {
    title: 'the same with shared_mcs and pi-fair',
    make: () => ({ before: fullCell({ rule: 'pi-fair', sharedMcs: true }), frame: binary(EMPTY) }),
  },
  {
    title: 'any report to 20,000 users with promises',
    make: () => {
      const promised = { name: 'default', guaranteedBps: 1e3, maxBps: 1e6, fiveQi: 2 };
      const before = [configure({ classes: [promised] }), { report: wideband() }];
      return { before: before.map(encodeRequest), frame: binary(EMPTY) };
    },
  },
  { title: 'a million empty arrivals', make: () => ({ frame: filledWith(0x12, 0x12) }) },
  { title: 'a million empty classes', make: () => ({ frame: filledWith(0x0a, 0x32) }) },
  {
    title: 'JSON: 2 MiB of sub-band conditions',
    make: () => {
      const users = times(3600, (at) => at);
      const bandConditions = times(users.length * bands, () => random.below(10));
      return {
        before: [encodeRequest(configure())],
        frame: text(JSON.stringify({ report: { users, bandConditions } })),
      };
    },
  },
  {
    title: 'JSON: 700,000 empty arrivals',
    make: () => ({
      frame: text(`{"report":{"arrivals":[${times(ROOM / 3, () => '{}').join()}]}}`),
    }),
  },
  {
    title: 'JSON: as much as is read in place',
    make: () => ({
      frame: text(
        `{"report":{"arrivals":[${times(500, (user) => `{"user":${user},"sizeBits":1e6}`).join()}]}}`,
      ),
    }),
  },
  {
    title: 'batch: 255 new cells of 1,000 users',
    isSite: true,
    make: () => ({
      frame: {
        bytes: Buffer.concat(
          times(255, (cell) =>
            encodeBatchItem(cell, {
              report: { ...wideband(1000), conditions: times(1000, () => 9) },
            }),
          ),
        ),
      },
    }),
  },
  {
    title: 'batch: 200,000 empty items',
    isSite: true,
    make: () => ({ frame: { bytes: Buffer.alloc(400_000, Buffer.from([0x0a, 0])) } }),
  },
  {
    title: 'JSON batch: 200,000 bad items',
    isSite: true,
    make: () => ({ frame: text(`{"items":[${times(200_000, () => '{"x":1}').join()}]}`) }),
  },
];
