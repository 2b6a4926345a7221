import type { CellOptions } from '../core/config/options.js';
import type { Bridge, CellLink } from './bridge.js';
import type { Carrier } from './carrier.js';
import { type Flavour, ForeignFrame } from './flavour.js';
import { FLAVOURS, readFrame } from './frames.js';
import { BANDS } from './reports.js';
import type { RadioSockets } from './sockets.js';

export interface OpenLink extends CellLink {
  close(): void | Promise<void>;
}

export interface RunOptions {
  /** Undefined: that of the first frame. */
  flavour: Flavour | undefined;
  mostFrames: number;
  carrierOf(flavour: Flavour): Carrier;
  openCell(options: CellOptions): OpenLink | Promise<OpenLink>;
  onReady(): void;
  onFirstFrame(flavour: Flavour): Promise<void>;
  onNotice(notice: string): void;
}

/** Feeds the bridge until the sockets are closed. */
export async function runBridge(
  bridge: Bridge,
  sockets: RadioSockets,
  options: RunOptions,
): Promise<void> {
  let { flavour } = options;
  let carrier = options.carrierOf(flavour ?? FLAVOURS[0]);
  const open = (): OpenLink | Promise<OpenLink> =>
    options.openCell({
      slotSeconds: carrier.slotSeconds,
      ratesBps: carrier.ratesBps,
      bands: BANDS,
    });
  let cell = await open();
  const startAfresh = async (other: Carrier): Promise<void> => {
    carrier = other;
    await cell.close();
    cell = await open();
    bridge.reporter.forgetTold();
  };
  const silences = sockets.silences$.subscribe((advice) => {
    const hadFrames = bridge.absence !== 'waiting';
    if (hadFrames) bridge.absence = 'gone';
    options.onNotice(`${hadFrames ? 'The frames have stopped' : 'No frame yet'}. ${advice}`);
  });
  const refusals = sockets.refusals$.subscribe((complaint) => {
    bridge.totals.badFrames++;
    options.onNotice(complaint);
  });
  try {
    options.onReady();
    for (let bytes; (bytes = await sockets.nextFrame());) {
      // An idle slot of a foreign radio looks like one of ours, so it stays foreign until it has gone.
      const read = bridge.absence === 'foreign' ? undefined : readFrame(bytes, flavour);
      if (!read || typeof read === 'string' || read instanceof ForeignFrame) {
        bridge.totals.badFrames++;
        if (read instanceof ForeignFrame) bridge.absence = 'foreign';
        if (read) options.onNotice(typeof read === 'string' ? read : read.message);
        continue;
      }
      // A frame that lists nobody could be of either 5G flavour.
      if (!flavour && !read.frame.ues) continue;
      if (bridge.totals.frames === 0) {
        await options.onFirstFrame((flavour = read.flavour));
        const own = options.carrierOf(flavour);
        if (own.rateTable !== carrier.rateTable) await startAfresh(own);
      }
      if (bridge.absence === 'gone') options.onNotice('The frames are back.');
      const fullSlot = bridge.take(read.frame, read.flavour, cell, carrier);
      if (bridge.failure) throw bridge.failure;
      if (bridge.totals.frames >= options.mostFrames) break;

      const measured = fullSlot && carrier.measure(fullSlot, read.flavour.bandwidthsFor);
      if (!measured) continue;
      const found = `the radio's slots carry as much as --bandwidth ${measured.bandwidthHz / 1e6}MHz would`;
      options.onNotice(
        carrier.isStated ? found : `${found}: the cell starts afresh at those rates`,
      );
      if (!carrier.isStated) await startAfresh(measured);
    }
  } finally {
    silences.unsubscribe();
    refusals.unsubscribe();
    await cell.close();
  }
}
