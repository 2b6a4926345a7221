import { setImmediate } from 'node:timers/promises';

/** A twentieth of a 1 ms slot. */
const TURN_MS = 0.05;

/** `map`, but it lets waiting reports through whenever it has held the event loop for a moment. */
export async function mapGently<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnEndsAt = 0;
  for (const item of items) {
    if (performance.now() > turnEndsAt) {
      await setImmediate();
      turnEndsAt = performance.now() + TURN_MS;
    }
    results.push(convert(item));
  }
  return results;
}
