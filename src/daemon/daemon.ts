import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { Subject, throttleTime } from 'rxjs';
import { resolveToken } from '../files/secrets.js';
import { Plugins } from '../plugins/plugins.js';
import { RecordingFolder } from '../recording/folder.js';
import { Access } from './access.js';
import { Cells } from './cells.js';
import { Decoder } from './decoding/decoder.js';
import { DENIAL_STATUS, type Denial } from './denial.js';
import {
  type SocketServer,
  createHttpServer,
  createSocketServer,
  listen,
  watchRefusals,
} from './listener.js';
import type { Family } from './metrics/family.js';
import { RuntimeMetrics } from './metrics/runtime.js';
import { Scraper } from './metrics/scraper.js';
import type { CellContext } from './open-cell.js';
import type { BridgeStatus } from './page/status-types.js';
import { StatusSampler } from './page/status.js';
import { type LocalCell, openLocalCell } from './peers/local-cell.js';
import { Peers } from './peers/peers.js';
import { deny, responseInPlaceOfUpgrade, send } from './responses.js';
import { Routes, type SocketTarget, socketTargetOf } from './routes.js';
import type { Settings } from './settings.js';

/** How long a shutdown waits for peers to say goodbye, and for the disk. */
const PEER_GRACE_MS = 1000;
const DISK_GRACE_MS = 5000;
const LOG_DENIALS_EVERY_MS = 1000;

/** A bridge that runs in the same process, and is shown in the metrics and on the page. */
export interface Guest {
  families: Family<unknown>[];
  status(): BridgeStatus;
}

/** One port that serves cells, metrics, probes and the live page. */
export class Daemon {
  /** Like `http://127.0.0.1:9470`. */
  url = '';
  private readonly settings: Settings;
  private readonly cells: Cells;
  private readonly peers: Peers;
  private readonly routes: Routes;
  private readonly socketServer: SocketServer;
  private readonly connections = new Set<Socket>();
  private readonly denied = Object.fromEntries(
    Object.keys(DENIAL_STATUS).map((reason) => [reason, 0]),
  );
  private readonly runtime = new RuntimeMetrics();
  private readonly denials$ = new Subject<Denial>();
  private stopping: Promise<void> | undefined;

  private constructor(
    private readonly context: CellContext,
    private readonly access: Access,
    private readonly server: Server,
    private readonly log: Logger,
    guest: Guest | undefined,
  ) {
    const settings = (this.settings = context.settings);
    this.cells = new Cells(context, log);
    const onDenial = (denial: Denial): void => this.denials$.next(denial);
    this.peers = new Peers(settings, this.cells, context.decoder, onDenial, log);
    const scraper = new Scraper(
      this.cells,
      this.denied,
      this.runtime,
      settings.user_metrics,
      guest?.families ?? [],
    );
    this.routes = new Routes(access, scraper, new StatusSampler(this.cells, () => guest?.status()));
    this.socketServer = createSocketServer(settings);
    this.denials$.subscribe(({ reason }) => this.denied[reason]++);
    this.denials$
      .pipe(throttleTime(LOG_DENIALS_EVERY_MS))
      .subscribe(({ reason, message }) => log.warn({ reason, cause: message }, 'request denied'));
    server.on('connection', (connection) => {
      this.connections.add(connection);
      connection.on('close', () => this.connections.delete(connection));
    });
    server.on('request', (request, response) => void this.respond(request, response));
    server.on('upgrade', (request, _, head) => this.upgrade(request, head));
    watchRefusals(server, onDenial);
    this.socketServer.on('wsClientError', ({ message }, _, request) => {
      const response = responseInPlaceOfUpgrade(request).setHeader('Sec-WebSocket-Version', 13);
      this.refuse(response, {
        reason: request.method === 'GET' ? 'bad_request' : 'method',
        message,
      });
    });
  }

  static async start(settings: Settings, log: Logger, guest?: Guest): Promise<Daemon> {
    const access = new Access(settings, await resolveToken(settings.token, settings.token_file));
    const plugins = await Plugins.load(settings.plugin);
    const { record, record_max_bytes: mostBytes } = settings;
    const recordings = record ? await RecordingFolder.open(record, mostBytes) : undefined;
    const context = { settings, plugins, recordings, decoder: new Decoder() };
    const server = await createHttpServer(settings);
    const daemon = new Daemon(context, access, server, log, guest);
    daemon.url = await listen(server, settings);
    daemon.runtime.start();
    server.on('error', (error) => log.error({ err: error }, 'cannot accept a connection'));
    log.info({ url: daemon.url, plugins: settings.plugin }, 'listening');
    return daemon;
  }

  openLocalCell(name: string): LocalCell {
    return openLocalCell(name, this.cells);
  }

  stop(): Promise<void> {
    return (this.stopping ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    const atMost = (ms: number, done: Promise<unknown>): Promise<unknown> =>
      Promise.race([done, sleep(ms, undefined, { ref: false })]);
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.peers.sayGoodbye();
    this.context.recordings?.close();
    this.runtime.stop();
    await Promise.all([
      this.context.decoder.close(),
      atMost(DISK_GRACE_MS, this.cells.closeAll()),
      atMost(PEER_GRACE_MS, closed),
    ]);
    for (const connection of this.connections) connection.destroy();
    this.log.info('stopped');
  }

  private notReady(): Denial | undefined {
    if (this.stopping) return { reason: 'stopping', message: 'the daemon is stopping' };
    const most = this.settings.max_connections;
    if (this.connections.size <= most) return undefined;
    return { reason: 'limit', message: `the daemon is at its limit max_connections (${most})` };
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const answer = await this.routes.get(request, this.notReady());
      if ('body' in answer) await send(response, answer);
      else this.refuse(response, answer);
    } catch (error) {
      this.log.error({ err: error }, 'a request failed');
      response.writeHead(500).end();
    }
  }

  private upgrade(request: IncomingMessage, head: Buffer): void {
    // An offer of another protocol, such as h2c, is ours to pass over.
    if (request.headers.upgrade?.toLowerCase() !== 'websocket')
      return void this.respond(request, responseInPlaceOfUpgrade(request));
    const target = this.admit(request);
    if ('reason' in target) return this.refuse(responseInPlaceOfUpgrade(request), target);
    // This calls back at once or not at all, so no other connection can take the cell in between.
    this.socketServer.handleUpgrade(request, request.socket, head, (socket) =>
      this.peers.attach(target, socket, request.socket),
    );
  }

  private admit(request: IncomingMessage): SocketTarget | Denial {
    const target =
      this.notReady() ??
      this.access.checkSite(request) ??
      this.access.checkToken(request) ??
      socketTargetOf(request, this.settings.max_name_length);
    if ('reason' in target) return target;
    const { kind, name, cells } = target;
    return (kind === 'cell' ? this.cells.checkFree(name) : this.cells.checkRoom(cells)) ?? target;
  }

  private refuse(response: ServerResponse, denial: Denial): void {
    this.denials$.next(denial);
    deny(response, denial);
  }
}
