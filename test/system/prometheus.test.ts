import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { openSocket, scrape } from '../support/daemon.js';
import { cliJson } from '../support/files.js';
import {
  ROOT,
  freePort,
  outputOf,
  spawnDaemon,
  spawnForTest,
  tempFolder,
} from '../support/process.js';

const FOLDER = join(ROOT, 'dashboards/prometheus');
const read = (path: string) => readFileSync(join(ROOT, 'dashboards', path), 'utf8');
const rules = parse(read('prometheus/rules.yml')).groups.flatMap((group) => group.rules);
const boards = ['overview', 'cell'].map((name) => JSON.parse(read(`grafana/${name}.json`)));
const panels = boards.flatMap((board) => board.panels).filter(({ type }) => type !== 'row');

/** What Grafana would send. */
const filled = (query: string, cell = 'lab', userClass = 'class-1') =>
  query
    .replaceAll('$__rate_interval', '5m')
    .replaceAll('$cell', cell)
    .replaceAll('$class', userClass);

/** The shipped configuration, scraping these targets and quickly. */
async function startPrometheus(targets: string[]) {
  const config = parse(read('prometheus/prometheus.yml'));
  config.global = { scrape_interval: '500ms', evaluation_interval: '500ms' };
  config.rule_files = config.rule_files.map((file) => join(FOLDER, file));
  config.scrape_configs[0].static_configs = [{ targets }];
  const [folder, address] = [tempFolder(), `127.0.0.1:${await freePort()}`];
  writeFileSync(join(folder, 'config.yml'), stringify(config));
  const flags = [
    `--config.file=${folder}/config.yml`,
    `--storage.tsdb.path=${folder}/data`,
    `--web.listen-address=${address}`,
  ];
  await spawnForTest('prometheus', flags).waitFor(/Server is ready/);
  return async (query: string): Promise<number[]> => {
    const answer = await (
      await fetch(`http://${address}/api/v1/query?${new URLSearchParams({ query })}`)
    ).json();
    expect(answer.status, `${query}: ${answer.error}`).toBe('success');
    return answer.data.result.map(({ value }) => Number(value[1]));
  };
}

test('every rule has a promtool case, and they pass', async () => {
  await outputOf('promtool', ['check', 'config', join(FOLDER, 'prometheus.yml')]);
  await outputOf('promtool', ['test', 'rules', join(FOLDER, 'rules.test.yml')]);
  for (const { alert, record } of rules)
    expect(read('prometheus/rules.test.yml')).toContain(alert ?? record);
  for (const { alert } of rules.filter((rule) => rule.alert))
    expect(read('../docs/metrics.md')).toContain(alert);
});

test('every panel has a description, a unit and the data source variable', () => {
  for (const panel of panels) {
    expect(panel).toMatchObject({
      description: expect.stringMatching(/\w/),
      fieldConfig: { defaults: { unit: expect.stringMatching(/\w/) } },
      datasource: { uid: '${datasource}' },
    });
  }
});

test("every panel, variable and rule finds data for flows and for phones, and the mean queue is the emulator's", async () => {
  const record = tempFolder();
  const daemon = await spawnDaemon(['--record', record, '--user-metrics', '5']);
  const cell = (name: string) => `${daemon.wsUrl}/v1/cells/${name}`;
  const query = await startPrometheus([
    `127.0.0.1:${daemon.port}`,
    `127.0.0.1:${await freePort()}`,
  ]);
  const eventually = (expression: string) =>
    expect
      .poll(async () => (await query(expression)).filter((value) => !Number.isNaN(value)).length, {
        timeout: 60_000,
        interval: 250,
        message: expression,
      })
      .toBeGreaterThan(0);

  // Between them, these cells are in every kind of trouble that an alert looks for.
  rmSync(record, { recursive: true });
  await openSocket(cell('silent'));
  const overloaded = await openSocket(cell('overloaded'));
  await overloaded.ask({ configure: { slotSeconds: 1, expirySeconds: 1000 } });
  for (let user = 0; user < 100; user++) {
    await overloaded.ask({
      report: { arrivals: [{ user, sizeBits: 1e9 }], users: [user], conditions: [5] },
    });
  }
  const hurried = await openSocket(cell('hurried'));
  await hurried.ask({ configure: { slotSeconds: 1e-6 } });
  await eventually('pisched_slots_total{cell="hurried"}');
  await hurried.ask({ report: { users: [1], conditions: [5] } });

  // Paced, so that the slots before the first scrape are few.
  const emulator = cliJson([
    'emulate',
    '--url',
    cell('lab'),
    '--load',
    '0.75',
    '--slots',
    '60000',
    '--speed',
    '8',
  ]);
  const phones = cliJson([
    'emulate',
    '--url',
    cell('phones'),
    '--scenario',
    'phones',
    '--slots',
    '30000',
    '--speed',
    '3',
  ]);
  for (const { expr } of [...rules, ...panels.flatMap(({ targets }) => targets)])
    await eventually(filled(expr));
  // Phones never depart, so they have no flow times.
  for (const { expr, legendFormat } of panels.flatMap(({ targets }) => targets)) {
    if (!legendFormat.startsWith('flow ')) await eventually(filled(expr, 'phones', 'far'));
  }
  for (const { type, query: definition } of boards.flatMap(({ templating }) => templating.list)) {
    if (type !== 'query') continue;
    const [, series, label] = /^label_values\((.*), (\w+)\)$/.exec(filled(definition));
    await eventually(`count by (${label}) (${series}) unless count(${series})`);
  }
  await outputOf('promtool', ['check', 'metrics'], { input: await scrape(daemon.url) });

  await phones;
  const { mean_users: counted } = await emulator;
  await eventually('pisched_slots_total{cell="lab"} == 60000');
  const [shown] = await query(
    filled(panels.find(({ title }) => title === 'Mean queue').targets[0].expr),
  );
  expect(Math.abs(shown / counted - 1)).toBeLessThan(0.05);
});
