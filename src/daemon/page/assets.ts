import { readFileSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { builtFile } from '../../files/package-files.js';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

export interface Asset {
  type: string;
  /** A long one comes in pieces, to be compressed and sent in turns. */
  body: string | Uint8Array | Uint8Array[];
}

/** The page's files by path. They are read once, so no request names a file. */
export function loadAssets(): Map<string, Asset> {
  const folder = builtFile('web');
  const files = readdirSync(folder).filter((file) => extname(file) in CONTENT_TYPES);
  return new Map(
    files.map((file) => [
      file === 'index.html' ? '/' : `/page/${file}`,
      { type: CONTENT_TYPES[extname(file)], body: readFileSync(join(folder, file)) },
    ]),
  );
}
