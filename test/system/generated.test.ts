import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dashboardFiles } from '../../dashboards/source/index.js';
import { ROOT, outputOf, spawnForTest, tempFolder } from '../support/process.js';

const textsIn = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test('the wire code is what the .proto files generate', async () => {
  const folder = tempFolder();
  await outputOf(process.execPath, ['--import', 'tsx', 'scripts/generate-wire.ts', folder]);
  expect(textsIn(join(ROOT, 'src/wire/generated'))).toEqual(textsIn(folder));
});

test('the dashboards are what their source generates', () => {
  for (const [name, text] of Object.entries(dashboardFiles())) {
    expect(readFileSync(join(ROOT, 'dashboards/grafana', name), 'utf8')).toBe(text);
  }
});

test('the protocol breaks nothing that was released, as a renumbered field would', async () => {
  const breaking = (protos: string) =>
    spawnForTest('npx', [
      'buf',
      'breaking',
      protos,
      '--against',
      'test/fixtures/released-protos.binpb',
    ]).finished;
  expect(await breaking('.')).toMatchObject({ code: 0, stdout: '' });
  const copy = tempFolder();
  cpSync(join(ROOT, 'proto'), copy, { recursive: true });
  const file = join(copy, 'pisched/v1/scheduler.proto');
  writeFileSync(file, readFileSync(file, 'utf8').replace('double index = 4', 'double index = 9'));
  expect((await breaking(copy)).stdout).toContain('"index"');
});
