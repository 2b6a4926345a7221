import { access, constants, mkdir } from 'node:fs/promises';

/** Throws the system's error, for the caller to say what the folder was for. */
export async function ensureWritableFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true });
  await access(path, constants.W_OK);
}
