/** A typed array that can be appended to. */
export class GrowingArray<Items extends Uint8Array | Int32Array | Uint32Array> {
  items: Items;
  length = 0;

  constructor(private readonly Type: new (length: number) => Items) {
    this.items = new Type(16);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new this.Type(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** A copy with no spare room. */
  trimmed(): Items {
    return this.items.slice(0, this.length) as Items;
  }
}
