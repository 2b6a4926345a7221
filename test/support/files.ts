import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { type RunOptions, runCli, tempFolder } from './process.js';

export function tempFile(content: string | Uint8Array, name = 'file.yaml') {
  const path = join(tempFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Runs a command that has to succeed, with `--json`. */
export async function cliJson(args: readonly string[], options?: RunOptions) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}
