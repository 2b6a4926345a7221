import { cpus } from 'node:os';
import { formatTable } from '../../src/cli/output.js';
import { benchBridge } from './bridge.js';
import { benchCore } from './core.js';
import { benchMemory } from './memory.js';
import { benchPaced } from './paced.js';
import { benchRoundTrip } from './round-trip.js';
import { benchScrape } from './scrape.js';

// Usage: npm run bench -- [PART...]
const PARTS = new Map<string, () => string[][] | Promise<string[][]>>([
  ['round-trip', benchRoundTrip],
  ['bridge', benchBridge],
  ['paced', benchPaced],
  ['scrape', benchScrape],
  ['memory', benchMemory],
  ['core', benchCore],
]);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`the parts are ${[...PARTS.keys()].join(', ')}`);
  console.log(`\n${formatTable(await part())}`);
}
