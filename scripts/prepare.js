// Builds the package when npm packs it, links it or installs it from git. This is plain
// JavaScript because npm may run it before any dependency is installed.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  unlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const { env } = process;
const here = realpathSync('.');
const isHere = (path = '') => existsSync(path) && realpathSync(path) === here;
/** For a git URL, npm clones into its cache, runs `npm install` there, and then packs. */
const inClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(here);
const name = env.npm_package_name;
const globalModules = join(
  env.npm_config_global_prefix ?? '',
  process.platform === 'win32' ? '' : 'lib',
  'node_modules',
);
const globalFolder = join(globalModules, name);

/** The flags undo what this would inherit from the npm that runs us. */
function npm(command, cwd = here) {
  const flags = '--global=false --location=project --dry-run=false --prefix .';
  // Stdout is the caller's: `npm pack --json` prints its result there.
  execSync(`npm ${command} ${flags}`, { cwd, stdio: ['ignore', process.stderr, process.stderr] });
}

// In a global install from git, npm's `npm install` in the clone is global too. While the outer
// npm unpacks dependencies into the package's folder, it moves that folder aside and leaves a link
// to the clone, which is then deleted. See https://github.com/npm/cli/issues/4148.
// One dependency is bundled only because npm then unpacks this package before the others.

function putGlobalFolderBack() {
  if (!isHere(globalFolder)) return;
  unlinkSync(globalFolder);
  const aside = readdirSync(globalModules).find((entry) => entry.startsWith(`.${name}-`));
  if (aside) renameSync(join(globalModules, aside), globalFolder);
}

/** Files that were unpacked while the folder was aside are lost. */
function refillGlobalFolder() {
  if (!existsSync(globalFolder) || existsSync(join(globalFolder, 'package.json'))) return;
  const manifests = ['package.json', 'package-lock.json'];
  for (const file of manifests) cpSync(file, join(globalFolder, file));
  npm('ci --omit=dev --ignore-scripts', globalFolder);
  for (const file of manifests) rmSync(join(globalFolder, file));
}

const installsOwnDependencies =
  ['ci', 'install'].includes(env.npm_command) &&
  isHere(env.npm_config_local_prefix) &&
  (inClone || env.npm_config_global !== 'true');

if (installsOwnDependencies) {
  if (inClone) putGlobalFolderBack();
} else {
  if (!existsSync('node_modules/typescript')) npm('ci --include=dev --ignore-scripts');
  npm('run build');
  if (inClone) refillGlobalFolder();
}
