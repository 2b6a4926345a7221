import fc from 'fast-check';
import protobuf from 'protobufjs/minimal.js';
import { expect, test } from 'vitest';
import { PackedReader } from '../../src/wire/packed-reader.js';

test("it reads what protobufjs's own reader does, and refuses what that refuses", () => {
  const outcome = (reader: protobuf.Reader) => {
    try {
      return [reader.uint32s([7]), reader.pos];
    } catch {
      return 'refused';
    }
  };
  const packed = fc
    .array(fc.nat(2 ** 32 - 1))
    .map((values) => protobuf.Writer.create().uint32s(values).finish());
  const anything = fc
    .uint8Array({ maxLength: 14 })
    .map((bytes) => Buffer.from([bytes.length, ...bytes, 1]));
  const property = fc.property(fc.oneof(packed, anything, fc.uint8Array()), (bytes) => {
    expect(outcome(new PackedReader(bytes))).toEqual(outcome(new protobuf.Reader(bytes)));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
