import { parseArgs } from 'node:util';
import { withProgress } from '../../src/cli/progress.js';
import { mean } from '../../src/core/statistics.js';
import { judgeCells } from './judge.js';

// Usage: npm run bench:cells -- [--rule pi-fair] [--first 1001] [--cells 60] [--seconds 200]
const { values } = parseArgs({
  options: {
    rule: { type: 'string', default: 'pi-fair' },
    // Lower seeds were used in tuning.
    first: { type: 'string', default: '1001' },
    cells: { type: 'string', default: '60' },
    seconds: { type: 'string', default: '200' },
  },
});

const seeds = Array.from({ length: Number(values.cells) }, (_, at) => Number(values.first) + at);
const verdicts = await withProgress('Running', (onProgress) =>
  judgeCells(values.rule, seeds, Number(values.seconds), onProgress),
);
for (const { seed, cell, ratio, faults } of verdicts) {
  console.log(`${seed}  ${ratio.toFixed(2)}  ${cell}`);
  for (const fault of faults) console.log(`      WORSE: ${fault}`);
}
const worse = verdicts.filter(({ faults }) => faults.length > 0).length;
const ratio = Math.exp(mean(verdicts.map((each) => Math.log(each.ratio))));
console.log(
  `${values.rule} is clearly worse than pf in ${worse} of ${seeds.length} cells. ` +
    `Downloads take ${ratio.toFixed(2)} of pf's time, as a geometric mean.`,
);
