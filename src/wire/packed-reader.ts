import protobuf from 'protobufjs/minimal.js';

const LAST_BYTE_BELOW = 0x80;

/**
 * protobufjs grows a packed array one push at a time, which for a large report takes as long as
 * scheduling it. This reader sizes the array first.
 */
export class PackedReader extends protobuf.BufferReader {
  override uint32s(array: number[] = []): number[] {
    const end = this.size() + this.pos;
    if (end > this.len) throw new RangeError('a packed field runs past the end of its message');
    const { buf } = this;
    let { pos } = this;
    let count = array.length;
    // A value takes at least a byte, so this is room enough.
    array.length += end - pos;
    while (pos < end) {
      let byte = buf[pos++];
      let value = byte & 0x7f;
      for (let shift = 7; byte >= LAST_BYTE_BELOW; shift += 7) {
        if (pos === end || shift > 63) throw new RangeError('a packed field holds a broken varint');
        byte = buf[pos++];
        // As everywhere in protobuf, bits beyond the 32nd are dropped.
        if (shift < 32) value |= (byte & 0x7f) << shift;
      }
      array[count++] = value >>> 0;
    }
    array.length = count;
    this.pos = pos;
    return array;
  }
}
