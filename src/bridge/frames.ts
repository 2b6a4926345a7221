import { messageOf } from '../core/input-error.js';
import { type Flavour, ForeignFrame, type Frame } from './flavour.js';
import type { UeMetrics } from './ue.js';
import { LTE } from './lte/flavour.js';
import { RELEASE_25_10, V2, protobufFlavourOf } from './nr/flavours.js';

export const FLAVOURS = [RELEASE_25_10, V2, LTE];

const HIGHEST_CQI = 15;

function flavourOf(bytes: Uint8Array): Flavour {
  return /\d/.test(String.fromCharCode(bytes[0])) ? LTE : protobufFlavourOf(bytes);
}

function check(ues: readonly UeMetrics[]): void {
  for (const { rnti, cqi, sentBits, ackedBits } of ues) {
    if (cqi > HIGHEST_CQI) throw new Error(`RNTI ${rnti} has CQI ${cqi}`);
    if (!(Math.min(sentBits, ackedBits) >= 0 && sentBits + ackedBits < Infinity))
      throw new Error(
        `RNTI ${rnti} has ${sentBits / 8} bytes sent and ${ackedBits / 8} acknowledged`,
      );
  }
}

/** Tells the flavour by the frame's own shape. Gives the complaint if it is none, or not `expected`. */
export function readFrame(
  bytes: Uint8Array,
  expected: Flavour | undefined,
): { flavour: Flavour; frame: Frame } | ForeignFrame | string {
  try {
    const flavour = flavourOf(bytes);
    const frame = flavour.decode(bytes);
    if (expected && flavour !== expected) {
      return `a frame is of the flavour ${flavour.name}, but the bridge speaks ${expected.name}: start it with --flavour ${flavour.name}`;
    }
    check(frame.ues ?? []);
    return { flavour, frame };
  } catch (error) {
    if (error instanceof ForeignFrame) return error;
    return `a frame is not EdgeRIC's metrics, in the flavour 25.10, v2 or 4g: ${messageOf(error)}`;
  }
}
