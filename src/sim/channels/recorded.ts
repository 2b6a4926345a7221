import { SlottedChannel } from '../../traces/timeline/slotted-channel.js';
import type { TraceUser } from '../../traces/trace.js';
import type { Channel, ChannelModel } from './channel.js';

export interface RecordedSpec {
  user: TraceUser;
  /**
   * Given: the user comes and goes as recorded, and all starts again after this many slots.
   * Otherwise gaps are cut out, and each flow starts at a random slot and wraps.
   */
  lapSlots?: number;
}

/** Spreads a recording over more bands by repeating, or over fewer by the mean CQI of each group. */
function onBands(source: Channel, recordedBands: number, bands: number): Channel {
  if (recordedBands === bands) return source;
  const recorded = new Uint8Array(recordedBands);
  return {
    next(conditions) {
      if (!source.next(recorded)) return false;
      for (let band = 0; band < bands; band++) {
        const first = Math.floor((band * recordedBands) / bands);
        const end = Math.max(first + 1, Math.floor(((band + 1) * recordedBands) / bands));
        let total = 0;
        for (let at = first; at < end; at++) total += recorded[at];
        conditions[band] = Math.round(total / (end - first));
      }
      return true;
    },
  };
}

function asRecorded(slotted: SlottedChannel, lapSlots: number): Channel {
  const cursor = slotted.cursor(0);
  let slot = 0;
  return {
    next(conditions) {
      const own = (slot++ % lapSlots) - slotted.startSlot;
      return own >= 0 && own < slotted.slots && cursor.next(conditions);
    },
  };
}

export function recordedModel(
  { user, lapSlots }: RecordedSpec,
  cell: { slotSeconds: number; bands: number },
): ChannelModel {
  const slotted = new SlottedChannel(user, cell.slotSeconds, lapSlots ? 'keep' : 'skip');
  return {
    probabilities: slotted.probabilities(),
    open(random) {
      const source = lapSlots
        ? asRecorded(slotted, lapSlots)
        : slotted.cursor(random.below(slotted.slots));
      return onBands(source, user.bands, cell.bands);
    },
  };
}
