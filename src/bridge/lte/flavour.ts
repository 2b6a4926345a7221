import { quote } from '../../core/input-error.js';
import type { Flavour } from '../flavour.js';
import { type UeMetrics, isWaiting } from '../ue.js';
import { Caps, LAG_SLOTS } from './caps.js';
import { bandwidthsFor } from './carriers.js';

/** RNTI, CQI, backlog, bytes sent, and three of the uplink. */
const FIELDS = 7;

function amountOf(word: string): number {
  if (/^\d{1,10}(\.0*)?$/.test(word)) return Number(word);
  throw new Error(`it has ${quote(word)} in place of a whole number`);
}

function ueOf(words: string[]): UeMetrics {
  const [rnti, cqi, queued, sent] = words.map(amountOf);
  const sentBits = 8 * sent;
  return {
    rnti,
    cqi,
    queuedBits: 8 * queued,
    sentBits,
    prbs: 0,
    ackedBits: sentBits,
    wantsUplink: false,
  };
}

/** The eNB keeps six decimals of a weight, and then rounds its groups down. */
function weightText(weight: number): string {
  return String(Math.fround(weight) === weight ? weight : (Math.floor(1e6 * weight) + 1) / 1e6);
}

/** EdgeRIC's 4G system. Its messages are numbers in text. */
export const LTE: Flavour = {
  name: '4g',
  metrics: 'ipc:///tmp/socket_snr_cqi',
  weights: 'ipc:///tmp/control_actions',
  rateTable: 'lte',
  bandwidthsFor,
  lagSlots: LAG_SLOTS,
  followsWithinSlots: 100,
  advice:
    "Check that --bandwidth is that of the eNB's n_prb. On a narrow carrier, each cap may cost another UE its control message.",
  // Each UE is capped at an equal share, even if the others idle.
  unsteeredShare: (ues) => ues.filter(isWaiting).length / ues.length,
  decode(bytes) {
    const [index, ...words] = Buffer.from(bytes)
      .toString('latin1')
      .split('\0')[0]
      .trim()
      .split(' ');
    if (words.length % FIELDS > 0)
      throw new Error(
        `it has ${words.length} words after its index, and not ${FIELDS} for each UE`,
      );
    return {
      tti: amountOf(index),
      ues: Array.from({ length: words.length / FIELDS }, (_, at) =>
        ueOf(words.slice(FIELDS * at, FIELDS * at + 4)),
      ),
    };
  },
  encode(tti, weights) {
    const pairs = weights.map(({ rnti, weight }) => `${rnti} ${weightText(weight)}`);
    // The last two are the uplink blocks to leave blank, and must be there.
    return Buffer.from([tti, ...pairs, 0, 0].join(' '));
  },
  createWeigher: () => new Caps(),
};
