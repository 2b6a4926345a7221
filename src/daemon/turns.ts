import { setTimeout as sleep } from 'node:timers/promises';

/** A tenth of a 1 ms slot. */
const TURN_MS = 0.1;
const REST_MS = 1;

/** Splits work that is in no hurry into short turns, with rests, so that most reports meet none. */
export class Turns {
  private endsAt = 0;

  /** Await this before each small piece of the work. */
  async next(): Promise<void> {
    if (performance.now() < this.endsAt) return;
    await sleep(REST_MS);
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
