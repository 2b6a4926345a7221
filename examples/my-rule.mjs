// @ts-check
// A plugin. Plot it beside PI with: pisched compare --plugin examples/my-rule.mjs

/** @type {Record<string, import('pisched').Rule>} */
export const rules = {
  // The highest index is served: here the rate, marked down if the user's channel is often better.
  'near-best': {
    index: (user) => user.rateBps * user.percentile,
    tieBreak: (user) => user.waitSlots,
  },
};
