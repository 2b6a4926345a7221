/** The caller's input is at fault. The message names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}

export type RefusalReason = 'malformed' | 'invalid_configure' | 'invalid_report' | 'limit_exceeded';

/** A message that a cell turned down. The cell is exactly as it was before. */
export class Refusal extends InputError {
  override name = 'Refusal';

  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}

/** A plugin's rule went wrong, perhaps in the middle of a slot. Its cell cannot go on. */
export class RuleFailure extends InputError {
  override name = 'RuleFailure';
}

const QUOTED_LENGTH = 80;

/** Users' text, made short and free of control characters for a message. */
export function quote(text: string): string {
  const short = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text;
  return JSON.stringify(short);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
