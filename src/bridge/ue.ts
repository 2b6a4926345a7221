export interface UeMetrics {
  rnti: number;
  /** 0 until the UE's first report. */
  cqi: number;
  /** What is left once this slot's block is taken off. */
  queuedBits: number;
  /** This slot's block, which may be a retransmission. */
  sentBits: number;
  /** 0 where the flavour does not say. */
  prbs: number;
  /** The bits sent, where the flavour has no acknowledgements. */
  ackedBits: number;
  wantsUplink: boolean;
}

/** A UE with no CQI is attaching or out of range, and is left to the radio. */
export function isWaiting({ queuedBits, cqi }: UeMetrics): boolean {
  return queuedBits > 0 && cqi > 0;
}

const HIGHEST_RNTI = 0xffff;

/** In decimal, or in hex after 0x. NaN for anything else. */
export function parseRnti(text: string): number {
  const rnti = /^\s*(\d+|0x[\da-f]+)\s*$/i.test(text) ? Number(text) : NaN;
  return rnti <= HIGHEST_RNTI ? rnti : NaN;
}

export const rntiText = (rnti: number): string => `0x${rnti.toString(16)} (${rnti})`;
