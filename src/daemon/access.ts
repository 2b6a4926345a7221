import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { InputError, quote } from '../core/input-error.js';
import type { Denial } from './denial.js';
import type { Settings } from './settings.js';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

function isLoopback(host: string): boolean {
  const family = isIP(host);
  return family ? LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4') : host === 'localhost';
}

/** Digests have one length, so comparing them gives away neither the token nor its length. */
function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** Who may talk to the daemon. */
export class Access {
  private readonly tokenDigest: Buffer | undefined;
  /** Undefined where any name will do. */
  private readonly hostNames: string[] | undefined;
  private readonly origins: string[];

  constructor(settings: Settings, token: string | undefined) {
    const local = isLoopback(settings.host);
    if (!local && !token && !settings.allow_unauthenticated) {
      throw new InputError(
        `${settings.host} is beyond loopback: set a token (PISCHED_TOKEN or --token-file), ` +
          'or pass --allow-unauthenticated',
      );
    }
    this.tokenDigest = token ? digest(token) : undefined;
    // A deployed daemon goes by names that it cannot know, and its token already stops a web page.
    const anyName = !local && token && !settings.allowed_hosts;
    const names = ['localhost', settings.host, ...(settings.allowed_hosts ?? [])];
    this.hostNames = anyName ? undefined : names.map((name) => name.toLowerCase());
    this.origins = (settings.allowed_origins ?? []).map((origin) => {
      const url = parseUrl(origin);
      if (url?.host) return url.origin;
      throw new InputError(`allowed_origins: ${quote(origin)} is not like https://example.org`);
    });
  }

  /** Stops web pages of other sites, including one whose name was re-pointed at this machine. */
  checkSite({ headers: { host = '', origin } }: IncomingMessage): Denial | undefined {
    const name = parseUrl(`http://${host}`)?.hostname.replace(/^\[|\]$/g, '') ?? '';
    if (this.hostNames && !isIP(name) && !this.hostNames.includes(name)) {
      return { reason: 'host', message: `Host ${quote(host)} is not in allowed_hosts` };
    }
    if (origin === undefined || this.origins.includes(origin)) return undefined;
    if (parseUrl(origin)?.host === host.toLowerCase()) return undefined;
    return { reason: 'origin', message: `Origin ${quote(origin)} is not in allowed_origins` };
  }

  checkToken({ headers: { authorization = '' } }: IncomingMessage): Denial | undefined {
    if (!this.tokenDigest) return undefined;
    const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '';
    if (timingSafeEqual(digest(given), this.tokenDigest)) return undefined;
    return { reason: 'token', message: 'the bearer token is missing or wrong' };
  }
}
