import { InputError, Refusal, RuleFailure, messageOf, quote } from '../core/input-error.js';
import { type Reply, type Request, decodeReply, encodeRequest } from '../wire/codec.js';
import { RULE_FAILED, reasonForCode } from '../wire/convert.js';
import { Connection, type Credentials } from './connection.js';

/** The way to one cell of a daemon, for as long as that cell lives. */
export interface Link {
  readonly isOpen: boolean;
  /** Rejects with a `Refusal` if the daemon answers with an error. */
  request(request: Request): Promise<Reply>;
  close(): Promise<void>;
}

export function decoded<Message>(
  decode: (frame: Uint8Array) => Message,
  frame: Uint8Array,
): Message {
  try {
    return decode(frame);
  } catch (error) {
    throw new Error(`the daemon's reply cannot be read: ${messageOf(error)}`, { cause: error });
  }
}

export function unlessRefused(reply: Reply): Reply {
  if (!reply.error) return reply;
  const { code, message = '' } = reply.error;
  throw code === RULE_FAILED ? new RuleFailure(message) : new Refusal(reasonForCode(code), message);
}

/** What a URL's path leads to, behind any prefix of a proxy. */
export function kindOfPath(path: string): 'cell' | 'site' | undefined {
  return (['cell', 'site'] as const).find((kind) => new RegExp(`/v1/${kind}s/[^/]*$`).test(path));
}

/** Cells and sites take different messages, and a daemon could only call the wrong kind malformed. */
export function refuseUrlOf(kind: 'cell' | 'site', url: string, itsClient: string): void {
  const path = URL.canParse(url) ? new URL(url).pathname : '';
  if (kindOfPath(path) !== kind) return;
  const other = kind === 'cell' ? 'site' : 'cell';
  throw new InputError(
    `${quote(path)} is a ${kind}'s path: use a ${itsClient}, or a path like /v1/${other}s/my-${other}`,
  );
}

/** A cell with a connection of its own. */
export async function openLink(url: string, credentials: Credentials): Promise<Link> {
  refuseUrlOf('site', url, 'SiteClient');
  const connection = await Connection.open(url, credentials);
  return {
    get isOpen() {
      return connection.isOpen;
    },
    request: async (request) =>
      unlessRefused(decoded(decodeReply, await connection.exchange(encodeRequest(request)))),
    close: () => connection.close(),
  };
}
