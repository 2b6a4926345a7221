import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatTable, printNote } from '../src/cli/output.js';
import { withProgress } from '../src/cli/progress.js';
import { sum } from '../src/core/arithmetic.js';
import { type Chart, renderSvg } from '../src/report/chart.js';
import {
  BY_LOAD,
  type Comparison,
  comparisonCsv,
  comparisonTable,
} from '../src/report/comparison.js';
import {
  classMapFigure,
  distributionFigure,
  meanUsersFigure,
  samplePathFigure,
} from '../src/report/figures.js';
import { htmlReport } from '../src/report/html.js';
import { prepareFolder } from '../src/report/write.js';
import { exactModel } from '../src/sim/exact/model.js';
import { OPTIMAL, solve } from '../src/sim/exact/solve.js';
import { findScenario } from '../src/sim/scenarios/find-scenario.js';
import { sweep } from '../src/sim/sweep.js';

// Draws the paper's figures from our own runs.

const FOLDER = 'out/paper';
const LOADS = [0.55, 0.65, 0.75, 0.8, 0.85, 0.9, 0.95];
const RULES = ['pi', 'rb', 'cmu', 'sb', 'pb', 'na'];
const SLOTS = 1_500_000;

async function compareRules(name: string): Promise<{ comparison: Comparison; means: Chart }> {
  const family = await findScenario(name);
  const planned = LOADS.flatMap((level) =>
    RULES.map((rule) => ({
      rule,
      level,
      scenario: family(level),
      slots: SLOTS,
      policy: { rule, seed: 1, knowledge: 'known' as const },
    })),
  );
  const runs = await withProgress(name, (onProgress) => sweep(planned, onProgress));
  const comparison: Comparison = {
    title: name,
    method: `Up to ${SLOTS} slots a run, with q known. The exact chain says which runs are unstable.`,
    level: BY_LOAD,
    backlogged: false,
    // Just past its limit a queue grows too slowly for any run of this length to show.
    runs: runs.map((run) => ({
      ...run,
      result: { ...run.result, stable: exactModel(run.scenario, run.policy).stable },
    })),
  };
  const means = meanUsersFigure(comparison);
  const optimum = LOADS.map((x) => ({
    series: 'optimum (exact)',
    x,
    y: sum(solve(family(x), { rule: OPTIMAL }).meanUsers ?? []),
  }));
  return {
    comparison,
    means: {
      ...means,
      series: [...means.series, optimum[0].series],
      points: [...means.points, ...optimum],
    },
  };
}

await prepareFolder(FOLDER);
const [first, second] = [await compareRules('paper-1'), await compareRules('paper-2')];
const comparisons = [first.comparison, second.comparison];
const figures = {
  '1-mean-users-paper-1': first.means,
  '2-sample-paths': samplePathFigure(first.comparison, 0.95),
  '3a-class-map': classMapFigure(first.comparison),
  '3b-distributions': distributionFigure(second.comparison, 0.75),
  '4-mean-users-paper-2': second.means,
};
for (const [name, chart] of Object.entries(figures)) {
  await writeFile(join(FOLDER, `figure-${name}.svg`), await renderSvg(chart));
}
for (const comparison of comparisons) {
  await writeFile(join(FOLDER, `${comparison.title}.csv`), comparisonCsv(comparison));
  console.log(`\n${comparison.title}\n${formatTable(comparisonTable(comparison))}`);
}
const page = join(FOLDER, 'index.html');
await writeFile(
  page,
  await htmlReport("The paper's figures, from pisched", Object.values(figures), comparisons),
);
printNote(`\nWrote ${page}, with the SVG and CSV files beside it`);
