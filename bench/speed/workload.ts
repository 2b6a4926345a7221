import type { SlotReport } from '../../src/core/messages.js';
import { Random } from '../../src/core/random.js';
import { encodeBatchItem, encodeRequest } from '../../src/wire/codec.js';

/** More than a processor's branch predictor can learn by heart, even at 20 users. */
const LEAST_CONDITIONS = 200_000;
const LEAST_REPORTS = 64;

/** Reports to send in a loop: every user in every slot, each fading around a CQI of its own. */
export function fadingReports(users: number, subBands = 0): SlotReport[] {
  const random = new Random(users);
  // RNTIs, as srsRAN hands them out.
  const ids = Array.from({ length: users }, (_, at) => 0x4601 + at);
  const lowest = ids.map(() => 1 + random.below(9));
  const length = Math.max(LEAST_REPORTS, Math.ceil(LEAST_CONDITIONS / users / (subBands || 1)));
  const fade = (cqi: number): number => cqi + random.below(4) + random.below(4);
  return Array.from({ length }, (_, slot) => ({
    slot,
    users: ids,
    conditions: lowest.map(fade),
    ...(subBands > 0 && {
      bandConditions: lowest.flatMap((cqi) => Array.from({ length: subBands }, () => fade(cqi))),
    }),
  }));
}

export function fadingFrames(users: number): Uint8Array[] {
  return fadingReports(users).map((report) => encodeRequest({ report }));
}

/** Each slot's reports of a site, with every cell at another place in the reports. */
export function fadingSlots(cells: number, users: number): SlotReport[][] {
  const reports = fadingReports(users);
  return Array.from({ length: 500 }, (_, slot) =>
    Array.from({ length: cells }, (_, cell) => {
      const { users, conditions } = reports[(slot + 37 * cell) % reports.length];
      return { slot, users, conditions };
    }),
  );
}

export function fadingBatches(cells: number, users: number): Uint8Array[] {
  return fadingSlots(cells, users).map((reports) =>
    Buffer.concat(reports.map((report, cell) => encodeBatchItem(cell, { report }))),
  );
}
