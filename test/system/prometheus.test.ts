import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { openSocket, scrape } from '../support/daemon.js';
import { FULL, StandInRadio } from '../support/edgeric.js';
import { cliJson } from '../support/files.js';
import { BOARDS, loadInterpolation, panelsOf } from '../support/grafana.js';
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

const [OVERVIEW, ONE_CELL] = BOARDS;
const queryOf = (board, title: string) =>
  panelsOf(board).find((panel) => panel.title === title).targets[0].expr;
const isOfBridge = ({ expr }) => expr.includes('pisched_bridge_');
const isOfPromises = ({ expr }) => /pisched_(promise|slice)/.test(expr);
const [FLOWS, PHONES] = ["St John's", 'mast "A"'];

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

test("every panel, variable and rule finds data for flows and for phones, and the mean queue is the emulator's", async () => {
  const record = tempFolder();
  const daemon = await spawnDaemon(['--record', record, '--user-metrics', '5']);
  const cell = (name: string) => `${daemon.wsUrl}/v1/cells/${encodeURIComponent(name)}`;
  const fill = await loadInterpolation();
  const instance = `127.0.0.1:${daemon.port}`;
  const flowValues = { cell: FLOWS, instance, class: 'class-1' };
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
  const promised = await openSocket(cell('promised'));
  const classes = [{ name: 'default', slice: 'a', guaranteedBps: 1e9, fiveQi: 2 }];
  await promised.ask({ configure: { slotSeconds: 1, classes, slices: [{ name: 'a' }] } });
  for (let slot = 0; slot < 5; slot++)
    await promised.ask({ report: { users: [1], conditions: [5] } });
  const hurried = await openSocket(cell('hurried'));
  await hurried.ask({ configure: { slotSeconds: 1e-6 } });
  await eventually('pisched_slots_total{cell="hurried"}');
  await hurried.ask({ report: { users: [1], conditions: [5] } });

  // Paced, so that the slots before the first scrape are few.
  const emulator = cliJson([
    'emulate',
    '--url',
    cell(FLOWS),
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
    cell(PHONES),
    '--scenario',
    'phones',
    '--slots',
    '30000',
    '--speed',
    '3',
  ]);
  for (const { expr } of rules.filter((rule) => !isOfBridge(rule))) await eventually(expr);
  for (const values of [flowValues, { cell: PHONES, instance, class: 'far' }]) {
    for (const board of BOARDS) {
      for (const { expr, legendFormat } of panelsOf(board).flatMap(({ targets }) => targets)) {
        if (isOfBridge({ expr }) || isOfPromises({ expr })) continue;
        // Phones never depart, so they have no flow times.
        if (values.cell !== PHONES || !legendFormat.startsWith('flow '))
          await eventually(fill(board, expr, values));
      }
      for (const variable of board.templating.list.filter(({ type }) => type === 'query')) {
        const [, series, label] = /^label_values\((.*), (\w+)\)$/.exec(
          fill(board, variable.query, values),
        );
        await eventually(`count by (${label}) (${series}) unless count(${series})`);
      }
    }
  }
  const ofPromises = panelsOf(ONE_CELL).flatMap(({ targets }) => targets.filter(isOfPromises));
  expect(ofPromises).toHaveLength(6);
  for (const { expr } of ofPromises)
    await eventually(fill(ONE_CELL, expr, { cell: 'promised', instance }));
  await outputOf('promtool', ['check', 'metrics'], { input: await scrape(daemon.url) });

  await phones;
  const { mean_users: counted } = await emulator;
  await eventually(`pisched_slots_total{cell="${FLOWS}"} == 60000`);
  const [shown] = await query(fill(OVERVIEW, queryOf(OVERVIEW, 'Mean queue'), flowValues));
  expect(Math.abs(shown / counted - 1)).toBeLessThan(0.05);
});

test("a bridge's panels and alerts find data, with a radio that ignores it and then goes", async () => {
  const radio = new StandInRadio();
  const bridge = await radio.startBridge('--costs', '70=100');
  const instance = new URL(bridge.url).host;
  const [query, fill] = await Promise.all([startPrometheus([instance]), loadInterpolation()]);
  const finds = (expr) =>
    expect.poll(() => query(expr), { timeout: 60_000, message: expr }).not.toEqual([]);
  await finds('pisched_bridge_steering');
  // One of them is to have most slots, so the radio's turns cannot match the plan by chance.
  for (let rnti = 70; rnti < 77; rnti++) radio.attach(rnti, 12, FULL);
  radio.policy = 'ignores';
  await radio.run(300);
  for (const { expr } of rules.filter(isOfBridge)) await finds(expr);
  const targets = panelsOf(ONE_CELL)
    .flatMap((panel) => panel.targets)
    .filter(isOfBridge);
  expect(targets).toHaveLength(6);
  for (const { expr } of targets) await finds(fill(ONE_CELL, expr, { cell: 'edgeric', instance }));
});

test('one name on two daemons is two cells, however odd the name', async () => {
  const names = [FLOWS, PHONES, 'a\\b (1.5|2), {x}', '$cell [[class]] é'];
  const daemons = [await spawnDaemon(), await spawnDaemon()];
  for (const name of names) {
    for (const [at, { wsUrl }] of daemons.entries()) {
      const cell = await openSocket(`${wsUrl}/v1/cells/${encodeURIComponent(name)}`);
      await cell.ask({ configure: { slotSeconds: 1, expirySeconds: 1000 } });
      // One user stays at the first daemon, and at the second they pile up.
      for (let slot = 0; slot < 100; slot++) {
        const arrivals = slot === 0 || at > 0 ? [{ user: slot, sizeBits: 1e9 }] : [];
        await cell.ask({ report: { arrivals, users: [0], conditions: [at === 0 ? 0 : 5] } });
      }
    }
  }
  const instances = daemons.map(({ port }) => `127.0.0.1:${port}`);
  const query = await startPrometheus(instances);
  await expect.poll(() => query('count(pisched_cells)'), { timeout: 60_000 }).toEqual([2]);
  const fill = await loadInterpolation();
  const shown = async (board, title: string, cell: string, instance = '') =>
    (await query(fill(board, queryOf(board, title), { cell, instance }))).sort((a, b) => a - b);
  for (const name of names) {
    expect(await shown(OVERVIEW, 'Attached users', name), name).toEqual([1, 100]);
    // Stable and unstable.
    expect(await shown(OVERVIEW, 'Stability', name), name).toEqual([1, 2]);
    expect(await shown(ONE_CELL, 'Attached users', name, instances[1]), name).toEqual([100]);
  }

  // The manual says that another Grafana needs the toggle.
  const plain = await loadInterpolation('');
  const values = { cell: FLOWS, instance: instances[0] };
  expect(await query(plain(ONE_CELL, queryOf(ONE_CELL, 'Attached users'), values))).toEqual([]);
});
