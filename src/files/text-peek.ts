/** Takes chunks until they hold `length` units. `all` yields them again, then the rest. */
export async function peek<Chunk extends { length: number }>(
  chunks: AsyncGenerator<Chunk>,
  length: number,
): Promise<{ first: Chunk[]; all: AsyncGenerator<Chunk> }> {
  const first: Chunk[] = [];
  for (let held = 0; held < length;) {
    const next = await chunks.next();
    if (next.done) break;
    first.push(next.value);
    held += next.value.length;
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* first;
    yield* chunks;
  }
  return { first, all: all() };
}
