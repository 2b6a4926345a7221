import { lstat } from 'node:fs/promises';
import { connect } from 'node:net';

const IPC = 'ipc://';

/** `open`, or the code of the error. Other kinds of endpoint have no file. */
function knock(endpoint: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    if (!endpoint.startsWith(IPC)) return resolve(undefined);
    const socket = connect({ path: endpoint.slice(IPC.length) });
    socket.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code));
    socket.on('connect', () => (socket.destroy(), resolve('open')));
  });
}

export async function isInUse(endpoint: string): Promise<boolean> {
  return (await knock(endpoint)) === 'open';
}

/** ZeroMQ would replace whatever is there, without a word. */
export async function whyNotToBind(endpoint: string): Promise<string | undefined> {
  if (!endpoint.startsWith(IPC)) return undefined;
  const found = await lstat(endpoint.slice(IPC.length)).catch(() => undefined);
  if (found && !found.isSocket())
    return 'that is no socket but a file, a folder or a link, which would be lost; name another path';
  const state = await knock(endpoint);
  if (state === 'open') return 'another scheduler has it; stop that, or use --observe';
  return state === 'EACCES' && found
    ? 'it belongs to another user, as after a scheduler run with sudo; stop that, and remove it with sudo rm'
    : undefined;
}

/** ZeroMQ would try again for ever, without a word. */
export async function whyNoFrames(endpoints: readonly string[]): Promise<string> {
  const states = await Promise.all(endpoints.map(knock));
  const paths = endpoints
    .filter((_, at) => states[at] === 'EACCES')
    .map((endpoint) => JSON.stringify(endpoint.slice(IPC.length)));
  if (paths.length === 0) return 'Is the gNB running?';
  return (
    `Permission to open ${paths.join(' and ')} is denied, as when the radio was started with sudo. ` +
    `Run sudo chmod a+w ${paths.join(' ')} after each start of the radio, or run the bridge with sudo too.`
  );
}
