// The tests run no Grafana, but the code that writes its queries is on npm.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { unpackFromNpm } from './packages.js';
import { ROOT, tempFolder } from './process.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

export const GRAFANA = parse(read('compose.yaml')).services.grafana;
export const GRAFANA_VERSION: string = GRAFANA.image.split(':')[1];
export const BOARDS = ['overview', 'cell'].map((name) =>
  JSON.parse(read(`dashboards/grafana/${name}.json`)),
);

export const panelsOf = (board) => board.panels.filter(({ type }) => type !== 'row');

/**
 * Fills in a board's variables as Compose's Grafana does, or one with other feature toggles. The
 * package needs a whole browser application, so only its escaping is loaded, with the toggles beside it.
 */
export async function loadInterpolation(
  toggles: string = GRAFANA.environment.GF_FEATURE_TOGGLES_ENABLE,
) {
  const cwd = tempFolder();
  await unpackFromNpm(`@grafana/prometheus@${GRAFANA_VERSION}`, join(cwd, 'package'));
  const runtime = join(cwd, 'node_modules/@grafana/runtime');
  mkdirSync(runtime, { recursive: true });
  const featureToggles = Object.fromEntries(toggles.split(/[ ,]/).map((name) => [name, true]));
  writeFileSync(
    join(runtime, 'index.js'),
    `exports.config = ${JSON.stringify({ featureToggles })};`,
  );
  const escaping = await import(pathToFileURL(join(cwd, 'package/dist/esm/escaping.mjs')).href);

  return (board, query: string, values: Record<string, string>) =>
    query.replace(/\$(\w+)/g, (_, name) => {
      if (name === '__rate_interval') return '5m';
      const { multi, includeAll } = board.templating.list.find((each) => each.name === name);
      const escape =
        multi || includeAll
          ? escaping.prometheusSpecialRegexEscape
          : escaping.prometheusRegularEscape;
      return escape(values[name]);
    });
}
