import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, outputOf, spawnForTest, tempFolder } from './process.js';

/** An npm package's own files, without what it depends on. */
export async function unpackFromNpm(spec: string, into: string) {
  const cwd = tempFolder();
  const file = await outputOf('npm', ['pack', '--silent', '--prefer-offline', spec], { cwd });
  mkdirSync(into, { recursive: true });
  await outputOf('tar', ['xzf', file.trim(), '--strip-components=1', '-C', into], { cwd });
}

/** What tsc finds wrong with a file of these lines, which may import the project's packages. */
export async function typeFaults(file: string, lines: string[], flags: string[]) {
  const cwd = tempFolder();
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  writeFileSync(join(cwd, file), lines.join('\n'));
  const args = ['--noEmit', '--skipLibCheck', ...flags, file];
  return (await spawnForTest('node_modules/.bin/tsc', args, { cwd }).finished).stdout;
}
