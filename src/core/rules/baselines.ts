import type { Rule } from './rule.js';

/** The highest cost times completion rate. Optimal when channels are constant. */
export const cmu: Rule = { index: (user) => user.cost * user.mu, ignoresQ: true };

/** Relatively best (section 5.2): the rate against the user's own mean. */
export const rb: Rule = { index: (user) => user.cost * (user.mu / user.meanMu) };

/** Proportionally best (section 5.2): the rate against the user's own best. */
export const pb: Rule = { index: (user) => user.cost * (user.mu / user.bestMu) };

/** Score-based (section 7): how high the condition stands in the user's own distribution. */
export const sb: Rule = { index: (user) => user.cost * user.percentile };

/** Proportional fair, as base stations ship it: the rate against what the user has been given. */
export const pf: Rule = {
  index: (user) => (user.weight * user.rateBps) / user.averageRateBps,
  keepsHistory: true,
  ignoresQ: true,
};

/** Round robin: the longest unserved, whatever the channel. */
export const rr: Rule = {
  index: (user) => user.weight * user.waitSlots,
  keepsHistory: true,
  ignoresQ: true,
};
