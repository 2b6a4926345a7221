/**
 * The answering of one frame. It yields where it may be paused, and yields a promise to wait for
 * it. A frame that needs neither is answered at once, with no promise made.
 */
export type Task<Result = void> = Generator<Promise<unknown> | undefined, Result, undefined>;

/** What `await` is to an async function. */
export function* waitFor<Value>(promise: Promise<Value>): Task<Value> {
  let outcome: () => Value = () => {
    throw new Error('the task went on before its promise had settled');
  };
  yield promise.then(
    (value) => (outcome = () => value),
    (error: unknown) =>
      (outcome = () => {
        throw error;
      }),
  );
  return outcome();
}
