/**
 * Work that can be long. It yields wherever it may be paused, so that a daemon can answer other
 * cells meanwhile. The result does not depend on whether it is.
 */
export type Work<Result = void> = Generator<undefined, Result, undefined>;

/** Adding, removing or learning this many users takes a fraction of a millisecond. */
const USERS_AT_ONCE = 64;

export const endsPiece = (at: number): boolean => at % USERS_AT_ONCE === USERS_AT_ONCE - 1;

/** A plain pass over this many values is worth a pause. */
export const MANY_VALUES = 16_384;

/** And so is a pass over this many users, of which a slot makes several. */
export const MANY_USERS = 4096;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
