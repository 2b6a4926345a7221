import { setImmediate } from 'node:timers/promises';

/** A twentieth of a 1 ms slot. */
const TURN_MS = 0.05;

/** Splits long work into turns, between which waiting reports are answered. */
export class Turns {
  private endsAt = 0;

  /** Await this before each small piece of the work. */
  async next(): Promise<void> {
    if (performance.now() < this.endsAt) return;
    await setImmediate();
    this.endsAt = performance.now() + TURN_MS;
  }

  async map<Item, Result>(
    items: readonly Item[],
    convert: (item: Item) => Result,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      await this.next();
      results.push(convert(item));
    }
    return results;
  }
}
