/** Users' text without the characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '?');
}

export const STANDARD_INPUT = '-';

/** What messages call the file at `path`. */
export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : printable(path);
}
