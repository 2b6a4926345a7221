import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { builtFile } from '../../src/files/package-files.js';

export interface Started {
  url: string;
  stop(): Promise<unknown>;
}

async function start(args: string[]): Promise<Started> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = (): unknown => child.kill();
  process.on('exit', kill);
  const [line] = (await once(child.stdout, 'data')) as [Buffer];
  return {
    ...(JSON.parse(String(line)) as { url: string }),
    stop() {
      process.off('exit', kill);
      kill();
      return once(child, 'exit');
    },
  };
}

function startScript(name: string, ...args: string[]): Promise<Started> {
  return start(['--import', 'tsx', fileURLToPath(new URL(name, import.meta.url)), ...args]);
}

export function startDaemon(...flags: string[]): Promise<Started> {
  return start([
    builtFile('cli/main.js'),
    'serve',
    '--port',
    '0',
    '--json',
    '--log-level',
    'warn',
    ...flags,
  ]);
}

export const startBareServer = (): Promise<Started> => startScript('bare-server.ts');

export const startWatcher = (daemon: Started): Promise<Started> =>
  startScript('watcher.ts', daemon.url);

async function open(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url, { perMessageDeflate: false, maxPayload: 0 });
  await once(socket, 'open');
  return socket;
}

export const openCell = (server: { url: string }, name: string): Promise<WebSocket> =>
  open(`${server.url}/v1/cells/${name}`);

export const openSite = (server: { url: string }, name: string): Promise<WebSocket> =>
  open(`${server.url}/v1/sites/${name}`);

export function closeCell(socket: WebSocket): Promise<unknown> {
  socket.close();
  return once(socket, 'close');
}
