// How the stand-in radio fills a slot, as the real ones were seen to.
export const PRBS = 52;
/** TS 38.214 table 5.2.2.1-3 at the CQIs that tests use, scaled to the 96 bytes measured at CQI 12. */
const NR_BYTES_PER_PRB = { 0: 3, 4: 25, 8: 57, 12: 96, 15: 128 };
/** As a real eNB carried them, which is not in proportion to the CQI's table. */
const LTE_BYTES_PER_PRB = { 0: 4, 5: 18, 9: 44, 11: 54, 15: 92 };

function send(ue, prbs: number, bytesPerPrb: number) {
  ue.prbs = Math.floor(Math.min(prbs, Math.ceil(ue.queued / bytesPerPrb)));
  ue.sent = Math.min(ue.queued, ue.prbs * bytesPerPrb);
  ue.queued -= ue.sent;
  ue.total += ue.sent;
  return ue.prbs;
}

const inTurn = (ues, turn: number) => ues.map((_, at) => ues[(turn + at) % ues.length]);

/** Under `picks-one` it chooses a UE by itself, and only then looks at its weight. */
export function fillGnbSlot({ ues, policy, layers, tti, steeredPrbs }, weights) {
  const weightOf = ({ rnti }) => (policy === 'ignores' ? 1 : (weights?.get(rnti) ?? 1));
  const waiting = inTurn(
    ues.filter(({ queued }) => queued > 0),
    tti,
  );
  let picked = policy === 'picks-one' ? waiting.slice(0, 1) : waiting;
  if (policy === 'picks-a-quarter')
    picked = waiting.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, waiting.length >> 2);
  const mostEach = policy === 'picks-a-quarter' ? PRBS / picked.length : PRBS;
  let free = weights ? steeredPrbs : PRBS;
  for (const ue of picked) {
    const wanted = weightOf(ue) > 0 ? Math.max(1, weightOf(ue) * PRBS) : 0;
    free -= send(ue, Math.min(wanted, free, mostEach), layers * NR_BYTES_PER_PRB[ue.cqi]);
  }
  // The uplink goes to whoever has had least of it, but a weight of 0 comes last.
  const [sender] = ues
    .filter(({ uplink }) => uplink > 0)
    .sort((a, b) => +!weightOf(a) - +!weightOf(b) || a.uplinkSlots - b.uplinkSlots);
  if (sender) sender.uplinkSlots++;
}

/** Weights are caps in whole groups, matched by position. Under one group there is none. */
export function fillEnbSlot({ ues, tti, lte: { prbs, groupSize, mostGrants } }, weights) {
  const groups = Math.ceil(prbs / groupSize);
  const sorted = weights && [...weights].sort(([a], [b]) => a - b).map(([, weight]) => weight);
  const caps = ues.map((_, at) =>
    Math.floor(Math.fround((sorted ? (sorted[at] ?? 0) : 1 / ues.length) * groups)),
  );
  const rest = groups - caps.reduce((a, b) => a + b, 0);
  if (rest < 0) throw new Error(`the weights ${sorted} overrun the eNB's array`);
  for (let at = 0; at < Math.min(rest, ues.length); at++) caps[at]++;
  let free = prbs;
  for (const ue of inTurn(
    ues.filter(({ queued }) => queued > 0),
    tti,
  ).slice(0, mostGrants)) {
    const cap = caps[ues.indexOf(ue)] * groupSize || prbs;
    free -= send(ue, Math.min(cap, free), LTE_BYTES_PER_PRB[ue.cqi]);
  }
}
