import { answersOf } from './answers.js';
import { type Chart, renderSvg } from './chart.js';
import { type Comparison, comparisonTables } from './comparison.js';
import { figuresFor } from './figures.js';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff; margin: 2rem auto; max-width: 92rem; padding: 0 1rem; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 32rem), 1fr)); gap: 1.5rem; }
figure { flex: 1 1 32rem; margin: 0; min-width: 0; }
svg { max-width: 100%; height: auto; }
header p { max-width: 62rem; }
header p:first-child { font-size: 1.25rem; line-height: 1.35; }
.lead { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 1rem 2rem; margin: 1.5rem 0; }
.lead h2 { margin-top: 0; font-size: 1rem; }
.method { color: #555; font-size: 0.9em; width: 0; min-width: 100%; }
section { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
table + table { margin-top: 1.5rem; }
th, td { padding: 0.15rem 0.55rem; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap; }
th { white-space: normal; width: 0; vertical-align: bottom; line-height: 1.2; }
th:first-child, td:first-child { text-align: left; }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableOf(table: string[][]): string {
  const rows = table.map((cells, at) => {
    const tag = at === 0 ? 'th' : 'td';
    return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell).replace(/, s$/, ',&nbsp;s')}</${tag}>`).join('')}</tr>`;
  });
  return `<table>${rows.join('\n')}</table>`;
}

function paragraphs(texts: readonly string[]): string {
  return texts.map((text) => `<p>${escapeHtml(text)}</p>`).join('\n');
}

function tableSection(comparison: Comparison): string {
  return `<section><h2>${escapeHtml(comparison.title)}</h2>
${comparisonTables(comparison).map(tableOf).join('\n')}
<p class="method">${escapeHtml(comparison.method)}</p></section>`;
}

function figuresOf(charts: readonly Chart[]): Promise<string[]> {
  return Promise.all(charts.map(async (chart) => `<figure>${await renderSvg(chart)}</figure>`));
}

const plotsOf = (figures: readonly string[]): string =>
  `<div class="plots">${figures.join('\n')}</div>`;

/** It needs no other file. */
function page(title: string, parts: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(title)}</h1>
${parts.join('\n')}
</html>
`;
}

/** The answer, then the table beside the first plot, and then the others. */
export async function comparisonPage(comparison: Comparison): Promise<string> {
  const [first = '', ...others] = await figuresOf(figuresFor(comparison));
  return page('Scheduling rules compared', [
    `<header>${paragraphs(answersOf(comparison))}</header>`,
    `<div class="lead">${tableSection(comparison)}\n${first}</div>`,
    plotsOf(others),
  ]);
}

/** Chosen plots, and the tables that they come from. */
export async function htmlReport(
  title: string,
  charts: readonly Chart[],
  comparisons: readonly Comparison[],
): Promise<string> {
  return page(title, [plotsOf(await figuresOf(charts)), ...comparisons.map(tableSection)]);
}
