// Builds the Dockerfile with buildah, which needs no engine. No registry of images is asked: the
// base is a stand-in, of Debian's packages and of conda-forge's build of the same Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, outputOf, spawnForTest, tempFolder } from './process.js';

const PACKAGES = 'coreutils,dash';

export const hasMicromamba = () => spawnSync('micromamba', ['--version']).status === 0;

async function writeBase(root: string, nodeVersion: string) {
  await outputOf('mmdebstrap', ['--variant=extract', `--include=${PACKAGES}`, 'bookworm', root]);
  await outputOf('micromamba', [
    ...['create', '--yes', '--always-copy', '--override-channels', '--channel=conda-forge'],
    ...[`--prefix=${root}/usr/local`, '--relocate-prefix=/usr/local', `nodejs=${nodeVersion}`],
  ]);
  writeFileSync(
    join(root, 'etc/passwd'),
    'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/home/node:/bin/sh\n',
  );
  writeFileSync(join(root, 'etc/group'), 'root:x:0:\nnode:x:1000:\n');
}

export async function buildImage() {
  const store = tempFolder();
  const storage = ['--storage-driver=vfs', `--root=${store}/root`, `--runroot=${store}/run`];
  const env = { BUILDAH_ISOLATION: 'chroot', BUILDAH_FORMAT: 'docker' };
  const buildah = async (...args: string[]) =>
    (await outputOf('buildah', [...storage, ...args], { env })).trim();

  const [, baseName, nodeVersion] = /^FROM (node:(\d+)\S*)$/m.exec(
    readFileSync(join(ROOT, 'Dockerfile'), 'utf8'),
  );
  const base = await buildah('from', 'scratch');
  await writeBase(await buildah('mount', base), nodeVersion);
  await buildah('config', '--env=PATH=/usr/local/bin:/usr/bin:/bin', base);
  await buildah('commit', '--rm', base, `docker.io/library/${baseName}`);

  // The build reaches npm as this machine does, and shares its downloads.
  const setting = async (name: string) => (await outputOf('npm', ['config', 'get', name])).trim();
  const [registry, cafile, cache] = await Promise.all(['registry', 'cafile', 'cache'].map(setting));
  const npmrc = join(store, 'npmrc');
  const trusts = existsSync(cafile);
  writeFileSync(
    npmrc,
    `registry=${registry}\nprefer-offline=true\naudit=false\n${trusts ? 'cafile=/root/ca.pem' : ''}`,
  );
  const mounts = [
    `${npmrc}:/root/.npmrc:ro`,
    `${cache}:/root/.npm`,
    ...(trusts ? [`${cafile}:/root/ca.pem:ro`] : []),
  ];
  await buildah(
    'build',
    '--pull=never',
    ...mounts.map((mount) => `--volume=${mount}`),
    '--tag=pisched',
    ROOT,
  );

  const { config } = JSON.parse(await buildah('inspect', '--type=image', 'pisched')).Docker;
  const container = await buildah('from', '--pull=never', 'pisched');
  return {
    config,
    root: await buildah('mount', container),
    /** It shares this machine's network. */
    run: (command: string[], variables: Record<string, string> = {}, volumes: string[] = []) => {
      const flags = [
        ...Object.entries(variables).map(([name, value]) => `--env=${name}=${value}`),
        ...volumes.map((volume) => `--volume=${volume}`),
      ];
      return spawnForTest('buildah', [...storage, 'run', ...flags, container, '--', ...command], {
        env,
      });
    },
  };
}
