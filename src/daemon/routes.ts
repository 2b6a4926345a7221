import type { IncomingMessage } from 'node:http';
import { quote } from '../core/input-error.js';
import type { Access } from './access.js';
import type { Denial } from './denial.js';
import { METRICS_CONTENT_TYPE } from './metrics/render.js';
import type { Scraper } from './metrics/scraper.js';
import { type Asset, loadAssets } from './page/assets.js';
import type { StatusSampler } from './page/status.js';

const CELL_PATH = /^\/v1\/cells\/([^/]+)$/;
const OK: Asset = { type: 'text/plain; charset=utf-8', body: 'ok\n' };

function splitTarget({ url = '' }: IncomingMessage): { path: string; query: string } {
  const mark = url.indexOf('?');
  return mark < 0 ? { path: url, query: '' } : { path: url.slice(0, mark), query: url.slice(mark) };
}

/** The cell that a WebSocket request names. */
export function cellNameOf(request: IncomingMessage, mostLength: number): string | Denial {
  const encoded = CELL_PATH.exec(splitTarget(request).path)?.[1];
  if (!encoded) return { reason: 'not_found', message: 'a cell is at /v1/cells/{cell}' };
  let name: string;
  try {
    name = decodeURIComponent(encoded);
  } catch {
    return {
      reason: 'bad_request',
      message: `the cell name ${quote(encoded)} is not percent-encoded UTF-8`,
    };
  }
  if (name.length <= mostLength) return name;
  const message = `length of the cell name: ${name.length} is over the limit max_name_length (${mostLength})`;
  return { reason: 'bad_request', message };
}

/** Everything that plain HTTP can ask for. */
export class Routes {
  private readonly assets = loadAssets();

  constructor(
    private readonly access: Access,
    private readonly scraper: Scraper,
    private readonly status: StatusSampler,
  ) {}

  async get(request: IncomingMessage, notReady: Denial | undefined): Promise<Asset | Denial> {
    const { path, query } = splitTarget(request);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return { reason: 'method', message: 'only GET and HEAD are served' };
    }
    // Probes come from balancers that know neither the token nor our name, and they learn nothing.
    if (path === '/healthz') return OK;
    if (path === '/readyz') return notReady ?? OK;

    const early = notReady ?? this.access.checkSite(request) ?? this.assets.get(path);
    if (early) return early;
    if (CELL_PATH.test(path)) {
      return { reason: 'bad_request', message: 'a cell takes a WebSocket connection' };
    }
    if (path !== '/metrics' && path !== '/page/status') {
      return { reason: 'not_found', message: 'nothing is served at this path' };
    }
    const denial = this.access.checkToken(request);
    if (denial) return denial;
    if (path === '/metrics')
      return { type: METRICS_CONTENT_TYPE, body: await this.scraper.scrape() };
    const cell = new URLSearchParams(query).get('cell');
    return { type: 'application/json', body: await this.status.read(cell) };
  }
}
