import type { Ratio } from '../sim/what-if/spread.js';
import {
  type ComparedRun,
  type Comparison,
  bulkBps,
  hasBulk,
  intervalOf,
  significant,
} from './comparison.js';

/** A rule that leaves bulk users less than this of what they had is no improvement. */
const LEAST_BULK_SHARE = 0.9;
/** A smaller gain is no reason to switch, however certain it is. */
const LEAST_GAIN = 1.02;

type JudgedRun = ComparedRun & { ratio: Ratio };

const bulkRate = ({ result }: ComparedRun): string =>
  `${significant(bulkBps(result) / 1e6)} Mbit/s`;
const burstTime = ({ result }: ComparedRun): string =>
  `${significant(result.burstSeconds?.mean)} s`;
const packetDelay = ({ result }: ComparedRun): string =>
  `${significant(1000 * (result.packetSeconds?.p99 ?? 0), 2)} ms`;

function figuresOf(
  run: JudgedRun,
  { runs: [recorded], backlogged, burstName }: Comparison,
): string {
  const { result, ratio } = run;
  const against = (show: (each: ComparedRun) => string): string =>
    `${show(run)}, against ${show(recorded)}`;
  const main = backlogged
    ? `the users' geometric mean would have been ${against(bulkRate)}`
    : `a ${burstName} would have taken ${burstTime(run)} on average, against ${burstTime(recorded)}`;
  return [
    `Under ${run.rule} ${main} as recorded: ${ratio.value.toFixed(2)} times, with a 95% interval of ${intervalOf(ratio)}.`,
    !backlogged && hasBulk(result) && `Bulk users would have had ${against(bulkRate)}.`,
    result.packetSeconds &&
      `99% of small packets would have waited at most ${against(packetDelay)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Names a winner only if it beats the recording beyond the noise, and starves no bulk user. */
export function whatIfAnswer(comparison: Comparison): string | undefined {
  const { runs, backlogged } = comparison;
  const [recorded] = runs;
  // As gains, of which more is better.
  const gainOf = ({ ratio: { value, low, high } }: JudgedRun): Ratio =>
    backlogged ? { value, low, high } : { value: 1 / value, low: 1 / high, high: 1 / low };
  const ranked = runs
    .filter((run): run is JudgedRun => !!run.ratio)
    .sort((a, b) => gainOf(b).value - gainOf(a).value);
  if (ranked.length === 0) return undefined;
  const fair = ranked.filter(
    ({ result }) => backlogged || !(bulkBps(result) < LEAST_BULK_SHARE * bulkBps(recorded.result)),
  );
  const winner = fair.find((run) => gainOf(run).low > 1 && gainOf(run).value > LEAST_GAIN);
  const shown = winner ?? fair.at(0) ?? ranked[0];
  const verdict = winner
    ? `${winner.rule} would have done better.`
    : fair.length > 0 && gainOf(shown).high * LEAST_GAIN >= 1
      ? 'No rule is better beyond the noise: the best is level with what was recorded.'
      : 'No rule is better than what was recorded.';
  return `${verdict} ${figuresOf(shown, comparison)}`;
}
