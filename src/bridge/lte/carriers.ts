/**
 * LTE's carriers, from TS 36.213: their groups of resource blocks (table 7.1.6.1-1), and the sizes
 * that a transport block on all of them can have (table 7.1.7.2.1-1).
 */
// prettier-ignore
const CARRIERS = [
  { bandwidthHz: 1.4e6, groups: 6, blockBytes: [19, 26, 32, 41, 51, 63, 75, 89, 101, 117, 129, 149, 169, 193, 217, 225, 241, 269, 293, 325, 349, 373, 405, 437, 453, 469, 549] },
  { bandwidthHz: 3e6, groups: 8, blockBytes: [49, 65, 81, 109, 133, 165, 193, 225, 261, 293, 333, 373, 421, 485, 533, 573, 621, 669, 749, 807, 871, 935, 999, 1063, 1143, 1191, 1383] },
  { bandwidthHz: 5e6, groups: 13, blockBytes: [85, 113, 137, 177, 225, 277, 325, 389, 437, 501, 549, 621, 717, 807, 903, 967, 999, 1143, 1239, 1335, 1431, 1572, 1692, 1764, 1908, 1980, 2292] },
  { bandwidthHz: 10e6, groups: 17, blockBytes: [173, 225, 277, 357, 453, 549, 645, 775, 871, 999, 1095, 1239, 1431, 1620, 1764, 1908, 2052, 2292, 2481, 2673, 2865, 3182, 3422, 3542, 3822, 3963, 4587] },
  { bandwidthHz: 15e6, groups: 19, blockBytes: [261, 341, 421, 549, 669, 839, 967, 1143, 1335, 1479, 1620, 1908, 2124, 2385, 2673, 2865, 3062, 3422, 3662, 4107, 4395, 4736, 5072, 5477, 5669, 5861, 6882] },
  { bandwidthHz: 20e6, groups: 25, blockBytes: [349, 453, 573, 717, 903, 1095, 1287, 1527, 1764, 1980, 2196, 2481, 2865, 3182, 3542, 3822, 4107, 4587, 4904, 5477, 5861, 6378, 6882, 7167, 7708, 7972, 9422] },
];

export function groupsOf(bandwidthHz: number): number | undefined {
  return CARRIERS.find((carrier) => carrier.bandwidthHz === bandwidthHz)?.groups;
}

/**
 * Those on which most of these slots were one whole block, or else all. Link adaptation can send
 * several times what a CQI stands for, but only in these sizes.
 */
export function bandwidthsFor(slotsBits: readonly number[]): number[] {
  const fitting = CARRIERS.filter(
    ({ blockBytes }) =>
      slotsBits.filter((bits) => blockBytes.includes(bits / 8)).length > slotsBits.length / 2,
  );
  return (fitting.length > 0 ? fitting : CARRIERS).map(({ bandwidthHz }) => bandwidthHz);
}
