import type { Rule } from './rule.js';

/**
 * Potential Improvement (section 5.1): the rate now, over what waiting could add to it.
 * A user in its best condition has nothing to gain, so its index is infinite, and c-mu
 * decides among such users.
 */
export const pi = {
  index: (user) => (user.cost * user.mu) / user.gain,
  tieBreak: (user) => (user.gain === 0 ? user.cost * user.mu : 0),
} satisfies Rule;
