import type { CellOptions } from '../core/config/options.js';
import type { Bridge, CellLink } from './bridge.js';
import type { Carrier } from './carrier.js';
import { type Flavour, readFrame } from './frames.js';
import { BANDS } from './reports.js';
import type { RadioSockets } from './sockets.js';

export interface OpenLink extends CellLink {
  close(): void | Promise<void>;
}

export interface RunOptions {
  /** Undefined: that of the first frame. */
  flavour: Flavour | undefined;
  carrier: Carrier;
  /** The user has stated the carrier, so a measurement only gets a notice. */
  keepsCarrier: boolean;
  mostFrames: number;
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
  let { flavour, carrier } = options;
  const open = (): OpenLink | Promise<OpenLink> =>
    options.openCell({
      slotSeconds: carrier.slotSeconds,
      ratesBps: carrier.ratesBps,
      bands: BANDS,
    });
  let cell = await open();
  try {
    options.onReady();
    for (let bytes; (bytes = await sockets.nextFrame());) {
      const read = readFrame(bytes, flavour);
      if (typeof read === 'string') {
        bridge.totals.badFrames++;
        options.onNotice(read);
        continue;
      }
      // A frame that lists nobody could be of either flavour.
      if (!flavour && !read.frame.ues) continue;
      if (bridge.totals.frames === 0) await options.onFirstFrame((flavour = read.flavour));
      const fullSlot = bridge.take(read.frame, read.flavour, cell, carrier);
      if (bridge.failure) throw bridge.failure;
      if (bridge.totals.frames >= options.mostFrames) break;

      const measured = fullSlot && carrier.measure(fullSlot);
      if (!measured) continue;
      const found = `the radio's slots carry as much as --bandwidth ${measured.bandwidthHz / 1e6}MHz would`;
      options.onNotice(
        options.keepsCarrier ? found : `${found}: the cell starts afresh at those rates`,
      );
      if (options.keepsCarrier) continue;
      carrier = measured;
      await cell.close();
      cell = await open();
    }
  } finally {
    await cell.close();
  }
}
