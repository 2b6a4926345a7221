import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A built file, found alike from `src/` and from `dist/`. Workers and browsers need JavaScript. */
export function builtFile(path: string): string {
  return fileURLToPath(new URL(`../../dist/${path}`, import.meta.url));
}

export function packageVersion(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
