import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workingFolder } from '../../src/cli/image-folder.js';
import { tempFolder } from '../support/process.js';

// Command lines that were written for the image when it worked in /app, and since it works in /data.
test.each([
  ['serve --record rec', ['app/rec'], 'app'],
  ['serve --record=./rec/today', ['app/rec'], 'app'],
  ['PISCHED_RECORD=rec serve', ['app/rec'], 'app'],
  ['serve --config SETTINGS', ['app/rec'], 'app'],
  ['PISCHED_CONFIG=SETTINGS serve', ['app/rec'], 'app'],
  ['compare /data/traces', ['app/out', 'data/traces'], 'app'],
  ['serve --record rec', [], 'data'],
  ['serve --record rec', ['data/rec'], 'data'],
  ['serve --record rec --plugin /app/rules/mine.mjs', ['app/rules'], 'data'],
  ['serve --record recordings', ['app/rec', 'app/out'], 'data'],
  ['PWD=rec serve', ['app/rec'], 'data'],
])('`%s` with mounts at %j starts from /%s', (line, mounts, expected) => {
  const root = tempFolder();
  for (const path of ['app/dist', 'data', ...mounts])
    mkdirSync(join(root, path), { recursive: true });
  const settings = join(root, 'settings.yaml');
  writeFileSync(settings, 'record: "rec"\n');
  const words = line.replace('SETTINGS', settings).split(' ');
  const variables = /^[A-Z]/.test(line) ? Object.fromEntries([words.shift().split('=')]) : {};
  const folders = { app: join(root, 'app'), data: join(root, 'data') };
  expect(workingFolder(words, variables, folders)).toBe(folders[expected]);
});
