import { Cell } from './cell.js';
import { HIGHEST_LIMITS } from './config/limits.js';
import type { CellSnapshot } from './health/snapshot.js';
import { createRule } from './rules/registry.js';
import type { Candidate } from './rules/rule.js';

export interface ConditionRank {
  condition: number;
  probability: number;
  rateBps: number;
  mu: number;
  index: number;
  tieBreak: number;
}

/**
 * How a rule that keeps no history ranks each class's usable conditions, on one band. A new cell
 * with a user in each of them is asked, so these are the very indices that scheduling uses.
 */
export function rankConditions(
  { config, classes }: Pick<CellSnapshot, 'config' | 'classes'>,
  rule = createRule(config),
): ConditionRank[][] {
  const ranks = classes.map((): ConditionRank[] => []);
  const listen = (user: Candidate): number => {
    const { condition, probability, rateBps, mu } = user;
    const [index, tieBreak] = [rule.index(user), rule.tieBreak?.(user) ?? 0];
    ranks[user.classIndex].push({ condition, probability, rateBps, mu, index, tieBreak });
    // Nobody is served, so each user is ranked once.
    return NaN;
  };
  const options = {
    slotSeconds: config.slotSeconds,
    ratesBps: config.ratesBps.map((rate) => rate / config.bands),
    rule: { ...rule, index: listen },
    classes: classes.map(({ name, q }, at) => {
      // Promises are left out, since they are no part of a rule's ranks.
      const { cost, meanSizeBits, gamma } = config.classes[at] ?? {};
      const probabilities = q.some((share) => share > 0) ? q : undefined;
      return { name, cost, meanSizeBits, gamma, probabilities };
    }),
  };
  const cases = classes.flatMap(({ name, q }) =>
    q.flatMap((share, condition) => (share > 0 ? { name, condition } : [])),
  );
  new Cell(options, HIGHEST_LIMITS).step({
    slot: 0,
    arrivals: cases.map(({ name }, user) => ({ user, className: name })),
    users: [...cases.keys()],
    conditions: cases.map(({ condition }) => condition),
  });
  return ranks;
}
