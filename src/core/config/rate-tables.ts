/** Spectral efficiency in bit/s/Hz by CQI. CQI 0 means out of range. */
const LTE = [
  0, 0.1523, 0.2344, 0.377, 0.6016, 0.877, 1.1758, 1.4766, 1.9141, 2.4063, 2.7305, 3.3223, 3.9023,
  4.5234, 5.1152, 5.5547,
];

const CQI_TABLES = new Map<string, readonly number[]>([
  // 3GPP TS 36.213 table 7.2.3-1, and TS 38.214 tables 5.2.2.1-2, -3 and -4.
  ['lte', LTE],
  ['nr-64qam', LTE],
  [
    'nr-256qam',
    [
      0, 0.1523, 0.377, 0.877, 1.4766, 1.9141, 2.4063, 2.7305, 3.3223, 3.9023, 4.5234, 5.1152,
      5.5547, 6.2266, 6.9141, 7.4063,
    ],
  ],
  [
    'nr-low-se',
    [
      0, 0.0586, 0.0977, 0.1523, 0.2344, 0.377, 0.6016, 0.877, 1.1758, 1.4766, 1.9141, 2.4063,
      2.7305, 3.3223, 3.9023, 4.5234,
    ],
  ],
]);

/** CDMA 1xEV-DO has a fixed carrier, so its table is in bit/s. */
export const EVDO_BPS = [
  38_400, 76_800, 102_600, 153_600, 204_800, 307_200, 614_400, 921_600, 1_228_800, 1_843_200,
  2_457_600,
];

export const CQI_TABLE_NAMES = [...CQI_TABLES.keys()];
export const RATE_TABLE_NAMES = [...CQI_TABLE_NAMES, 'evdo'];

/** The rate of each condition, or undefined if no table has this name. */
export function namedRatesBps(table: string, bandwidthHz: number): number[] | undefined {
  if (table === 'evdo') return [...EVDO_BPS];
  return CQI_TABLES.get(table)?.map((efficiency) => efficiency * bandwidthHz);
}

/** The highest condition whose rate does not exceed `rateBps`; 0 if there is none. */
export function conditionForRate(ratesBps: readonly number[], rateBps: number): number {
  let best = -1;
  for (let condition = 0; condition < ratesBps.length; condition++) {
    const rate = ratesBps[condition];
    if (rate <= rateBps && (best < 0 || rate > ratesBps[best])) best = condition;
  }
  return Math.max(best, 0);
}

/** The gap to Shannon's bound at a bit error rate of 5e-5, as in ns-3's Piro model. */
const SNR_GAP = 5.5294;

/** Spectral efficiency in bit/s/Hz that a linear SINR supports. */
export function efficiencyForSinr(linearSinr: number): number {
  return Math.log2(1 + linearSinr / SNR_GAP);
}

/** The CQI that a linear SINR supports, in a table of spectral efficiencies. */
export function cqiForSinr(linearSinr: number, efficiencies: readonly number[] = LTE): number {
  return conditionForRate(efficiencies, efficiencyForSinr(linearSinr));
}

/** The least linear SINR that supports a spectral efficiency. */
export function sinrForEfficiency(efficiency: number): number {
  return SNR_GAP * (2 ** efficiency - 1);
}
