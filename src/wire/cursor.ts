export const VARINT = 0;
export const DOUBLE = 1;
export const DELIMITED = 2;

export const tagOf = (field: number, wireType: number): number => (field << 3) | wireType;

/** What a cursor reads where there is no whole varint of 32 bits. */
export const BROKEN = -1;

/** Reads the varints of a stretch of a frame. Unlike protobufjs's reader it never throws. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at: number,
    readonly end: number,
  ) {}

  varint(): number {
    const { bytes, end } = this;
    let value = 0;
    for (let shift = 0; this.at < end && shift < 35; shift += 7) {
      const byte = bytes[this.at++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return shift === 28 && byte > 0x0f ? BROKEN : value >>> 0;
    }
    return BROKEN;
  }

  /** Steps over this tag, if it is next and lies before `end`. */
  takes(tag: number, end: number): boolean {
    if (this.at >= end || this.bytes[this.at] !== tag) return false;
    this.at++;
    return true;
  }

  /** Reads a length, and gives the place where that many bytes end. */
  fieldEnd(): number {
    const length = this.varint();
    return length === BROKEN || length > this.end - this.at ? BROKEN : this.at + length;
  }
}
