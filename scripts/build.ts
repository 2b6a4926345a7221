import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
// `npm run typecheck` checks the types; skipping that here keeps the demo quick to start.
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--noCheck'], {
  stdio: 'inherit',
});
cpSync('src/wire/generated', 'dist/wire/generated', { recursive: true });
chmodSync('dist/cli/main.js', 0o755);
