import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultDashboard } from '@grafana/schema';
import { expect, test } from 'vitest';
import { BOARDS, GRAFANA, GRAFANA_VERSION, panelsOf } from '../support/grafana.js';
import { typeFaults } from '../support/packages.js';
import { ROOT } from '../support/process.js';

const PANEL_SCHEMAS = {
  timeseries: 'TimeSeries',
  stat: 'Stat',
  heatmap: 'Heatmap',
  'state-timeline': 'StateTimeline',
};

/** The schema is published as types. In JSON an enum is its value, and a panel's own options have defaults. */
const PRELUDE = `
  import type { Dashboard } from '@grafana/schema';
  type Plain<T> = T extends string ? \`\${T}\` : T extends object ? { [K in keyof T]: Plain<T[K]> } : T;
  type Some<T> = T extends object ? { [K in keyof T]?: Some<T[K]> } : T;`;

function schemaFaults(boards) {
  const lines = boards.flatMap((board) => [
    `(${JSON.stringify(board)}) satisfies Plain<Dashboard>;`,
    ...panelsOf(board).flatMap(({ type, options, fieldConfig }) => {
      const name = PANEL_SCHEMAS[type];
      const schema = `import('@grafana/schema/dist/esm/raw/composable/${name.toLowerCase()}/panelcfg/x/${name}PanelCfg_types.gen.js')`;
      const { custom } = fieldConfig.defaults;
      return [
        `(${JSON.stringify(options ?? {})}) satisfies Some<Plain<${schema}.Options>>;`,
        custom ? `(${JSON.stringify(custom)}) satisfies Some<Plain<${schema}.FieldConfig>>;` : '',
      ];
    }),
  ]);
  return typeFaults('boards.ts', [PRELUDE, ...lines], ['--strict', '--module', 'preserve']);
}

test("the dashboards fit the schema of Compose's Grafana, as a newer field would not", async () => {
  const manifest = readFileSync(join(ROOT, 'node_modules/@grafana/schema/package.json'), 'utf8');
  expect(JSON.parse(manifest).version).toBe(GRAFANA_VERSION);
  for (const board of BOARDS) expect(board.schemaVersion).toBe(defaultDashboard.schemaVersion);
  expect(await schemaFaults(BOARDS)).toBe('');

  const newer = structuredClone(BOARDS[0]);
  newer.links[0].placement = 'inControlsMenu';
  newer.panels[0].options.graphMode = 'bars';
  expect(await schemaFaults([newer])).toMatch(/placement[^]*"bars"/);
});

test('every panel has a description, a unit and the data source variable', () => {
  for (const panel of BOARDS.flatMap(panelsOf)) {
    expect(panel).toMatchObject({
      description: expect.stringMatching(/\w/),
      fieldConfig: { defaults: { unit: expect.stringMatching(/\w/) } },
      datasource: { uid: '${datasource}' },
    });
  }
});

test('Compose opens on the overview', () => {
  const home: string = GRAFANA.environment.GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH;
  const [source, target] = GRAFANA.volumes
    .map((each) => each.split(':'))
    .find(([, at]) => home.startsWith(at));
  expect(JSON.parse(readFileSync(join(ROOT, home.replace(target, source)), 'utf8'))).toEqual(
    BOARDS[0],
  );
});
