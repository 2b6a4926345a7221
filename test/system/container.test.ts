import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cliJson } from '../support/files.js';
import { buildImage, hasMicromamba } from '../support/image.js';
import { ROOT, freePort, outputOf, spawnDaemon, tempFolder } from '../support/process.js';

interface Service {
  entrypoint?: string[];
  command?: string[];
  environment?: Record<string, string>;
  ports?: string[];
  volumes?: string[];
}

async function composeServices(): Promise<Record<string, Service>> {
  return parse(await outputOf('docker-compose', ['-f', 'compose.yaml', 'config'])).services;
}

/** Gives the file's path as the container sees it. */
async function writeTlsSettings(root: string) {
  const cwd = join(root, 'data');
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=pisched.example -keyout key -out cert';
  await outputOf('openssl', request.split(' '), { cwd });
  chmodSync(join(cwd, 'key'), 0o644);
  writeFileSync(join(cwd, 'settings.yaml'), 'tls_cert: cert\ntls_key: key');
  return 'settings.yaml';
}

test('the image serves, passes its health check, records and compares', async ({ skip }) => {
  skip(process.getuid() !== 0, 'buildah needs root for a chroot');
  skip(!hasMicromamba(), "the base's Node is installed by micromamba");
  const { config, root, run } = await buildImage();
  const succeeds = async (command: string[], env = {}) => {
    const { code, stdout, stderr } = await run(command, env).finished;
    expect(code, stderr).toBe(0);
    return stdout;
  };
  const pisched = (...args: string[]) => [...config.Entrypoint, ...args];
  expect(await succeeds(['node', '-p', '`${process.getuid()} ${process.version}`'])).toMatch(
    /^1000 v24/,
  );
  expect(existsSync(join(root, 'app/node_modules/typescript'))).toBe(false);

  const unguarded = await run(pisched(...config.Cmd)).finished;
  expect(unguarded.code).toBe(2);
  expect(unguarded.stderr).toContain('set a token');

  const { pisched: service, 'emulator-pf': emulator } = await composeServices();
  const guarded = { PISCHED_TOKEN: 'a-token', PISCHED_CONFIG: await writeTlsSettings(root) };
  for (const settings of [service.environment, guarded]) {
    const port = await freePort();
    // With no network of its own, the daemon has to stay on loopback.
    const env = { ...settings, PISCHED_PORT: String(port), PISCHED_HOST: '127.0.0.1' };
    const health = async () => (await run(config.Healthcheck.Test.slice(1), env).finished).code;
    expect(await health()).toBe(1);
    const daemon = run(pisched('serve', '--record', 'recordings'), env);
    const [, pid] = await daemon.waitFor(/"pid":(\d+).*listening/);
    expect(await health()).toBe(0);
    const command = emulator.command!.map((arg) =>
      arg.replace('pisched:9470', `127.0.0.1:${port}`),
    );
    if (settings !== guarded) await succeeds([...emulator.entrypoint!, ...command, '--slots=200']);
    // buildah would turn the signal into a kill. In a chroot, the daemon's id is this machine's.
    process.kill(Number(pid));
    expect((await daemon.finished).code).toBe(0);
  }
  expect(await succeeds(pisched('replay', 'recordings'))).toContain('all the same');

  copyFileSync(join(ROOT, 'examples/my-rule.mjs'), join(root, 'data/my-rule.mjs'));
  await succeeds(pisched('compare', '--plugin=my-rule.mjs', '--loads=0.5', '--slots=5000'));
  expect(readFileSync(join(root, 'data/out/compare.csv'), 'utf8')).toContain('near-best');

  // Programs depend on the rest of this test. The image has worked in /app, and in /data.
  expect(config).toMatchObject({ User: '1000:1000', ExposedPorts: { '9470/tcp': {} } });
  expect(await succeeds(['node', 'dist/cli/main.js', '--version'])).toMatch(/^\d/);
  for (const target of ['/data/rec', '/app/rec']) {
    const kept = tempFolder();
    chmodSync(kept, 0o777);
    const port = await freePort();
    const env = { PISCHED_PORT: String(port), PISCHED_HOST: '127.0.0.1' };
    // Unlike an engine's, this container outlives a run, and with it the last mount point.
    rmSync(join(root, 'data/rec'), { recursive: true, force: true });
    const daemon = run(pisched('serve', '--record', 'rec'), env, [`${kept}:${target}`]);
    const [, pid] = await daemon.waitFor(/"pid":(\d+).*listening/);
    await cliJson(['emulate', `--url=ws://127.0.0.1:${port}`, '--slots=50']);
    process.kill(Number(pid));
    await daemon.finished;
    expect(readdirSync(kept), target).toEqual([expect.stringMatching(/\.pisched$/)]);
  }
}, 400_000);

test('Compose publishes on loopback only, and mounts paths that exist', async () => {
  const services = Object.values(await composeServices());
  const ports = services.flatMap(({ ports = [] }) => ports);
  expect(ports).toHaveLength(3);
  for (const port of ports) expect(port).toMatch(/^127\.0\.0\.1:/);
  const mounted = services.flatMap(({ volumes = [] }) => volumes.map((each) => each.split(':')[0]));
  expect(mounted).not.toHaveLength(0);
  expect(mounted.filter((path) => !existsSync(path))).toEqual(['data']);
});

test("Compose's daemon answers to the name that its Prometheus scrapes", async () => {
  const { pisched, prometheus } = await composeServices();
  const folder = tempFolder();
  for (const [source, target] of prometheus.volumes!.map((each) => each.split(':'))) {
    copyFileSync(source, target.replace('/etc/prometheus', folder));
  }
  const file = join(folder, 'prometheus.yml');
  await outputOf('promtool', ['check', 'config', file]);
  const [host] = parse(readFileSync(file, 'utf8')).scrape_configs[0].static_configs[0].targets;

  const daemon = await spawnDaemon([], pisched.environment);
  const [response] = await once(get(`${daemon.url}/metrics`, { headers: { host } }), 'response');
  expect(response.resume().statusCode).toBe(200);
});
