import { type Chart, renderSvg } from './chart.js';
import { type Comparison, comparisonTables } from './comparison.js';
import { headline } from './headline.js';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff; margin: 2rem auto; max-width: 92rem; padding: 0 1rem; }
figure { display: inline-block; margin: 0 1rem 1.5rem 0; max-width: 100%; vertical-align: top; }
svg { max-width: 100%; height: auto; }
section { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
table + table { margin-top: 1.5rem; }
th, td { padding: 0.2rem 0.8rem; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap; }
th:first-child, td:first-child { text-align: left; }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableOf(table: string[][]): string {
  const rows = table.map((cells, at) => {
    const tag = at === 0 ? 'th' : 'td';
    return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join('')}</tr>`;
  });
  return `<table>${rows.join('\n')}</table>`;
}

function tableSection(comparison: Comparison): string {
  return `<section><h2>${escapeHtml(comparison.title)}</h2>
<p>${escapeHtml(comparison.method)}</p>
${comparisonTables(comparison).map(tableOf).join('\n')}</section>`;
}

/** One page that needs no other file. */
export async function htmlReport(
  title: string,
  charts: readonly Chart[],
  comparisons: readonly Comparison[],
): Promise<string> {
  const answers = comparisons.flatMap((comparison) =>
    [headline(comparison) ?? [], comparison.caveat ?? []].flat(),
  );
  const figures = await Promise.all(charts.map(renderSvg));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(title)}</h1>
${answers.map((answer) => `<p>${escapeHtml(answer)}</p>`).join('\n')}
${figures.map((svg) => `<figure>${svg}</figure>`).join('\n')}
${comparisons.map(tableSection).join('\n')}
</html>
`;
}
