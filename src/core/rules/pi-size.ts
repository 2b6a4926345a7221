import { pi } from './pi.js';
import type { Candidate, Rule } from './rule.js';

/** A condition that q does not expect at all counts as this rare. */
const RAREST = 1e-3;

/** The share of its flow that the user would get in this slot. Of unknown size, it is typical. */
function progress(user: Candidate): number {
  return user.slotBits / (user.bitsLeft > 0 ? user.bitsLeft : user.typicalSizeBits);
}

function knowsSizes(user: Candidate): boolean {
  return user.typicalSizeBits > 0;
}

/**
 * PI that favours flows close to their end; the exponents are ours. The factor is finite, so best
 * conditions keep their absolute priority, which is what keeps the cell stable. Among them, a user
 * whose best condition is rare goes sooner, since its next chance is further off.
 */
export const piSize: Rule = {
  index(user) {
    if (!knowsSizes(user)) return pi.index(user);
    // To the power 3/4, which `**` is much slower at.
    const root = Math.sqrt(progress(user));
    return pi.index(user) * root * Math.sqrt(root);
  },
  tieBreak(user) {
    if (!knowsSizes(user) || user.gain > 0) return pi.tieBreak(user);
    return (user.cost * progress(user)) / Math.sqrt(Math.max(user.probability, RAREST));
  },
  keepsHistory: true,
};
