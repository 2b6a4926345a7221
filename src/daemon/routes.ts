import type { IncomingMessage } from 'node:http';
import { quote } from '../core/input-error.js';
import type { Access } from './access.js';
import { type Denial, checkNameLength } from './denial.js';
import { METRICS_CONTENT_TYPE } from './metrics/daemon-text.js';
import type { Scraper } from './metrics/scraper.js';
import { type Asset, loadAssets } from './page/assets.js';
import type { StatusSampler } from './page/status.js';

const SOCKET_PATH = /^\/v1\/(cell|site)s\/([^/]+)$/;
const OK: Asset = { type: 'text/plain; charset=utf-8', body: 'ok\n' };

function splitTarget({ url = '' }: IncomingMessage): { path: string; query: string } {
  const mark = url.indexOf('?');
  return mark < 0 ? { path: url, query: '' } : { path: url.slice(0, mark), query: url.slice(mark) };
}

export interface SocketTarget {
  kind: 'cell' | 'site';
  name: string;
  /** How many cells a site wants room kept for. It need not say, and a cell opens at once. */
  cells: number;
}

/** The cell or the site that a WebSocket request names. */
export function socketTargetOf(
  request: IncomingMessage,
  mostLength: number,
): SocketTarget | Denial {
  const { path, query } = splitTarget(request);
  const [, word, encoded] = SOCKET_PATH.exec(path) ?? [];
  if (!encoded) {
    return {
      reason: 'not_found',
      message: 'a cell is at /v1/cells/{cell}, and a site at /v1/sites/{site}',
    };
  }
  const kind = word === 'site' ? word : 'cell';
  let name: string;
  try {
    name = decodeURIComponent(encoded);
  } catch {
    return {
      reason: 'bad_request',
      message: `the ${kind} name ${quote(encoded)} is not percent-encoded UTF-8`,
    };
  }
  if (kind === 'cell') return checkNameLength(name, mostLength) ?? { kind, name, cells: 0 };
  const cells = new URLSearchParams(query).get('cells') ?? '0';
  if (!/^\d{1,9}$/.test(cells))
    return {
      reason: 'bad_request',
      message: `cells is ${quote(cells)}, but must be a whole number`,
    };
  return checkNameLength(`${name}-0`, mostLength) ?? { kind, name, cells: Number(cells) };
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
    if (SOCKET_PATH.test(path)) {
      return { reason: 'bad_request', message: 'a cell or a site takes a WebSocket connection' };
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
