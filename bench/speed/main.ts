import { cpus } from 'node:os';
import { formatTable } from '../../src/cli/output.js';
import { benchBridge } from './bridge.js';
import { benchBands, benchCore } from './core.js';
import { benchDecode } from './decode.js';
import { benchMemory } from './memory.js';
import { benchPaced } from './paced.js';
import { benchRoundTrip } from './round-trip.js';
import { benchScrape } from './scrape.js';
import { benchSite } from './site.js';
import { benchSlowest } from './slowest.js';

// Usage: npm run bench -- [PART...]
const PARTS = new Map<string, () => string[][] | Promise<string[][]>>([
  ['round-trip', benchRoundTrip],
  ['bridge', benchBridge],
  ['site', benchSite],
  ['paced', benchPaced],
  ['scrape', benchScrape],
  ['slowest', benchSlowest],
  ['memory', benchMemory],
  ['decode', benchDecode],
  ['core', benchCore],
  ['bands', benchBands],
]);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`the parts are ${[...PARTS.keys()].join(', ')}`);
  console.log(`\n${formatTable(await part())}`);
}
