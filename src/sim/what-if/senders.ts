import { sum } from '../../core/arithmetic.js';
import type { ScenarioClass } from '../scenarios/scenario.js';
import type { Downlink } from '../world/downlink.js';
import { Download } from '../world/download.js';
import type { RadioUser } from '../world/radio-user.js';
import type { RecoveredDownload } from './download-finder.js';

/** Sends each piece of one download as long after the same progress as it did in the recording. */
class Sender {
  private readonly queued: Download[] = [];
  /** When each piece is due, as far as that is known yet. */
  private readonly dueAt: number[] = [];
  private sentPieces = 0;
  private sentBits = 0;

  constructor(readonly download: RecoveredDownload) {}

  get hasEnded(): boolean {
    return this.sentPieces === this.download.pieces.length && this.queued.length === 0;
  }

  step(now: number, send: (bits: number) => Download): void {
    const { queued, dueAt } = this;
    const { pieces } = this.download;
    while (queued.length > 0 && queued[0].bitsLeft <= 0) queued.shift();
    const deliveredBits = queued.reduce((bits, { bitsLeft }) => bits - bitsLeft, this.sentBits);
    for (let piece; (piece = pieces.at(dueAt.length));) {
      if (piece.afterBits > deliveredBits + 1) break;
      dueAt.push(now + piece.delaySlots);
    }
    while (dueAt[this.sentPieces] <= now) {
      const { bits } = pieces[this.sentPieces++];
      this.sentBits += bits;
      queued.push(send(bits));
    }
  }
}

/** One user's recovered downloads. With `reacts` off, they end when they did, and send nothing. */
export class Senders {
  started = 0;
  private open: Sender[] = [];

  constructor(
    private readonly downloads: readonly RecoveredDownload[],
    private readonly user: RadioUser,
    private readonly userClass: ScenarioClass,
    private readonly downlink: Downlink,
    private readonly reacts: boolean,
  ) {}

  step(now: number): void {
    const { downloads, user, reacts } = this;
    while (downloads.at(this.started)?.startedAt === now)
      this.open.push(new Sender(downloads[this.started++]));
    if (this.open.length === 0) return;
    const send = (bits: number): Download => {
      const piece = new Download(bits, user.slotsInCell, this.userClass, 'nothing');
      this.downlink.addBurst(user, piece);
      return piece;
    };
    if (reacts) for (const sender of this.open) sender.step(now, send);
    this.end(now, (sender) => (reacts ? sender.hasEnded : sender.download.endedAt <= now));
  }

  /** Counts the time that they have had. */
  end(now: number, hasEnded: (sender: Sender) => boolean = () => true): void {
    this.open = this.open.filter((sender) => {
      if (!hasEnded(sender)) return true;
      const { pieces, startedAt } = sender.download;
      const bits = sum(pieces.map((piece) => piece.bits));
      this.downlink.count(this.user, bits, Math.max(1, now - startedAt));
      return false;
    });
  }
}
