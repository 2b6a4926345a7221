import { sum } from '../core/arithmetic.js';
import type { RunResult } from '../sim/results/run-result.js';
import { type Comparison, significant } from './comparison.js';
import { type Duel, duelsOf, gapOf, noiseOf, ourRules } from './duels.js';

/** A smaller gap rounds to none in the table. */
const LEAST_GAP = 0.005;
/** A load is light if the rule has a choice in less than this share of the slots. */
const LIGHT_SHARE = 0.2;
/** A channel is slow if a download sees fewer than this many of its conditions. */
const SLOW_CHANGES = 4;
const LEAST_BULK_SHARE = 0.9;

interface Loss extends Duel {
  gap: number;
  /** Set if the gap is within it. */
  noise?: number;
}

const percent = (share: number): string => `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
const seconds = (value: number): string => `${significant(value, 2)} s`;

function lossesOf(rule: string, comparison: Comparison): Loss[] {
  return duelsOf(rule, comparison)
    .map((duel): Loss => {
      const gap = gapOf(duel, comparison);
      const noise = comparison.backlogged ? null : noiseOf(duel);
      return { ...duel, gap, ...(noise !== null && gap <= noise && { noise }) };
    })
    .filter(({ gap }) => gap >= LEAST_GAP)
    .sort((a, b) => b.gap - a.gap || 0);
}

/** The widest beyond the noise, or else one within it that no lead at a higher level outweighs. */
export function worstLoss(comparison: Comparison): Loss | undefined {
  const losses = ourRules(comparison).flatMap((rule) => lossesOf(rule, comparison));
  return (
    losses.find(({ noise }) => noise === undefined) ??
    losses.find((loss) => !leadsHigherUp(loss, comparison))
  );
}

/** The first higher level at which the same rule is ahead beyond the noise. */
function leadsHigherUp({ ours }: Duel, comparison: Comparison): Duel | undefined {
  return duelsOf(ours.rule, comparison).find(
    (duel) =>
      Number(duel.ours.level) > Number(ours.level) &&
      gapOf({ ours: duel.pf, pf: duel.ours }, comparison) > Math.max(LEAST_GAP, noiseOf(duel) ?? 0),
  );
}

/** Of the slots, those in which two users or more were waiting. */
function contestedShare({ distribution, users }: RunResult): number {
  const bulk = users.filter((user) => user.bulk).length;
  return Math.max(0, 1 - sum(distribution.slice(0, Math.max(0, 2 - bulk))));
}

const choiceIn = (result: RunResult): string =>
  `two or more users wait in ${percent(contestedShare(result))} of the slots`;

/** Another of our rules that does not lose in the same place. */
function remedy({ ours, pf }: Loss, comparison: Comparison): string {
  const others = ['pi-fair', 'pi-size', 'pi']
    .flatMap((rule) => duelsOf(rule, comparison))
    .filter((duel) => duel.ours.level === ours.level);
  if (others[0].ours.rule !== 'pi-fair') return 'Try pi-fair.';
  const better = others.find(
    (duel) =>
      duel.ours !== ours && gapOf(duel, comparison) < Math.max(LEAST_GAP, noiseOf(duel) ?? 0),
  );
  if (!better) return `No rule of ours that was run beats ${pf.rule} here.`;
  const lead = -gapOf(better, comparison);
  const standing = lead < LEAST_GAP ? 'level with' : `${percent(lead)} better than`;
  return `Try ${better.ours.rule}, which is ${standing} ${pf.rule} here.`;
}

function endlessUsers({ ours, pf }: Loss, { backlogged }: Comparison): string | undefined {
  const bulkOf = ({ users }: RunResult): number[] =>
    users.filter(({ bulk }) => bulk).map(({ throughputBps }) => throughputBps / 1e6);
  const [own, theirs] = [ours, pf].map(({ result }) => bulkOf(result));
  if (backlogged) {
    const [even, theirEven] = [ours, pf].map(({ result }) => significant(result.fairness, 2));
    return `users that never end. Only throughput counts here, and fairness is ${even} against ${theirEven}.`;
  }
  // Those that get much less than under proportional fair are not what is in the way.
  if (own.length === 0 || sum(own) < LEAST_BULK_SHARE * sum(theirs)) return undefined;
  const who =
    own.length === 1
      ? 'a user that never ends. It takes'
      : `${own.length} users that never end. They take`;
  return `${who} ${significant(sum(own))} Mbit/s while downloads wait, against ${significant(sum(theirs))} under ${pf.rule}.`;
}

function causeOf(loss: Loss, comparison: Comparison): string {
  const endless = endlessUsers(loss, comparison);
  if (endless) return `Likely cause: ${endless} ${remedy(loss, comparison)}`;
  const { channelSeconds = NaN, level } = comparison;
  const { result } = loss.pf;
  const download = (result.burstSeconds ?? result.flowSeconds)?.mean ?? NaN;
  const isSlow = SLOW_CHANGES * channelSeconds > download;
  const keeps =
    channelSeconds < Infinity ? `for about ${seconds(channelSeconds)}` : 'nearly throughout';
  const channels = `a channel keeps its condition ${keeps}, and a download takes ${seconds(download)}`;
  const lead = leadsHigherUp(loss, comparison)?.ours;
  const higherUp = lead && `At ${level.name(Number(lead.level))}, ${lead.rule} is ahead.`;
  const advice = [higherUp ?? [], remedy(loss, comparison)].flat().join(' ');
  if (isSlow)
    return `Likely cause: slow channels. Waiting for a better one seldom pays: ${channels}. ${advice}`;
  if (contestedShare(result) < LIGHT_SHARE)
    return `Likely cause: a light load. There is little to choose: ${choiceIn(result)}. ${higherUp ?? 'Try a higher load.'}`;
  return `None of the usual causes fits: no endless download is in the way, ${choiceIn(result)}, ${channels}. ${advice}`;
}

function lossInWords({ ours, pf, gap }: Loss, { level }: Comparison): string {
  const who = ours.level === null ? ours.rule : `At ${level.name(ours.level)}, ${ours.rule}`;
  if (gap < Infinity) return `${who} is ${percent(gap)} worse than ${pf.rule}`;
  return `${who} ${ours.result.stable ? 'completes nothing' : 'is unstable'}, unlike ${pf.rule}`;
}

/** Where one of our rules is behind proportional fair: by how much, the likely cause, and what to try. */
export function lossLine(comparison: Comparison): string | undefined {
  const loss = worstLoss(comparison);
  if (!loss) return undefined;
  const lost = lossInWords(loss, comparison);
  if (loss.noise === undefined) return `${lost}. ${causeOf(loss, comparison)}`;
  const { result } = loss.pf;
  const advice =
    contestedShare(result) < LIGHT_SHARE
      ? `The load is light: ${choiceIn(result)}. Try a higher one, or a longer run.`
      : 'Try a longer run.';
  return `${lost}, which is within the noise of ${percent(loss.noise)}. ${advice}`;
}
