import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

// `npm run typecheck` checks the types. Skipping that here keeps the demo quick to start.

const { resolve } = createRequire(import.meta.url);

rmSync('dist', { recursive: true, force: true });
const declarations = ['-p', 'tsconfig.build.json', '--noCheck'];
execFileSync(process.execPath, [resolve('typescript/bin/tsc'), ...declarations], {
  stdio: 'inherit',
});
const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file}`);
buildSync({ entryPoints: sources, outbase: 'src', outdir: 'dist', target: 'es2023' });
cpSync('src/wire/generated', 'dist/wire/generated', { recursive: true });
for (const file of ['index.html', 'style.css', 'icon.svg'])
  cpSync(`src/web/${file}`, `dist/web/${file}`);
for (const file of ['uPlot.iife.min.js', 'uPlot.min.css'])
  cpSync(resolve(`uplot/dist/${file}`), `dist/web/${file}`);
cpSync(resolve('uplot/LICENSE'), 'dist/web/uPlot.LICENSE');
chmodSync('dist/cli/main.js', 0o755);
