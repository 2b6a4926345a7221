import { pi } from './pi.js';
import type { Rule } from './rule.js';

/**
 * PI that favours flows with little left to send. The factor is finite, so best conditions keep
 * their absolute priority, which is what keeps the cell stable.
 */
export const piSize: Rule = {
  index(user) {
    if (!(user.bitsLeft > 0)) return pi.index(user);
    return pi.index(user) * Math.sqrt(user.typicalSizeBits / user.bitsLeft);
  },
  tieBreak(user) {
    if (!(user.bitsLeft > 0)) return pi.tieBreak(user);
    return (user.cost * user.slotBits) / user.bitsLeft;
  },
  keepsHistory: true,
};
