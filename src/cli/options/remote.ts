import { randomBytes } from 'node:crypto';
import { type Command, Option } from 'commander';
import { type ClientOptions, SchedulerClient } from '../../client/client.js';
import { kindOfPath } from '../../client/link.js';
import { SiteClient } from '../../client/site-client.js';
import { NOT_NEGATIVE } from '../../core/ranges.js';
import type { CellOptions } from '../../core/config/options.js';
import { InputError, quote } from '../../core/input-error.js';
import { DEFAULT_DAEMON_SETTINGS } from '../../daemon/settings.js';
import { readPem, resolveToken } from '../../files/secrets.js';
import { printable } from '../../files/text-printable.js';
import { numberOption } from './common.js';
import { printNote } from '../output.js';

const USUAL_PORT = String(DEFAULT_DAEMON_SETTINGS.port);

export interface RemoteFlags {
  url?: string;
  token?: string;
  tokenFile?: string;
  ca?: string;
  deadline?: number;
  reconnect?: number;
}

export function addRemoteOptions(command: Command, url: Option, reconnectsFor = '60'): Command {
  const options = [
    url,
    new Option('--token <token>', "the daemon's bearer token (default: PISCHED_TOKEN)"),
    new Option('--token-file <file>', 'read the token from a file'),
    new Option('--ca <file>', 'PEM certificates to trust for wss:').env('PISCHED_CA'),
    numberOption('--deadline <ms>', 'let a slot idle if its decision takes longer'),
    numberOption(
      '--reconnect <seconds>',
      `how long to try after a lost connection (default: ${reconnectsFor})`,
      NOT_NEGATIVE,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Daemon:'));
  return command;
}

/** An address with no path gets a new cell or site, named after the command. */
function urlOf(kind: 'cell' | 'site', address: string, command: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const isOtherKind = (kindOfPath(url?.pathname ?? '') ?? kind) !== kind;
  if (!url || !/^(ws|http)s?:$/.test(url.protocol) || url.hash || isOtherKind) {
    const hint = isOtherKind ? '. A site is driven by `emulate --cells N`.' : '';
    throw new InputError(
      `--url ${quote(address)} is not like ws://127.0.0.1:9470/v1/${kind}s/my-${kind}${hint}`,
    );
  }
  if (url.pathname === '/') {
    url.pathname = `/v1/${kind}s/${command}-${randomBytes(2).toString('hex')}`;
    printNote(`driving ${url.pathname}`);
  }
  return url.href;
}

export const cellUrl = (address: string, command: string): string =>
  urlOf('cell', address, command);

async function clientOptionsOf(flags: RemoteFlags): Promise<ClientOptions> {
  const { PISCHED_TOKEN, PISCHED_TOKEN_FILE } = process.env;
  const token =
    (await resolveToken(flags.token, flags.tokenFile)) ??
    (await resolveToken(PISCHED_TOKEN || undefined, PISCHED_TOKEN_FILE || undefined));
  return {
    token,
    ca: flags.ca && (await readPem(flags.ca)),
    deadlineMs: flags.deadline,
    reconnectSeconds: flags.reconnect,
    onNotice: (notice) => printNote(printable(notice)),
  };
}

/** Adds what to do if nothing listens at `url`. */
function withAdvice(url: string): (error: Error) => never {
  return (error) => {
    if ((error.cause as NodeJS.ErrnoException | undefined)?.code !== 'ECONNREFUSED') throw error;
    const { port } = new URL(url);
    if (!port)
      throw new Error(
        `${error.message}\nThe address has no port. A daemon's usual one is ${USUAL_PORT}.`,
      );
    const serve = port === USUAL_PORT ? 'pisched serve' : `pisched serve --port ${port}`;
    throw new Error(`${error.message}\nNo daemon is running there. Start one with: ${serve}`);
  };
}

export async function connectClient(
  url: string,
  flags: RemoteFlags,
  cell: CellOptions,
): Promise<SchedulerClient> {
  return SchedulerClient.connect(url, {
    ...(await clientOptionsOf(flags)),
    cell: cell as ClientOptions['cell'],
  }).catch(withAdvice(url));
}

/** Runs `work` with a client for each of these cells, at the site that the flags name. */
export async function withSite<Result>(
  flags: RemoteFlags & { url: string },
  command: string,
  cells: readonly CellOptions[],
  work: (clients: SchedulerClient[]) => Promise<Result>,
): Promise<Result> {
  const url = new URL(urlOf('site', flags.url, command));
  url.searchParams.set('cells', String(cells.length));
  const site = await SiteClient.connect(url.href, await clientOptionsOf(flags)).catch(
    withAdvice(url.href),
  );
  try {
    const opening = cells.map((cell, number) => site.open(number, cell as ClientOptions['cell']));
    return await work(await Promise.all(opening));
  } finally {
    await site.close();
  }
}

/** Runs `work` with a client of the cell that the flags name. */
export async function withClient<Result>(
  flags: RemoteFlags & { url: string },
  command: string,
  cell: CellOptions,
  work: (client: SchedulerClient) => Promise<Result>,
): Promise<Result> {
  const client = await connectClient(cellUrl(flags.url, command), flags, cell);
  try {
    return await work(client);
  } finally {
    await client.close();
  }
}
