import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFile, realpath } from 'node:fs/promises';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { InputError } from '../core/input-error.js';
import { unreadable } from '../files/text-bytes.js';

/** A user's module, once it has run. */
export interface PluginFile {
  /** With no folder, since clients and recordings are told it. */
  name: string;
  url: string;
  sha256: string;
  rules: Record<string, unknown>;
}

const LONGEST_FAULT = 400;

/** What was thrown, and the line of the module at `url` that it came through. */
export function faultText(thrown: unknown, url: string): string {
  if (!(thrown instanceof Error)) return inspect(thrown, { depth: 0 }).slice(0, LONGEST_FAULT);
  const line = parseInt(String(thrown.stack).split(`${url}:`)[1]);
  return `${String(thrown.message).slice(0, LONGEST_FAULT)}${line ? ` (line ${line})` : ''}`;
}

/** An import's syntax error does not say where it is, but Node's own check does. */
function syntaxErrorPlace(source: Buffer): string {
  const { stderr } = spawnSync(process.execPath, ['--check', '--input-type=module'], {
    input: source,
    encoding: 'utf8',
  });
  const line = /^\[stdin\]:(\d+)/.exec(stderr)?.[1];
  return line ? ` (line ${line})` : '';
}

function whyNotLoaded(error: unknown, url: string, source: Buffer): string {
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION')
    return 'a plugin is a .js or .mjs file. A .ts file needs Node 22.18 or later.';
  if (source.includes(0)) return 'it is not UTF-8 text';
  return faultText(error, url) + (error instanceof SyntaxError ? syntaxErrorPlace(source) : '');
}

export async function loadPluginFile(path: string): Promise<PluginFile> {
  const source = await readFile(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  const url = pathToFileURL(await realpath(path)).href;
  let rules: unknown;
  try {
    ({ rules } = (await import(url)) as { rules?: unknown });
  } catch (error) {
    throw new InputError(`${path} cannot be loaded: ${whyNotLoaded(error, url, source)}`);
  }
  if (typeof rules !== 'object' || Array.isArray(rules) || !Object.keys(rules ?? {}).length) {
    throw new InputError(
      `${path} must export its rules by name, like: ` +
        'export const rules = { mine: { index: (user) => user.rateBps } }',
    );
  }
  const sha256 = createHash('sha256').update(source).digest('hex');
  return { name: basename(path), url, sha256, rules: { ...rules } };
}
