import { InputError } from '../core/input-error.js';
import { readSmallText } from './text.js';

const MOST_BYTES = 1 << 20;

export function readPem(path: string): Promise<string> {
  return readSmallText(path, MOST_BYTES);
}

/** The token itself, or else the content of its file. No message repeats it. */
export async function resolveToken(token?: string, file?: string): Promise<string | undefined> {
  if (token !== undefined && file !== undefined) {
    throw new InputError('give a token or a token file, not both');
  }
  const value = file === undefined ? token : (await readSmallText(file, MOST_BYTES)).trim();
  if (value === undefined || /^[!-~]+$/.test(value)) return value;
  throw new InputError(`${file ?? 'token'}: a token is one word of printable ASCII`);
}
