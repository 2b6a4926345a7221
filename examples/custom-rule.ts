// Run with: npx tsx examples/custom-rule.ts
import { type Rule, simulate } from 'pisched';

/** Users in their best condition first, and otherwise the highest rate. */
const bestThenFastest: Rule = {
  index: (user) => (user.gain === 0 ? Infinity : user.rateBps),
  tieBreak: (user) => user.rateBps,
};

for (const [name, rule] of Object.entries({ mine: bestThenFastest, pi: 'pi', rb: 'rb' })) {
  const { meanUsers } = await simulate({ scenario: 'paper-1', load: 0.8, rule, slots: 500_000 });
  console.log(name, meanUsers.toFixed(2));
}
