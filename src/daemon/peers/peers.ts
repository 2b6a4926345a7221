import type { Duplex } from 'node:stream';
import type { Logger } from 'pino';
import { GOING_AWAY } from '../../wire/close-codes.js';
import type { Cells } from '../cells.js';
import type { Decoder } from '../decoding/decoder.js';
import type { Denial } from '../denial.js';
import type { PeerSocket } from '../listener.js';
import type { SocketTarget } from '../routes.js';
import type { Settings } from '../settings.js';
import { closeWhenSilent } from './liveness.js';
import { LoneCell } from './lone-cell.js';
import { Peer, type Service } from './peer.js';
import { SiteCells } from './site-cells.js';
import { Site } from './site.js';

/** The daemon's WebSocket connections. */
export class Peers {
  private readonly open = new Set<Peer>();

  constructor(
    private readonly settings: Settings,
    private readonly cells: Cells,
    private readonly decoder: Decoder,
    private readonly onDenial: (denial: Denial) => void,
    private readonly log: Logger,
  ) {}

  /** A cell must have been found free. */
  attach(target: SocketTarget, socket: PeerSocket, transport: Duplex): void {
    const peer = new Peer(socket, transport, this.log.child({ [target.kind]: target.name }));
    const service = this.serviceFor(target, peer);
    peer.serve(service, this.onDenial);
    closeWhenSilent(peer, service, this.settings);
    this.open.add(peer);
    const release = this.cells.keepRoom(peer, target.cells);
    peer.ended$.subscribe(() => {
      this.open.delete(peer);
      release();
    });
  }

  sayGoodbye(): void {
    for (const peer of this.open) peer.end(GOING_AWAY, 'the daemon is stopping');
  }

  private serviceFor(target: SocketTarget, peer: Peer): Service {
    const { cells, settings, onDenial, decoder } = this;
    if (target.kind === 'cell') return new LoneCell(target.name, peer, cells);
    return new Site(peer, new SiteCells(target, peer, cells, settings, onDenial), decoder);
  }
}
