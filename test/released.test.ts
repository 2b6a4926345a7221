import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { parse } from 'yaml';
import { startDaemon, statusOf } from './support/daemon.js';
import { cliJson } from './support/files.js';
import { ROOT, runCli, tempFolder } from './support/process.js';
import { VERSION_1 } from './support/recordings.js';

// Programs depend on every line of these snapshots. Add lines; never change or remove one.

test("the library's exports", async () => {
  const entry = join(ROOT, 'dist/index.d.ts');
  const program = ts.createProgram([entry], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const show = (symbol: ts.Symbol) =>
    `${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation)}`;
  const isPublic = ({ valueDeclaration: at }: ts.Symbol) =>
    !at ||
    (!at.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(at) & ts.ModifierFlags.Private));

  const lines = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .flatMap((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      if (symbol.flags & ts.SymbolFlags.Function) return `${alias.name}${show(symbol)}`;
      const statics =
        symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
      const members = [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()];
      return members
        .filter((each) => each.name !== 'prototype' && isPublic(each))
        .map((each) => `${alias.name}.${each.name}${show(each)}`);
    });
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/exports.txt');
  expect(Object.keys(await import('../src/index.js')).sort()).toEqual([
    'Cell',
    'InputError',
    'Refusal',
    'SchedulerClient',
    'SiteClient',
    'simulate',
  ]);
});

test("the commands' flags", async () => {
  const lines = [];
  for (const command of [
    'demo',
    'serve',
    'emulate',
    'replay',
    'inspect',
    'simulate',
    'solve',
    'compare',
    'bridge edgeric',
  ]) {
    const { code, stdout } = await runCli([...command.split(' '), '--help']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(`--json[^]*Examples:\n  pisched ${command}`),
    ]);
    lines.push(...stdout.match(/(?<=^ {2})--[\w-]+/gm).map((flag) => `${command} ${flag}`));
  }
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/flags.txt');
});

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const sorted = (lines: string[]) => `${[...new Set(lines)].sort().join('\n')}\n`;

/** Like `classes[].name`. */
function keysOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [path, ...value.flatMap((each) => keysOf(each, `${path}[]`))];
  if (typeof value !== 'object' || value === null) return [path];
  return Object.entries(value).flatMap(([key, each]) => keysOf(each, `${path}.${key}`));
}

test("the keys of the commands' JSON, and the columns of their CSV", async () => {
  const out = tempFolder();
  const daemon = await startDaemon();
  const short = '--slots=3000';
  const commands = {
    simulate: [short],
    'simulate --scenario=phones': [short],
    emulate: [`--url=${daemon.cellUrl('a')}`, short],
    'emulate --cells=2': [`--url=${daemon.siteUrl('s')}`, '--slots=500'],
    inspect: ['examples/drive.csv'],
    replay: ['examples/drive.csv', short],
    'replay --rule=rr': [VERSION_1, `--csv=${out}/slots.csv`],
    solve: ['--load=0.5'],
    compare: ['--loads=0.5', '--rules=pi', short, `--out=${out}`],
  };
  const keys = await Promise.all(
    Object.entries(commands).map(async ([command, args]) =>
      keysOf(await cliJson([...command.split(' '), ...args]), `${command} `),
    ),
  );
  const columns = ['slots.csv', 'compare.csv'].flatMap((name) =>
    readFileSync(join(out, name), 'utf8')
      .split(/\r?\n/)[0]
      .split(',')
      .map((column, at) => `${name} ${String(at + 1).padStart(2, '0')} ${column}`),
  );
  await expect(sorted([...keys.flat(), ...columns])).toMatchFileSnapshot('fixtures/outputs.txt');
});

test('the names that deployments and scripts use', async () => {
  const found = (kind: string, path: string, pattern: RegExp) =>
    Array.from(read(path).matchAll(pattern), ([, name]) => `${kind} ${name}`);
  const { scripts, exports, bin } = JSON.parse(read('package.json'));
  const lines = [
    ...parse(read('dashboards/prometheus/rules.yml')).groups[0].rules.map(
      ({ record, alert, labels }) =>
        record ? `record ${record}` : `alert ${alert} ${labels.severity}`,
    ),
    ...['overview', 'cell'].map(
      (name) => `dashboard ${JSON.parse(read(`dashboards/grafana/${name}.json`)).uid}`,
    ),
    ...Object.keys(parse(read('compose.yaml')).services).map((name) => `compose ${name}`),
    ...Object.keys({ ...scripts, ...exports, ...bin }).map((name) => `package ${name}`),
    ...found('haproxy', 'deploy/haproxy.cfg', /(PISCHED_\w+)/g),
    ...found('run.sh', 'examples/ns3/main.cc', /AddValue\("([\w-]+)"/g),
    ...found(
      'ns-3',
      'examples/ns3/scheduler/pisched-ff-mac-scheduler.cc',
      /Add(?:Attribute|TraceSource)\("(\w+)"/g,
    ),
  ];
  await expect(sorted(lines)).toMatchFileSnapshot('fixtures/names.txt');
});

test('the routes', async () => {
  const { url } = await startDaemon();
  const paths = ['/', '/metrics', '/healthz', '/readyz', '/v1/cells/a', '/v1/sites/s', '/other'];
  for (const method of ['GET', 'HEAD']) {
    const statuses = await Promise.all(paths.map((path) => statusOf(url + path, {}, method)));
    expect(statuses).toEqual([200, 200, 200, 200, 400, 400, 404]);
  }
});

test.each([
  [[], ''],
  [['json'], 'json'],
  [['protobuf', 'json'], 'protobuf'],
])('a client that offers the subprotocols %j gets decisions', async (offered, agreed) => {
  const socket = new WebSocket((await startDaemon()).cellUrl('a'), offered);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.send('{"report": {"users": [4], "conditions": [7]}}');
  const [reply] = await once(socket, 'message');
  expect([socket.protocol, JSON.parse(reply).decision.grants[0].user]).toEqual([agreed, 4]);
});
