import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

/** `npm run typecheck` checks the types; skipping that here keeps the demo quick to start. */
function compile(project: string): void {
  const args = [resolve('typescript/bin/tsc'), '-p', project, '--noCheck', '--noEmit', 'false'];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
compile('tsconfig.build.json');
compile('src/web');
cpSync('src/wire/generated', 'dist/wire/generated', { recursive: true });
for (const file of ['index.html', 'style.css', 'icon.svg'])
  cpSync(`src/web/${file}`, `dist/web/${file}`);
for (const file of ['uPlot.iife.min.js', 'uPlot.min.css'])
  cpSync(resolve(`uplot/dist/${file}`), `dist/web/${file}`);
cpSync(resolve('uplot/LICENSE'), 'dist/web/uPlot.LICENSE');
chmodSync('dist/cli/main.js', 0o755);
